package hems.cli.option;

import hems.study.Setting;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say which days are replayed. */
public final class PeriodOptions {
  @Option(
      names = "--from",
      paramLabel = "DATE",
      description = "The first day. Default: the scenario's.")
  private @Nullable String from;

  @Option(
      names = "--to",
      paramLabel = "DATE",
      description = "The last day, with --from. Default: the scenario's horizon.")
  private @Nullable String to;

  @Option(names = "--now", paramLabel = "TIME", description = ScenarioOptions.NOW_DESCRIPTION)
  private @Nullable String now;

  public List<Setting> settings() {
    return now == null
        ? period()
        : Stream.concat(period().stream(), Stream.of(Setting.now(now))).toList();
  }

  private List<Setting> period() {
    if (from == null) {
      if (to != null) {
        throw new Misuse("--to needs --from");
      }
      return List.of();
    }
    LocalDate first = date("--from", from);
    List<Setting> settings = new ArrayList<>(List.of(Setting.date(first.toString())));
    if (to != null) {
      long days = ChronoUnit.DAYS.between(first, date("--to", to)) + 1;
      if (days < 1) {
        throw new Misuse("--to " + to + " is before --from " + from);
      }
      settings.add(new Setting("horizon", days + " days"));
    }
    return settings;
  }

  private static LocalDate date(String option, String text) {
    try {
      return LocalDate.parse(text);
    } catch (DateTimeParseException e) {
      throw new Misuse(
          option + " needs a day as year-month-day, such as 2024-03-30, but found " + text);
    }
  }
}
