package hems.cli.option;

import hems.cli.console.Console;
import hems.input.ScenarioReader;
import hems.input.Source;
import hems.input.reading.Reading;
import hems.study.Setting;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that change a scenario as it is read. */
public final class ScenarioOptions {
  public static final String FILE_DESCRIPTION = "The scenario, or - for standard input.";
  static final String NOW_DESCRIPTION =
      "What now, today and tomorrow refer to, as in 2025-03-30T17:10. Default: the clock.";
  public static final Path STANDARD_INPUT = Path.of("-");

  @Option(
      names = "--set",
      paramLabel = "PATH=VALUE",
      description = "Replace a key, as in devices.battery.capacity=10kWh. May be repeated.")
  private List<Setting> set = new ArrayList<>();

  @Option(
      names = "--date",
      paramLabel = "DATE",
      description = "The first day: 2025-03-30, today or tomorrow.")
  private @Nullable String date;

  @Option(names = "--now", paramLabel = "TIME", description = NOW_DESCRIPTION)
  private @Nullable String now;

  public List<Setting> settings() {
    List<Setting> settings = new ArrayList<>(set);
    if (date != null) {
      settings.add(Setting.date(date));
    }
    if (now != null) {
      settings.add(Setting.now(now));
    }
    return settings;
  }

  public Reading read(Path file, Console console) {
    return read(new ScenarioReader(), file, settings(), console);
  }

  /** Reads a scenario and gives its warnings. */
  public static Reading read(
      ScenarioReader reader, Path file, List<Setting> settings, Console console) {
    Reading reading = reader.read(source(file, console), Setting.overrides(settings));
    console.warn(reading.warnings());
    return reading;
  }

  public static Source source(Path file, Console console) {
    return file.equals(STANDARD_INPUT) ? Source.standardInput(console.in()) : Source.file(file);
  }
}
