package hems.plan;

import java.util.Locale;

/** How a case ended. */
public enum Status {
  SIMULATED,
  OPTIMAL,
  FEASIBLE,
  OVER_LIMIT,
  BEST_EFFORT,
  INFEASIBLE,
  TIMEOUT,
  ERROR;

  /** The name in files. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
