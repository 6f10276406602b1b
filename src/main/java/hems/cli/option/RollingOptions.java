package hems.cli.option;

import hems.input.fault.BadText;
import hems.input.time.ClockTimes;
import hems.input.time.Lengths;
import hems.scenario.time.TimeGrid;
import hems.study.replay.Forecast;
import hems.study.replay.ReplayOptions;
import hems.text.Durations;
import java.time.Duration;
import java.time.LocalTime;
import java.util.Optional;
import java.util.function.Supplier;
import picocli.CommandLine.Option;

/** The options that say when a replay plans, and what it knows then. */
public final class RollingOptions {
  @Option(
      names = "--replan",
      paramLabel = "TIME",
      description = "Plan again this often, down to each step, and at each request. Default: 1day.")
  private String interval = "1 day";

  @Option(
      names = "--look-ahead",
      paramLabel = "TIME",
      description = "How far each plan reaches. Default: 36h.")
  private String lookAhead = "36 h";

  @Option(
      names = "--notice",
      paramLabel = "TIME",
      description = "How long before its window opens a run is requested. Default: 0.")
  private String notice = "0";

  @Option(
      names = "--prices-at",
      paramLabel = "CLOCK",
      description =
          "When the next day's prices come out, or start if all are known. Default: 13:00.")
  private String pricesAt = "13:00";

  public ReplayOptions on(TimeGrid time, Forecast forecast) {
    Duration every = length("--replan", interval);
    if (every.isZero() || every.toSeconds() % time.slotSeconds() != 0) {
      throw new Misuse(
          "--replan needs one or more whole steps of "
              + Durations.exact(time.slotSeconds())
              + ", but found "
              + interval);
    }
    Optional<LocalTime> published =
        pricesAt.equalsIgnoreCase("start")
            ? Optional.empty()
            : Optional.of(parsed("--prices-at", () -> ClockTimes.parse(pricesAt)));
    return new ReplayOptions(
        every, length("--look-ahead", lookAhead), length("--notice", notice), published, forecast);
  }

  private Duration length(String option, String text) {
    return Duration.ofSeconds(parsed(option, () -> Lengths.seconds(text)));
  }

  private <T> T parsed(String option, Supplier<T> parser) {
    try {
      return parser.get();
    } catch (BadText e) {
      throw new Misuse(option + ": " + e.getMessage());
    }
  }
}
