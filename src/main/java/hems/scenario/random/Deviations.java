package hems.scenario.random;

import hems.numeric.Epsilon;
import hems.scenario.Appliance;
import hems.scenario.Device;
import hems.scenario.Generator;
import hems.scenario.Load;
import hems.scenario.Outlook;
import hems.scenario.Scenario;
import hems.scenario.time.Series;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** How the power of loads, appliances and generators may differ from what is expected. */
public final class Deviations {
  private static final int DRAWS = 2 * Outlook.DAYS_OF_HISTORY;
  private static final long SEED = 1;

  private Deviations() {}

  /** Of each device from its own {@code uncertainty}, or else from its earlier days. */
  public static Map<String, List<Series>> of(Uncertainty uncertainty, Map<String, Series> earlier) {
    Scenario forecast = uncertainty.forecast();
    Sampler sampler = new Sampler(uncertainty, SEED, Sampler.Purpose.PLANNING);
    List<Map<String, Series>> drawn =
        IntStream.range(0, uncertainty.isEmpty() ? 0 : DRAWS)
            .mapToObj(number -> powers(sampler.day(number)))
            .toList();
    Map<String, List<Series>> all = new HashMap<>();
    powers(forecast)
        .forEach(
            (path, written) -> {
              List<Series> days =
                  drawn.stream().map(day -> day.getOrDefault(path, written)).toList();
              if (days.stream().allMatch(written::equals)) {
                Series history = earlier.getOrDefault(path, Series.of());
                days =
                    new RecentDays(history::at, history.size(), forecast.time().slotsADay())
                        .ahead(written.size());
              }
              List<Series> found = around(written, days);
              if (!found.isEmpty()) {
                all.put(path, found);
              }
            });
    return all;
  }

  /** The power of each device that follows the day, by the path that its deviations have. */
  public static Map<String, Series> powers(Scenario day) {
    Map<String, Series> powers = new HashMap<>();
    day.devices(Load.class).forEach(load -> powers.put(pathOf(load), load.powerKw()));
    day.devices(Generator.class).forEach(each -> powers.put(pathOf(each), each.availableKw()));
    for (Appliance appliance : day.devices(Appliance.class)) {
      double[] kw = new double[day.time().slots()];
      appliance.uses().forEach(use -> use.addPowerTo(kw, day.time()));
      powers.put(pathOf(appliance), Series.of(kw));
    }
    return powers;
  }

  public static String pathOf(Device device) {
    return device.key() + ".power";
  }

  /**
   * How some days differ from their own mean; none if they do not. The differences shrink where
   * they would take a power that is never negative below 0.
   */
  public static List<Series> around(Series expected, List<Series> days) {
    double[][] differences = new double[days.size()][expected.size()];
    boolean differ = false;
    for (int slot = 0; slot < expected.size() && !days.isEmpty(); slot++) {
      double mean = 0;
      double least = Double.POSITIVE_INFINITY;
      for (Series day : days) {
        mean += day.at(slot) / days.size();
        least = Math.min(least, day.at(slot));
      }
      if (mean - least > Epsilon.NEGLIGIBLE) {
        double scale = least < 0 ? 1 : Math.min(1, Math.max(0, expected.at(slot)) / (mean - least));
        differ |= scale > 0;
        for (int day = 0; day < days.size(); day++) {
          differences[day][slot] = scale * (days.get(day).at(slot) - mean);
        }
      }
    }
    return differ ? Arrays.stream(differences).map(Series::of).toList() : List.of();
  }
}
