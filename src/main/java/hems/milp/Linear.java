package hems.milp;

/** A linear expression: a variable, a sum or a constant. */
public sealed interface Linear permits Variable, Sum, Linear.Constant {
  Linear ZERO = new Constant(0);
  Linear ONE = new Constant(1);

  /** A number where an expression is expected. */
  record Constant(double value) implements Linear {}
}
