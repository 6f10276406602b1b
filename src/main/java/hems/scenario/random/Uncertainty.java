package hems.scenario.random;

import hems.scenario.Scenario;
import hems.scenario.time.Series;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * A scenario with all that may turn out otherwise.
 *
 * @param forecast the scenario as it is written
 * @param withSeries the scenario with other values for the random series, by their keys; it works
 *     out what follows from them, such as a turbine's power from the wind. Safe across threads.
 */
public record Uncertainty(
    Scenario forecast,
    List<RandomSeries> series,
    List<RandomUse> uses,
    Function<Map<String, Series>, Scenario> withSeries) {

  public Uncertainty {
    series = List.copyOf(series);
    uses = List.copyOf(uses);
  }

  public boolean isEmpty() {
    return series.isEmpty() && uses.isEmpty();
  }
}
