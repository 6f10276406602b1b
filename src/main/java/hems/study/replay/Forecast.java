package hems.study.replay;

import hems.scenario.Outlook;
import hems.scenario.Scenario;
import hems.scenario.time.Series;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;

/**
 * What a planner expects of weather and use.
 *
 * @param label its name for the user
 * @param given the forecast for the whole of a series, from its path and its history
 * @param days where none is given, the mean of this many past days at the same time stands in
 * @param spread of the given forecasts, where they declare one
 */
public record Forecast(
    String label,
    BiFunction<String, Series, Optional<Series>> given,
    int days,
    Map<String, List<Series>> spread) {
  public static final Forecast PERFECT =
      new Forecast("perfect", (path, actual) -> Optional.of(actual), 1, Map.of());
  public static final Forecast PERSISTENCE = ofPastDays("persistence", 1);
  public static final Forecast AVERAGE = ofPastDays("average", 7);

  /** The past days as a distribution, each moved towards what has just been measured. */
  public static final Forecast HISTORY = ofPastDays("history", Outlook.DAYS_OF_HISTORY);

  private static Forecast ofPastDays(String label, int days) {
    return new Forecast(label, (path, actual) -> Optional.empty(), days, Map.of());
  }

  /** Another scenario's series under the same keys, on the same slots. */
  public static Forecast from(Scenario forecast) {
    Map<String, Series> byPath = forecast.seriesByPath();
    // A series that the forecast only inherits is history itself, and would give the future away.
    return new Forecast(
        forecast.name(),
        (path, actual) -> Optional.ofNullable(byPath.get(path)).filter(own -> !own.equals(actual)),
        1,
        forecast.adaptiveBatteries().isEmpty()
            ? Map.of()
            : forecast.outlook().declaredDeviations());
  }
}
