package hems.input;

import hems.input.device.DeviceTypes;
import hems.input.keys.Context;
import hems.input.keys.Value;
import hems.input.tariff.GridKeys;
import hems.scenario.Device;
import hems.scenario.Outage;
import hems.scenario.Outlook;
import hems.scenario.random.Deviations;
import hems.scenario.random.Uncertainty;
import hems.scenario.time.Series;
import hems.scenario.time.SeriesMap;
import hems.scenario.time.Span;
import hems.scenario.time.TimeGrid;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What a scenario's files and rules say of the days around its plan. The grid and each device are
 * read again for those days, and only when a planner first asks.
 */
final class Surroundings implements Outlook {
  private final Uncertainty uncertainty;
  private final TimeGrid time;
  private final Value top;
  private @Nullable Map<String, Series> earlier;
  private @Nullable Map<String, Series> later;
  private @Nullable Map<String, List<Series>> deviations;

  /** Reads the grid or one device from a scenario's root, and shows its series to a visitor. */
  private interface Part {
    Object read(Value root, SeriesMap visitor);
  }

  /** A part's series on other days, without those that mean nothing there. */
  private record Found(Map<String, Series> byPath, boolean fromFiles) {}

  Surroundings(Uncertainty uncertainty, Value top) {
    this.uncertainty = uncertainty;
    this.top = top;
    time = uncertainty.forecast().time();
  }

  @Override
  public synchronized Map<String, Series> earlier() {
    if (earlier == null) {
      earlier = time.dated() ? readEarlier() : Map.of();
    }
    return earlier;
  }

  @Override
  public synchronized Map<String, Series> later() {
    if (later == null) {
      Map<String, Series> found = new HashMap<>();
      parts().forEach(part -> found.putAll(asFarAsItReaches(part)));
      later = found;
    }
    return later;
  }

  @Override
  public synchronized Map<String, List<Series>> deviations() {
    if (deviations == null) {
      deviations = Deviations.of(uncertainty, earlier());
    }
    return deviations;
  }

  @Override
  public synchronized Map<String, List<Series>> declaredDeviations() {
    return Deviations.of(uncertainty, Map.of());
  }

  private Map<String, Series> readEarlier() {
    int day = time.slotsADay();
    Map<String, double[]> known = new HashMap<>();
    for (Part part : parts()) {
      for (int back = 1; back <= DAYS_OF_HISTORY; back++) {
        Optional<Found> found = read(part, new Span(-back * day, (1 - back) * day));
        if (found.isPresent() && !found.get().fromFiles()) {
          break;
        }
        int from = (DAYS_OF_HISTORY - back) * day;
        found
            .map(Found::byPath)
            .orElse(Map.of())
            .forEach(
                (path, values) -> {
                  double[] all =
                      known.computeIfAbsent(
                          path,
                          absent -> Series.constant(DAYS_OF_HISTORY * day, Double.NaN).toArray());
                  System.arraycopy(values.toArray(), 0, all, from, day);
                });
      }
    }
    return known.entrySet().stream()
        .collect(Collectors.toMap(Map.Entry::getKey, each -> Series.of(each.getValue())));
  }

  /** Bisects for the last slot of the next day that the part's files cover. */
  private Map<String, Series> asFarAsItReaches(Part part) {
    Map<String, Series> longest = Map.of();
    int covered = 0;
    int tooMany = time.slotsADay() + 1;
    for (int slots = time.slotsADay(); slots > covered; slots = (covered + tooMany) / 2) {
      Optional<Found> found = read(part, new Span(time.slots(), time.slots() + slots));
      if (found.isPresent()) {
        longest = found.get().byPath();
        covered = slots;
      } else {
        tooMany = slots;
      }
    }
    return longest;
  }

  private List<Part> parts() {
    Set<String> paths = uncertainty.forecast().seriesByPath().keySet();
    List<Part> parts = new ArrayList<>();
    parts.add(
        (root, visitor) -> GridKeys.GRID.read(root.under(ScenarioKeys.GRID.name())).map(visitor));
    for (Device device : uncertainty.forecast().devices()) {
      if (!(device instanceof Outage)
          && paths.stream().anyMatch(path -> path.startsWith(device.key() + "."))) {
        parts.add(
            (root, visitor) ->
                DeviceTypes.DEVICE
                    .read(root.under(ScenarioKeys.DEVICES.name()).under(device.name()))
                    .map(visitor));
      }
    }
    return parts;
  }

  private Optional<Found> read(Part part, Span slots) {
    Context context = top.context().during(time.during(slots));
    Map<String, Series> byPath = new HashMap<>();
    Value root = new Value(top.node(), top.path(), top.name(), context);
    boolean isRead =
        context
            .attempt(
                () ->
                    part.read(
                        root,
                        (path, nature, values) -> byPath.computeIfAbsent(path, absent -> values)))
            .isPresent();
    byPath.keySet().removeIf(context::stretches);
    return isRead && context.errors().isEmpty()
        ? Optional.of(new Found(byPath, context.hasReadFiles()))
        : Optional.empty();
  }
}
