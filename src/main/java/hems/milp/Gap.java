package hems.milp;

/** How far above the best possible an answer may lie: the looser of a share and an amount. */
public record Gap(double relative, double absolute) {
  /** What rounding errors in a solver amount to. */
  private static final double NOISE = 1e-7;

  public static final Gap NONE = new Gap(0, 0);

  /** Any answer will do. */
  static final Gap ANY = new Gap(0, Double.MAX_VALUE);

  public boolean accepts(double objective, double bound) {
    return objective - bound <= allowance(objective);
  }

  double allowance(double objective) {
    return Math.max(Math.max(relative, NOISE) * Math.abs(objective), Math.max(absolute, NOISE));
  }
}
