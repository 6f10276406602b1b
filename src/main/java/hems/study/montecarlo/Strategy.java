package hems.study.montecarlo;

import java.util.Locale;

/** The policies that a trial compares, from the one that knows least. */
public enum Strategy {
  /** The uncontrolled case. */
  RULE_BASED,
  /** Follows the plan for the scenario as it is written. */
  MEAN_VALUE,
  /** Follows the two-stage plan. */
  STOCHASTIC,
  /** Plans each day knowing all of it. */
  PERFECT_FORESIGHT;

  /** The name in files. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
