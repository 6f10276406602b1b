package hems.milp;

import java.util.List;

/**
 * An either-or rule that has no binary in the model: {@code variable} is 0, or else {@code other}
 * lies between two bounds. Most answers keep such rules unasked, so the solver enforces them only
 * on answers that do not. Its bounds then hold for the model without them.
 */
public record Choice(Variable variable, Variable other, double otherLower, double otherUpper) {
  private static final double TOLERANCE = 1e-7;

  /** At most one of two non-negative variables is above 0. */
  public static Choice notBoth(Variable one, Variable other) {
    return new Choice(one, other, 0, 0);
  }

  public static Choice zeroOrAtLeast(Variable variable, double least) {
    return new Choice(variable, variable, least, Double.POSITIVE_INFINITY);
  }

  boolean isBrokenBy(Solution solution) {
    return Math.min(solution.value(variable), otherMiss(solution)) > TOLERANCE;
  }

  /** The two ways to keep the rule, the one nearer to {@code solution} first. */
  List<Restriction> ways(Solution solution) {
    Restriction zero = Restriction.fix(variable.index(), 0);
    Restriction within = new Restriction(other.index(), otherLower, otherUpper);
    return solution.value(variable) < otherMiss(solution)
        ? List.of(zero, within)
        : List.of(within, zero);
  }

  private double otherMiss(Solution solution) {
    double value = solution.value(other);
    return Math.max(otherLower - value, value - otherUpper);
  }
}
