package hems.input;

import hems.input.device.storage.StorageKeys;
import hems.input.keys.Form;
import hems.input.keys.Key;
import hems.input.keys.Kind;
import hems.input.keys.Kinds;
import hems.input.keys.Measure;
import hems.input.keys.Section;
import hems.input.keys.Shape;
import hems.input.keys.Value;
import hems.input.series.SeriesKind;
import hems.input.tariff.GridKeys;
import hems.input.time.PlanCalendar;
import hems.input.yaml.Node;
import hems.scenario.Device;
import hems.scenario.Link;
import hems.scenario.Outage;
import hems.scenario.Storage;
import hems.scenario.time.Interval;
import hems.scenario.time.Series;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Limits that any devices share, what the grid's absence adds, and the names that stores give. */
final class WiringKeys {
  private static final Key<Series> LIMIT =
      Key.required(
          "limit",
          SeriesKind.of(Measure.POWER_LIMIT),
          "the most power, in either direction; `none` lifts it for a time");
  private static final Key<Map<String, Double>> DEVICES =
      Key.required(
          "devices",
          new Kind<>(new Shape.Open("list, or name: share"), WiringKeys::shares),
          "the devices on it; a share counts only so much of a device's power");
  static final Key<Map<String, Section>> CIRCUITS =
      Key.optional(
          "circuits",
          Form.of("circuit", LIMIT, DEVICES).kind().named(),
          "fuses, phases and other limits on the summed power of some devices");

  private WiringKeys() {}

  private static Map<String, Double> shares(Value value) {
    if (value.node() instanceof Node.Mapping) {
      return Measure.SHARE.kind().where(share -> share > 0, "a share above 0").named().read(value);
    }
    Map<String, Double> whole = new LinkedHashMap<>();
    Kinds.TEXT.list().read(value).forEach(name -> whole.put(name, 1.0));
    return whole;
  }

  static List<Link> circuits(Section root, Map<String, Device> devices) {
    return root.context()
        .all(
            root.find(CIRCUITS).orElse(Map.of()).values(),
            circuit -> {
              circuit
                  .get(DEVICES)
                  .keySet()
                  .forEach(name -> InverterKeys.device(name, devices, circuit.at(DEVICES)));
              return new Link.Circuit(
                  circuit.self().name(), circuit.get(LIMIT), circuit.get(DEVICES));
            });
  }

  static void checkNeverFeeds(Value where, Map<String, Device> devices) {
    for (Device device : devices.values()) {
      if (device instanceof Storage store) {
        for (String name : store.rules().neverFeeds()) {
          Value key = where.under(store.name()).under(StorageKeys.NEVER_FEEDS.name());
          if (InverterKeys.device(name, devices, key).equals(store)) {
            throw key.error("a store cannot feed itself; name the other devices");
          }
        }
      }
    }
  }

  static Optional<Device> outage(Value grid, Map<String, Device> devices) {
    Value ranges = grid.under(GridKeys.OUTAGES.name());
    if (ranges.node() instanceof Node.Empty) {
      return Optional.empty();
    }
    if (devices.containsKey(Outage.NAME)) {
      throw ranges.error("outages have the column `outage.power_kw`; rename the device `outage`");
    }
    PlanCalendar calendar = grid.context().calendar();
    double[] isOut = new double[calendar.grid().slots()];
    for (List<Interval> times : GridKeys.OUTAGES.kind().read(ranges)) {
      times.forEach(
          time ->
              calendar
                  .outward(time)
                  .intersect(calendar.grid().all())
                  .slots()
                  .forEach(slot -> isOut[slot] = 1));
    }
    return Optional.of(new Outage(Series.of(isOut)));
  }
}
