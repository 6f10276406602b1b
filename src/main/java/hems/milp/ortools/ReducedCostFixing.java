package hems.milp.ortools;

import hems.milp.LinearModel;
import hems.numeric.Epsilon;
import java.util.Arrays;

/**
 * Moving a variable off its bound, or a row off its side, raises the LP optimum by at least the
 * distance times the reduced cost or dual. What would rise above the incumbent can be fixed.
 */
public final class ReducedCostFixing {

  /** An incumbent this near to the LP optimum, as a share of it, is itself an LP optimum. */
  private static final double SAME_VALUE = 1e-11;

  private final double optimum;
  private final double[] reducedCosts;
  private final double[] duals;

  ReducedCostFixing(double optimum, double[] reducedCosts, double[] duals) {
    this.optimum = optimum;
    this.reducedCosts = reducedCosts;
    this.duals = duals;
  }

  /** If so, {@link #narrow} leaves only optima, and no row has to hold the objective. */
  public boolean isOptimal(double value) {
    return value - optimum < SAME_VALUE * (1 + Math.abs(value));
  }

  /** Takes from the model what no answer of at most {@code value} can use. */
  public void narrow(LinearModel model, double value) {
    double room = Math.max(0, value - optimum);
    boolean tight = isOptimal(value);
    double largest = Arrays.stream(reducedCosts).map(Math::abs).max().orElse(0);
    double least = Epsilon.FEASIBILITY * largest + Epsilon.ZERO;
    for (int column = 0; column < reducedCosts.length; column++) {
      double rise = Math.abs(reducedCosts[column]);
      boolean stepTooDear = model.isInteger(column) && rise > (1 + Epsilon.MATERIAL) * room + least;
      if (rise > least && (tight || stepTooDear)) {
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
        model.setSides(index, side, side);
      }
    }
  }
}
