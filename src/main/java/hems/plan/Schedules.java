package hems.plan;

import hems.scenario.Boiler;
import hems.scenario.Chp;
import hems.scenario.Controllable;
import hems.scenario.Device;
import hems.scenario.Drive;
import hems.scenario.HeatLoad;
import hems.scenario.HeatStore;
import hems.scenario.Thermal;
import hems.scenario.time.Series;
import hems.scenario.time.TimeGrid;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Lays out the columns of the devices that have more than a power. */
public final class Schedules {
  private Schedules() {}

  /**
   * A thermal device's columns.
   *
   * @param takenKw by each of its drives
   * @param temperaturesC of each of its masses
   */
  public static DeviceSchedule ofThermal(
      Thermal device, List<Series> takenKw, Series solarKw, List<Series> temperaturesC) {
    int slots = solarKw.size();
    Map<Column, Series> columns = new EnumMap<>(Column.class);
    double[] electricKw = new double[slots];
    for (int i = 0; i < takenKw.size(); i++) {
      Drive drive = device.drives().get(i);
      Series kw = takenKw.get(i);
      columns.put(Column.outputOf(drive), Series.of(slots, t -> kw.at(t) * drive.cop().at(t)));
      if (drive.isElectric()) {
        Arrays.setAll(electricKw, slot -> electricKw[slot] + kw.at(slot));
      } else {
        columns.put(Column.HEAT_KW, kw);
      }
    }
    for (int mass = 0; mass < temperaturesC.size(); mass++) {
      columns.put(Column.temperatureOf(mass), temperaturesC.get(mass));
    }
    if (device.solarKw().isPresent()) {
      columns.put(Column.SOLAR_KW, solarKw);
    }
    return new DeviceSchedule(device.name(), Series.of(electricKw), columns, List.of());
  }

  public static DeviceSchedule ofBoiler(Boiler boiler, Series heatKw) {
    Series takenKw = Series.of(heatKw.size(), t -> heatKw.at(t) / boiler.efficiency().at(t));
    Series suppliedKw = heatKw.map(kw -> 0 - kw);
    return boiler.burnsGas()
        ? withoutPower(boiler, Map.of(Column.HEAT_KW, suppliedKw, Column.GAS_KW, takenKw))
        : new DeviceSchedule(boiler.name(), takenKw, Map.of(Column.HEAT_KW, suppliedKw), List.of());
  }

  public static DeviceSchedule ofChp(Chp chp, List<Chp.Point> points) {
    int slots = points.size();
    return new DeviceSchedule(
        chp.name(),
        Series.of(slots, slot -> 0 - points.get(slot).powerKw()),
        Map.of(
            Column.HEAT_KW, Series.of(slots, slot -> 0 - points.get(slot).heatKw()),
            Column.GAS_KW, Series.of(slots, slot -> points.get(slot).gasKw())),
        List.of());
  }

  public static DeviceSchedule ofHeatStore(HeatStore store, Series heatKw, Series levelKwh) {
    return withoutPower(store, Map.of(Column.HEAT_KW, heatKw, Column.LEVEL_KWH, levelKwh));
  }

  public static DeviceSchedule ofHeatLoad(HeatLoad load, Series heatKw) {
    return withoutPower(load, Map.of(Column.HEAT_KW, heatKw));
  }

  public static DeviceSchedule ofAppliance(
      Controllable appliance, List<PlannedRun> runs, TimeGrid time) {
    DeviceSchedule plain = DeviceSchedule.ofRuns(appliance.name(), runs, time);
    if (appliance.fill().isEmpty()) {
      return plain;
    }
    List<Integer> starts =
        runs.stream()
            .filter(planned -> !planned.isLeftOut() && planned.run().progress().isEmpty())
            .map(PlannedRun::startSlot)
            .toList();
    Series percent = appliance.fill().get().levels(starts, time).map(share -> 100 * share);
    return new DeviceSchedule(
        appliance.name(), plain.powerKw(), Map.of(Column.FILL_PCT, percent), plain.modes());
  }

  private static DeviceSchedule withoutPower(Device device, Map<Column, Series> columns) {
    int slots = columns.values().iterator().next().size();
    return new DeviceSchedule(device.name(), Series.constant(slots, 0), columns, List.of());
  }
}
