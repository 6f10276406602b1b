package hems.milp;

/** A row of a model, or −1 if it had a single variable and became that variable's bounds. */
public record Equation(int row) {}
