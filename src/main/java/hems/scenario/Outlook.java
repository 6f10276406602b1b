package hems.scenario;

import hems.scenario.time.Series;
import java.util.List;
import java.util.Map;

/**
 * What is known of a scenario's series besides their values in its slots, by the paths of {@link
 * Scenario#seriesByPath}. A value that is not known is NaN, and a series may be absent.
 */
public interface Outlook {
  /** How far the past counts. */
  int DAYS_OF_HISTORY = 28;

  Outlook NONE = new Known(Map.of(), Map.of(), Map.of());

  /** Whole days that end as the plan starts. */
  Map<String, Series> earlier();

  /** The day that begins as the plan ends. */
  Map<String, Series> later();

  /** Equally likely differences from the written values. Those of one number belong together. */
  Map<String, List<Series>> deviations();

  /** An outlook that is worked out already. */
  record Known(
      Map<String, Series> earlier, Map<String, Series> later, Map<String, List<Series>> deviations)
      implements Outlook {}
}
