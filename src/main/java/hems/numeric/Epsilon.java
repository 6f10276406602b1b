package hems.numeric;

/**
 * The scale of tolerances, in kW, kWh, kelvin or money. Each step is above the errors that the
 * steps before it let through. The audit has its own, which follow from the decimals in a file.
 */
public final class Epsilon {
  /** What a few floating-point operations can be off by. */
  public static final double ROUNDING = 1e-12;

  /** A computed flow or amount below this is 0. */
  public static final double ZERO = 1e-9;

  /** How closely the LP solver keeps a row, and so how closely two objectives can be told apart. */
  public static final double FEASIBILITY = 1e-7;

  /** A request that is missed by less is met, and a number this near to a whole one is whole. */
  public static final double NEGLIGIBLE = 1e-6;

  /** How far a plan from a MILP back end may be off when devices follow it. */
  public static final double PLAN_NOISE = 1e-5;

  /** The least that four decimals show. */
  public static final double VISIBLE = 1e-4;

  /** The least breach that is worth a cut, or a mention to the user. */
  public static final double MATERIAL = 1e-3;

  private Epsilon() {}
}
