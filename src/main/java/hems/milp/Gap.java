package hems.milp;

import hems.numeric.Epsilon;

/** How far above the best possible an answer may lie: the looser of a share and an amount. */
public record Gap(double relative, double absolute) {

  public static final Gap NONE = new Gap(0, 0);

  /** Any answer will do. */
  public static final Gap ANY = new Gap(0, Double.MAX_VALUE);

  public boolean accepts(double objective, double bound) {
    return objective - bound
        <= Math.max(
            Math.max(relative, Epsilon.FEASIBILITY) * Math.abs(objective),
            Math.max(absolute, Epsilon.FEASIBILITY));
  }
}
