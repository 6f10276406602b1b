package hems.study.replay;

import hems.input.reading.NamedSeries;
import hems.input.reading.Reading;
import hems.scenario.Controllable;
import hems.scenario.Scenario;
import hems.scenario.Storage;
import hems.scenario.origin.Diagnostic;
import hems.scenario.time.Span;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;

/** Warns of what suits a scenario for one day, but means something else over many. */
public final class Pitfalls {
  private static final Duration FIRST_DAYS = Duration.ofDays(2);

  private Pitfalls() {}

  public static List<Diagnostic> of(Reading reading) {
    Scenario scenario = reading.scenario();
    if (scenario.time().hours() <= FIRST_DAYS.toHours() + 1) {
      return List.of();
    }
    Stream<Diagnostic> runs =
        scenario.devices(Controllable.class).stream()
            .map(each -> each.runs().stream().map(r -> new Asked(r.key() + ".window", r.window())))
            .flatMap(asked -> onlyAtFirst(scenario, asked.toList()));
    Stream<Diagnostic> trips =
        scenario.devices(Storage.class).stream()
            .map(each -> each.trips().stream().map(t -> new Asked(t.key() + ".away", t.away())))
            .flatMap(asked -> onlyAtFirst(scenario, asked.toList()));
    Stream<Diagnostic> lists = reading.series().stream().flatMap(each -> stretched(scenario, each));
    return Stream.of(runs, trips, lists).flatMap(problems -> problems).toList();
  }

  private record Asked(String key, Span when) {}

  private static Stream<Diagnostic> onlyAtFirst(Scenario scenario, List<Asked> ofOneDevice) {
    int firstDays = ReplayCalendar.slots(scenario.time(), FIRST_DAYS);
    if (ofOneDevice.stream().anyMatch(asked -> asked.when().to() > firstDays)) {
      return Stream.empty();
    }
    String advice = "this happens only at the replay's start; put `daily` before it to repeat it";
    return ofOneDevice.stream()
        .map(asked -> new Diagnostic(scenario.origins().of(asked.key()), advice));
  }

  private static Stream<Diagnostic> stretched(Scenario scenario, NamedSeries series) {
    return Stream.of(series)
        .filter(NamedSeries::spreadOverHorizon)
        .map(
            each ->
                new Diagnostic(
                    scenario.origins().of(each.path()),
                    "this list is spread over the whole replay, not repeated each day ("
                        + each.understood()
                        + "); for a daily pattern, write it under `each_day`"));
  }
}
