package hems.cli.option;

import hems.input.ScenarioReader;
import hems.input.Source;
import hems.input.fault.BadText;
import hems.input.fault.InputException;
import hems.input.time.ClockTimes;
import hems.input.time.Lengths;
import hems.scenario.Scenario;
import hems.scenario.origin.Origin;
import hems.scenario.time.TimeGrid;
import hems.study.Setting;
import hems.study.replay.Forecast;
import hems.study.replay.ReplayOptions;
import hems.text.Durations;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalTime;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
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

  @Option(
      names = "--forecast",
      paramLabel = "KIND",
      description =
          "persistence, average, history, perfect, or a scenario file of forecasts. Default: history with an adaptive battery, else persistence.")
  private @Nullable String forecast;

  /** The settings of {@code history} apply to a file of forecasts too. */
  public ReplayOptions on(Scenario history, List<Setting> settings, ScenarioReader reader) {
    TimeGrid time = history.time();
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
        every,
        length("--look-ahead", lookAhead),
        length("--notice", notice),
        published,
        forecast(history, settings, reader));
  }

  private Forecast forecast(Scenario history, List<Setting> settings, ScenarioReader reader) {
    String name = forecast;
    if (name == null) {
      return history.adaptiveBatteries().isEmpty() ? Forecast.PERSISTENCE : Forecast.HISTORY;
    }
    return Stream.of(Forecast.PERSISTENCE, Forecast.AVERAGE, Forecast.HISTORY, Forecast.PERFECT)
        .filter(kind -> kind.label().equalsIgnoreCase(name))
        .findFirst()
        .orElseGet(() -> Forecast.from(read(name, history, settings, reader)));
  }

  private static Scenario read(
      String file, Scenario history, List<Setting> settings, ScenarioReader reader) {
    if (!Files.exists(Path.of(file))) {
      throw new Misuse(
          "--forecast needs persistence, average, history, perfect or a file, but there is no "
              + file);
    }
    Scenario expected =
        reader.read(Source.file(Path.of(file)), Setting.overrides(settings)).scenario();
    if (!expected.time().equals(history.time())) {
      throw new InputException(
          Origin.of(file, 0),
          "a forecast needs the date, zone, step and horizon of its scenario; name that as its `house`");
    }
    return expected;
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
