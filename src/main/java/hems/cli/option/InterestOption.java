package hems.cli.option;

import hems.study.compare.Interest;
import picocli.CommandLine.Option;

/** The option that says what money costs. */
public final class InterestOption {
  @Option(
      names = "--interest",
      paramLabel = "SHARE",
      description = "The yearly interest on a purchase. Default: 3%%.")
  private Converters.Share rate = new Converters.Share(0.03);

  public Interest interest() {
    return new Interest(rate.value());
  }
}
