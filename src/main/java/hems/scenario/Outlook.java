package hems.scenario;

import hems.scenario.time.Series;
import java.util.List;
import java.util.Map;

/**
 * What is known of a scenario's series besides their values in its slots, by the paths of {@link
 * Scenario#seriesByPath}. Any series may be absent.
 */
public interface Outlook {
  /** How far the past counts. */
  int DAYS_OF_HISTORY = 28;

  Outlook NONE = Map::of;

  /** The days of history that end as the plan starts; NaN where its files have no value. */
  default Map<String, Series> earlier() {
    return Map.of();
  }

  /** Up to a day that begins as the plan ends. */
  Map<String, Series> later();

  /**
   * Equally likely differences from the written power of loads and generators; an appliance's are
   * under its own key. Those of one number belong together. They may go on past the plan's end.
   */
  default Map<String, List<Series>> deviations() {
    return Map.of();
  }

  /** Only those that come from an {@code uncertainty} key, and not from earlier days. */
  default Map<String, List<Series>> declaredDeviations() {
    return Map.of();
  }

  /** Of a day that will be as it is written. */
  default Outlook withoutSpread() {
    return () -> Map.copyOf(later());
  }
}
