package hems.optimise.switching;

import hems.milp.Linear;
import hems.milp.LinearModel;
import hems.milp.Sum;

/**
 * The row {@code side × (state − bound) ≤ give}.
 *
 * @param side 1 for a ceiling, −1 for a floor
 * @param give a constant if the limit is hard
 * @param weight what each unit of it adds to its goal
 * @param priced whether that goal is the cost, rather than one that ranks before it
 */
public record StateLimit(int side, double bound, Linear give, double weight, boolean priced) {
  public static StateLimit hard(int side, double bound) {
    return new StateLimit(side, bound, Linear.ZERO, 0, false);
  }

  /** Of a hard limit, with what has been granted. */
  public double hardBound(LinearModel model) {
    return bound + side * model.upperBound(give);
  }

  public boolean isHard() {
    return Sum.of(give).isConstant();
  }
}
