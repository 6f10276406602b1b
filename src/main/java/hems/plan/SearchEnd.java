package hems.plan;

import hems.numeric.Epsilon;
import java.util.Locale;
import java.util.OptionalDouble;

/**
 * How the search for a plan ended.
 *
 * @param above how far the objective may lie above the best possible, in money; empty without a
 *     bound
 */
public record SearchEnd(Reason reason, OptionalDouble above) {
  /** For a plan by rule. */
  public static final SearchEnd NONE = new SearchEnd(Reason.COMPLETE, OptionalDouble.empty());

  /** Why it ended. */
  public enum Reason {
    /** Nothing was left to search for. */
    COMPLETE,
    /** Neither the plan nor the bound was gaining. */
    STALLED,
    /** The time limit shaped the plan, if only its tie-breaks. */
    TIME_LIMIT,
    INTERRUPTED,
    /** The solver's figures disagree with the plan's bill, so its proof is not believed. */
    DOUBTED;

    /** The name in files. */
    public String label() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  public static SearchEnd of(Reason reason, double above) {
    return new SearchEnd(
        reason,
        Double.isFinite(above)
            ? OptionalDouble.of(above < Epsilon.NEGLIGIBLE ? 0 : above)
            : OptionalDouble.empty());
  }

  /** Whether the clock or a person ended it, so that another run may give another plan. */
  public boolean isCutShort() {
    return reason == Reason.TIME_LIMIT || reason == Reason.INTERRUPTED;
  }
}
