package hems.milp;

/** A column of a {@link LinearModel}, which holds its bounds. */
public record Variable(int index) implements Linear {}
