package hems.milp;

import java.util.List;
import java.util.Optional;

/**
 * Binaries whose own rows a program solves at any prices, and of which the rest of the model sees
 * only copies.
 */
public interface Subproblem {
  /** The row {@code copy = binary}. */
  record Tie(Variable copy, Variable binary, Equation equation) {}

  /**
   * Every solution of the model has {@code cost ≥ bound}.
   *
   * @param cost the binaries at their prices, and the subproblem's own costs
   * @param values of the binaries in a solution at or near the bound, if one was found
   */
  record Cheapest(Sum cost, double bound, Optional<double[]> values) {}

  List<Tie> ties();

  /**
   * Solves the subproblem.
   *
   * @param prices one for each tie
   * @param scale the size of the prices, against which own goals that rank first are weighed
   */
  Cheapest cheapestAt(double[] prices, double scale);
}
