package hems.plan;

import hems.scenario.Scenario;
import hems.scenario.time.Series;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The means over the days of one house. */
public final class Means {
  private Means() {}

  /** The forecast, with the mean of the days in each of its series. */
  public static Scenario scenario(Scenario forecast, List<Scenario> days) {
    List<Map<String, Series>> byDay = days.stream().map(Scenario::seriesByPath).toList();
    return forecast.map(
        (path, nature, values) -> series(byDay, day -> day.getOrDefault(path, values)));
  }

  /** The days share their runs. A mean import and a mean export may both be above 0 in one slot. */
  public static Plan plan(List<Plan> days) {
    Plan first = days.get(0);
    return new Plan(
        series(days, Plan::importKw),
        series(days, Plan::exportKw),
        IntStream.range(0, first.devices().size())
            .mapToObj(i -> schedule(days.stream().map(day -> day.devices().get(i)).toList()))
            .toList(),
        first.runs());
  }

  private static DeviceSchedule schedule(List<DeviceSchedule> days) {
    DeviceSchedule first = days.get(0);
    if (days.stream().allMatch(first::equals)) {
      return first;
    }
    Map<Column, Series> columns = new EnumMap<>(Column.class);
    first.columns().keySet().forEach(each -> columns.put(each, series(days, d -> d.column(each))));
    List<String> modes = new ArrayList<>();
    for (int slot = 0; slot < first.modes().size(); slot++) {
      modes.add(commonestMode(days, slot));
    }
    return new DeviceSchedule(
        first.device(), series(days, DeviceSchedule::powerKw), columns, modes);
  }

  /** Among the days on which the device is on. */
  private static String commonestMode(List<DeviceSchedule> days, int slot) {
    Map<String, Integer> counts = new TreeMap<>();
    for (DeviceSchedule day : days) {
      if (!day.modes().get(slot).isEmpty()) {
        counts.merge(day.modes().get(slot), 1, Integer::sum);
      }
    }
    return counts.keySet().stream().max(Comparator.comparing(counts::get)).orElse("");
  }

  /** Each figure's own mean: a peak is the mean of the days' peaks. */
  public static Figures figures(List<Figures> days) {
    return new Figures(
        bill(days.stream().map(Figures::bill).toList()),
        mean(days, Figures::adjustedCost),
        series(days, Figures::loadKw),
        mean(days, Figures::loadKwh),
        mean(days, Figures::importKwh),
        mean(days, Figures::exportKwh),
        mean(days, Figures::peakImportKw),
        mean(days, Figures::peakLoadKw),
        whereKnown(days, Figures::peakToAverage),
        mean(days, Figures::limitExcessKwh),
        mean(days, Figures::storedChangeKwh),
        mean(days, Figures::storedHeatWorth),
        whereKnown(days, Figures::carbonKg),
        IntStream.range(0, days.get(0).vehicles().size()).mapToObj(i -> charged(days, i)).toList(),
        mean(days, Figures::gasKwh),
        discomfort(days.stream().map(Figures::discomfort).toList()),
        EnergyFlows.meanOf(days.stream().map(Figures::flows).toList()));
  }

  private static Discomfort discomfort(List<Discomfort> days) {
    List<Discomfort.Deviation> deviations = new ArrayList<>();
    for (Discomfort.Deviation first : days.get(0).temperatures()) {
      int index = deviations.size();
      deviations.add(
          new Discomfort.Deviation(
              first.device(),
              mean(days, day -> day.temperatures().get(index).points()),
              mean(days, day -> day.temperatures().get(index).degreeHoursOutsideBand())));
    }
    return new Discomfort(deviations, mean(days, Discomfort::delayHours));
  }

  private static Figures.Charged charged(List<Figures> days, int vehicle) {
    return new Figures.Charged(
        days.get(0).vehicles().get(vehicle).device(),
        mean(days, day -> day.vehicles().get(vehicle).kwh()));
  }

  private static Bill bill(List<Bill> days) {
    Map<Bill.Part, Double> parts = new EnumMap<>(Bill.Part.class);
    for (Bill.Part part : Bill.Part.values()) {
      parts.put(part, mean(days, day -> day.amount(part)));
    }
    parts.values().removeIf(amount -> amount == 0);
    return new Bill(parts, mean(days, Bill::steering));
  }

  private static <T> double mean(List<T> days, ToDoubleFunction<T> figure) {
    return days.stream().mapToDouble(figure).average().orElseThrow();
  }

  private static <T> OptionalDouble whereKnown(List<T> days, Function<T, OptionalDouble> figure) {
    return days.stream().flatMapToDouble(day -> figure.apply(day).stream()).average();
  }

  private static <T> Series series(List<T> days, Function<T, Series> values) {
    List<Series> all = days.stream().map(values).toList();
    return Series.sum(all.get(0).size(), all).map(sum -> sum / days.size());
  }
}
