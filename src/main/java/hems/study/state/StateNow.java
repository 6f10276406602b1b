package hems.study.state;

import hems.plan.Column;
import hems.scenario.Device;
import hems.scenario.Drive;
import hems.scenario.EnergyStore;
import hems.scenario.HeatStore;
import hems.scenario.StorePhysics;
import hems.scenario.Thermal;
import hems.scenario.ThermalStep;
import hems.scenario.time.Series;
import hems.scenario.time.TimeGrid;
import hems.study.replay.Carryover;
import hems.study.saved.ScheduleColumns;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;

/**
 * Levels and temperatures inside a slot that has begun: those from which the earlier plan's powers
 * end the slot as that plan said.
 *
 * @param time of the new plan
 */
record StateNow(HouseRecord house, TimeGrid time) {
  /** Each round leaves of a mass's error the share that the mass forgets in the slot. */
  private static final int ROUNDS = 40;

  /** By column; NaN where the earlier plan does not reach. */
  Map<Column, Double> of(Device device) {
    Map<Column, Double> states = new EnumMap<>(Column.class);
    if (device instanceof EnergyStore store) {
      states.put(Column.LEVEL_KWH, levelKwh(store));
    } else if (device instanceof Thermal thermal) {
      double[] degrees = temperaturesC(thermal);
      for (int mass = 0; mass < degrees.length; mass++) {
        states.put(Column.temperatureOf(mass), degrees[mass]);
      }
    }
    states.replaceAll((column, value) -> Double.isNaN(value) ? planned(device, column, -1) : value);
    return states;
  }

  private double levelKwh(EnergyStore store) {
    double kw =
        store instanceof HeatStore
            ? planned(store, Column.HEAT_KW, 0)
            : house.devices().number(ScheduleColumns.power(store.name()), 0);
    StorePhysics physics = store.physics(time.hours(0));
    double atHomeKwh =
        (planned(store, Column.LEVEL_KWH, 0) - physics.after(0, kw)) / physics.retention();
    double drainKwh =
        store.trips().stream()
            .filter(trip -> trip.away().contains(0))
            .mapToDouble(trip -> trip.energyKwh() * time.shareLeft(0) / trip.away().length())
            .sum();
    // A trip that the earlier plan did not know has taken nothing yet.
    double beforeKwh =
        before(
            store, Column.LEVEL_KWH, store.key() + ".initial_level", store.levels().initialKwh());
    double kwh =
        Math.min(atHomeKwh + drainKwh / physics.retention(), Math.max(atHomeKwh, beforeKwh));
    return Math.max(0, kwh);
  }

  private double[] temperaturesC(Thermal device) {
    ThermalStep step = new ThermalStep(device, time.hours(0));
    int masses = device.masses().size();
    double[] intoKw = new double[masses];
    device.solarKw().ifPresent(offered -> intoKw[0] = planned(device, Column.SOLAR_KW, 0));
    for (Drive drive : device.drives()) {
      intoKw[device.massOf(drive)] += drive.sign() * planned(device, Column.outputOf(drive), 0);
    }
    double[] endC =
        Series.of(masses, mass -> planned(device, Column.temperatureOf(mass), 0)).toArray();
    double[] nowC = endC.clone();
    // Inverting the step outright would magnify the file's rounding in a mass that forgets fast.
    for (int round = 0; round < ROUNDS; round++) {
      double[] reachedC = step.coast(nowC, 0);
      for (int mass = 0; mass < masses; mass++) {
        for (int other = 0; other < masses; other++) {
          reachedC[mass] += step.rise(mass, other) * intoKw[other];
        }
        nowC[mass] += endC[mass] - reachedC[mass];
      }
    }
    // Likewise, a bath or a frost that the earlier plan did not know has had no effect yet.
    Thermal.Mass body = device.masses().get(0);
    double beforeC =
        before(device, Column.TEMPERATURE_C, Carryover.temperatureKey(device, 0), body.initialC());
    double movedK =
        Arrays.stream(intoKw).map(Math::abs).sum() * time.goneSeconds() / 3600 / body.kwhPerK();
    nowC[0] =
        Math.max(
            Math.min(beforeC, endC[0]) - movedK,
            Math.min(Math.max(beforeC, endC[0]) + movedK, nowC[0]));
    return nowC;
  }

  /** The last state that is known: as it was stated in this slot, or at the slot's start. */
  private double before(Device device, Column column, String key, double stated) {
    double carried = planned(device, column, -1);
    return Double.isNaN(carried) || house.statedAt(key) >= 0 ? stated : carried;
  }

  private double planned(Device device, Column column, int slot) {
    return house.devices().number(ScheduleColumns.of(device.name(), column), slot);
  }
}
