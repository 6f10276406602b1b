package hems.plan;

import hems.scenario.Appliance;
import hems.scenario.time.Series;
import hems.scenario.time.Span;
import hems.scenario.time.TimeGrid;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/**
 * What one device does: exactly what its columns in a schedule file hold.
 *
 * @param powerKw positive takes from the house, negative supplies it
 * @param modes the mode in each slot, blank while off or paused; an empty list if it has no modes
 */
public record DeviceSchedule(
    String device, Series powerKw, Map<Column, Series> columns, List<String> modes) {
  public DeviceSchedule {
    columns = Collections.unmodifiableMap(new TreeMap<>(columns));
    modes = List.copyOf(modes);
  }

  public static DeviceSchedule ofPower(String device, Series powerKw) {
    return new DeviceSchedule(device, powerKw, Map.of(), List.of());
  }

  public static DeviceSchedule ofStore(String device, Series powerKw, Series levelKwh) {
    return new DeviceSchedule(device, powerKw, Map.of(Column.LEVEL_KWH, levelKwh), List.of());
  }

  /** A slot that several uses share is named after the last of them. */
  public static DeviceSchedule ofUses(String device, List<Appliance.Use> uses, TimeGrid time) {
    double[] kw = new double[time.slots()];
    List<String> modes = new ArrayList<>(Collections.nCopies(time.slots(), ""));
    for (Appliance.Use use : uses) {
      use.addPowerTo(kw, time);
      use.slots(time).slots().forEach(slot -> modes.set(slot, use.mode().name()));
    }
    return new DeviceSchedule(device, Series.of(kw), Map.of(), modes);
  }

  public static DeviceSchedule ofRuns(String device, List<PlannedRun> runs, TimeGrid time) {
    double[] kw = new double[time.slots()];
    List<String> modes = new ArrayList<>(Collections.nCopies(time.slots(), ""));
    for (PlannedRun planned : runs) {
      Series profile = planned.run().profileKw(time);
      for (int i = 0; i < planned.slots().size(); i++) {
        kw[planned.slots().get(i)] += profile.at(i);
        modes.set(planned.slots().get(i), planned.run().mode().name());
      }
    }
    return new DeviceSchedule(device, Series.of(kw), Map.of(), modes);
  }

  /** Another schedule of the device, with those of these columns that it lacks. */
  public DeviceSchedule with(DeviceSchedule newer) {
    Map<Column, Series> all = new TreeMap<>(columns);
    all.putAll(newer.columns);
    return new DeviceSchedule(device, newer.powerKw, all, newer.modes);
  }

  DeviceSchedule during(Span span) {
    Map<Column, Series> parts = new TreeMap<>(columns);
    parts.replaceAll((column, values) -> values.during(span));
    List<String> someModes = modes.isEmpty() ? modes : modes.subList(span.from(), span.to());
    return new DeviceSchedule(device, powerKw.during(span), parts, someModes);
  }

  public Series column(Column column) {
    return Objects.requireNonNull(columns.get(column), () -> device + " has no " + column.label());
  }
}
