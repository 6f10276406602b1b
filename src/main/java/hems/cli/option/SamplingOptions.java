package hems.cli.option;

import hems.plan.Risk;
import hems.study.Sampling;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of a plan that is made for many drawn days. */
public final class SamplingOptions {
  private static final long USUAL_SEED = 1;

  @Option(
      names = "--samples",
      paramLabel = "N",
      description = "Make one plan for N days, drawn from the scenario's uncertainty.")
  private @Nullable Integer samples;

  @Option(names = "--seed", paramLabel = "S", description = "Of the drawn days. Default: 1.")
  private @Nullable Long seed;

  @Option(
      names = "--risk-weight",
      paramLabel = "SHARE",
      description = "How much the worst days count beside the mean, below 100%%. Default: 0.")
  private Converters.@Nullable Share weight;

  @Option(
      names = "--worst",
      paramLabel = "SHARE",
      description = "The share of the days that count as the worst. Default: 10%%.")
  private Converters.@Nullable Share worst;

  /** Empty without {@code --samples}. */
  Optional<Sampling> ifWanted() {
    if (samples == null && (seed != null || weight != null || worst != null)) {
      throw new Misuse("--seed, --risk-weight and --worst need --samples");
    }
    return Optional.ofNullable(samples).map(this::orSamples);
  }

  public Sampling orSamples(int usualSamples) {
    int count = samples == null ? usualSamples : Misuse.unlessAtLeast(1, "--samples", samples);
    if (worst != null && worst.value() == 0) {
      throw new Misuse("--worst needs a share above 0, such as 10%");
    }
    Risk risk =
        new Risk(
            weight == null ? Risk.NEUTRAL.weight() : weight.value(),
            worst == null ? Risk.NEUTRAL.worstShare() : worst.value());
    return new Sampling(count, seed == null ? USUAL_SEED : seed, risk);
  }
}
