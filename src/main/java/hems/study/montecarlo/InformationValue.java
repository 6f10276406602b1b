package hems.study.montecarlo;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** What knowing more is worth, by the names that stochastic programming has for it. */
public enum InformationValue {
  STOCHASTIC_SOLUTION("the stochastic solution", Strategy.MEAN_VALUE, Strategy.STOCHASTIC),
  PERFECT_INFORMATION("perfect information", Strategy.STOCHASTIC, Strategy.PERFECT_FORESIGHT);

  private final String subject;
  private final Strategy without;
  private final Strategy with;

  InformationValue(String subject, Strategy without, Strategy with) {
    this.subject = subject;
    this.without = without;
    this.with = with;
  }

  /**
   * The words that end a sentence on one policy's saving against another; empty if that has no
   * name.
   */
  public static String naming(Strategy without, Strategy with) {
    return Stream.of(values())
        .filter(value -> value.without == without && value.with == with)
        .map(value -> ": the value of " + value.subject)
        .findFirst()
        .orElse("");
  }

  /** The name in files. */
  public String column() {
    return "value_of_" + name().toLowerCase(Locale.ROOT);
  }

  /** Empty for any policy but the one that has the knowledge. */
  public Optional<Estimate> in(PolicyResult policy) {
    return policy.strategy() == with
        ? Optional.ofNullable(policy.savings().get(without))
        : Optional.empty();
  }
}
