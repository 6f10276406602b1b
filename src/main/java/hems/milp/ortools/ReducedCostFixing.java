package hems.milp.ortools;

import hems.milp.LinearModel;
import hems.numeric.Epsilon;
import java.util.Arrays;

/**
 * What a relaxed optimum says about all answers: one that leaves a variable's bound, or a row's
 * side, by some distance lies above that optimum by at least the distance times the margin there.
 */
public final class ReducedCostFixing {

  private final double optimum;
  private final double[] reducedCosts;
  private final double[] duals;

  ReducedCostFixing(double optimum, double[] ofColumns, double[] ofRows) {
    this.optimum = optimum;
    this.reducedCosts = ofColumns;
    this.duals = ofRows;
  }

  /** Takes from the model what no answer of at most {@code value} can use. */
  public void narrow(LinearModel model, double value) {
    double room = Math.max(0, value - optimum);
    boolean tight = room < 1e-11 * (1 + Math.abs(value));
    double least =
        Epsilon.FEASIBILITY * Arrays.stream(reducedCosts).map(Math::abs).max().orElse(0) + 1e-9;
    for (int column = 0; column < reducedCosts.length; column++) {
      double margin = Math.abs(reducedCosts[column]);
      if (margin > least && (tight || (model.isInteger(column) && margin > 1.001 * room + least))) {
        double bound = reducedCosts[column] > 0 ? model.lower(column) : model.upper(column);
        if (Double.isFinite(bound)) {
          model.narrow(column, bound, bound);
        }
      }
    }
    for (int index = 0; index < duals.length && tight; index++) {
      LinearModel.Row row = model.rows().get(index);
      double side = duals[index] > 0 ? row.lower() : row.upper();
      if (Math.abs(duals[index]) > least && Double.isFinite(side)) {
        model.rows().set(index, new LinearModel.Row(row.name(), row.terms(), side, side));
      }
    }
  }
}
