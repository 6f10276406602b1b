package hems.milp;

/** A row of a model whose dual value has been asked for. */
public record Equation(int row) {}
