package hems.study.replay;

import hems.scenario.Scenario;
import hems.scenario.Series;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** What a planner expects of weather and use. */
@FunctionalInterface
public interface Forecast {
  /** What really comes. */
  Forecast PERFECT = (path, actual) -> Optional.of(actual);

  /** What was last seen at the same time of day. */
  Forecast PERSISTENCE = (path, actual) -> Optional.empty();

  /** The forecast for the whole of one series; empty for persistence. */
  Optional<Series> of(String path, Series actual);

  /** Another scenario's series under the same keys, on the same slots; others by persistence. */
  static Forecast from(Scenario forecast) {
    Map<String, Series> byPath = new HashMap<>();
    var unused = forecast.map((path, nature, values) -> byPath.computeIfAbsent(path, p -> values));
    // A series that the forecast only inherits is history itself, and would give the future away.
    return (path, actual) ->
        Optional.ofNullable(byPath.get(path)).filter(values -> !values.equals(actual));
  }
}
