package hems.optimise;

import hems.milp.Linear;
import hems.milp.Sum;

/**
 * The row {@code side × (T − boundC) ≤ give}.
 *
 * @param side 1 for a ceiling, −1 for a floor
 * @param give a constant if the limit is hard
 * @param weight what each degree of it adds to its goal
 * @param priced whether that goal is the cost, rather than one that ranks before it
 */
record TemperatureLimit(int side, double boundC, Linear give, double weight, boolean priced) {
  boolean isHard() {
    return Sum.of(give).isConstant();
  }
}
