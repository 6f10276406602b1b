package hems.plan.timetable;

import hems.numeric.Epsilon;

/** How finely values are entered. A row takes the coarsest that is good enough. */
enum Precision {
  COARSE(1),
  FINE(10),
  FINEST(100);

  private final double steps;

  Precision(double steps) {
    this.steps = steps;
  }

  double percent(double value) {
    return Math.round(value * steps) / steps;
  }

  double percentUp(double value) {
    return up(value, steps);
  }

  /** A power or a temperature. */
  double amount(double value) {
    return Math.round(value * 10 * steps) / (10 * steps);
  }

  double amountUp(double value) {
    return up(value, 10 * steps);
  }

  private static double up(double value, double steps) {
    // Adding 0 turns -0 into 0, so that equal instructions compare equal.
    return Math.ceil((value - Epsilon.PLAN_NOISE) * steps) / steps + 0.0;
  }
}
