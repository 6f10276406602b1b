package hems.study.replay;

import hems.scenario.Scenario;
import hems.scenario.time.Series;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;

/**
 * What a planner expects of weather and use.
 *
 * @param given the forecast for the whole of a series, from its path and its history
 * @param days where none is given, the mean of this many past days at the same time stands in
 */
public record Forecast(BiFunction<String, Series, Optional<Series>> given, int days) {
  public static final Forecast PERFECT = new Forecast((path, actual) -> Optional.of(actual), 1);
  public static final Forecast PERSISTENCE = new Forecast((path, actual) -> Optional.empty(), 1);
  public static final Forecast AVERAGE = new Forecast(PERSISTENCE.given, 7);

  /** Another scenario's series under the same keys, on the same slots. */
  public static Forecast from(Scenario forecast) {
    Map<String, Series> byPath = forecast.seriesByPath();
    // A series that the forecast only inherits is history itself, and would give the future away.
    return new Forecast(
        (path, actual) -> Optional.ofNullable(byPath.get(path)).filter(own -> !own.equals(actual)),
        1);
  }
}
