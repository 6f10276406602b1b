package hems.milp;

import hems.numeric.Epsilon;
import java.util.List;

/**
 * A lazy either-or rule: {@code variable} is 0, or else {@code other} lies between two bounds. It
 * has no binary in the model, since most solutions keep it anyway. The search repairs a solution
 * that breaks it, but the search's bound is that of the model without it.
 */
public record Disjunction(Variable variable, Variable other, double otherLower, double otherUpper) {

  /** SOS1: at most one of two non-negative variables is above 0. */
  public static Disjunction notBoth(Variable one, Variable other) {
    return new Disjunction(one, other, 0, 0);
  }

  /** A semi-continuous variable. */
  public static Disjunction zeroOrAtLeast(Variable variable, double least) {
    return new Disjunction(variable, variable, least, Double.POSITIVE_INFINITY);
  }

  public boolean isBrokenBy(Solution solution) {
    return Math.min(solution.value(variable), otherMiss(solution)) > Epsilon.FEASIBILITY;
  }

  /** The two ways to keep the rule, the one nearer to {@code solution} first. */
  public List<BoundChange> branches(Solution solution) {
    BoundChange zero = BoundChange.fix(variable.index(), 0);
    BoundChange within = new BoundChange(other.index(), otherLower, otherUpper);
    return solution.value(variable) < otherMiss(solution)
        ? List.of(zero, within)
        : List.of(within, zero);
  }

  private double otherMiss(Solution solution) {
    double value = solution.value(other);
    return Math.max(otherLower - value, value - otherUpper);
  }
}
