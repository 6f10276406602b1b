package hems.study.montecarlo;

import hems.numeric.Epsilon;
import hems.plan.Column;
import hems.plan.Plan;
import hems.plan.PlannedRun;
import hems.scenario.Comfort;
import hems.scenario.EnergyStore;
import hems.scenario.Link;
import hems.scenario.Reach;
import hems.scenario.Scenario;
import hems.scenario.Storage;
import hems.scenario.Thermal;
import hems.scenario.time.Series;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** What may go wrong on a day. These checks are far quicker than the audit, and give no reasons. */
public enum Lapse {
  /** Import, export or a circuit is above its limit, hard or soft. */
  LIMIT {
    @Override
    boolean occursIn(Scenario day, Plan plan) {
      return exceeds(plan.importKw(), day.grid().importLimit().kw())
          || exceeds(plan.exportKw(), day.grid().exportLimit().kw())
          || day.links(Link.Circuit.class).stream()
              .anyMatch(circuit -> isOverloaded(circuit, day, plan));
    }
  },
  /** A room, tank or fridge ends a slot outside its band, hard or soft. */
  COMFORT {
    @Override
    boolean occursIn(Scenario day, Plan plan) {
      return day.devices(Thermal.class).stream()
          .anyMatch(
              device -> isOutside(device.comfort(), plan.of(device).column(Column.TEMPERATURE_C)));
    }
  },
  /** A run is left out, or a store or a tank is short at a time that was asked for. */
  REQUEST {
    @Override
    boolean occursIn(Scenario day, Plan plan) {
      return plan.runs().stream().anyMatch(PlannedRun::isLeftOut)
          || day.devices(EnergyStore.class).stream()
              .anyMatch(store -> isShort(store, plan.of(store).column(Column.LEVEL_KWH)))
          || day.devices(Storage.class).stream()
              .anyMatch(
                  store ->
                      misses(
                          store.rules().reach(),
                          store.levels().initialKwh(),
                          plan.of(store).column(Column.LEVEL_KWH)))
          || day.devices(Thermal.class).stream()
              .anyMatch(
                  tank ->
                      misses(
                          tank.comfort().reach(),
                          tank.initialC()[0],
                          plan.of(tank).column(Column.TEMPERATURE_C)));
    }
  };

  abstract boolean occursIn(Scenario day, Plan plan);

  /** The name in files. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  private static boolean exceeds(Series values, Series limits) {
    for (int slot = 0; slot < values.size(); slot++) {
      if (values.at(slot) > limits.at(slot) + Epsilon.MATERIAL) {
        return true;
      }
    }
    return false;
  }

  private static boolean isOverloaded(Link.Circuit circuit, Scenario day, Plan plan) {
    List<Series> sharesKw =
        day.devices().stream()
            .filter(device -> circuit.shares().containsKey(device.name()))
            .map(
                device ->
                    plan.of(device)
                        .powerKw()
                        .map(kw -> kw * circuit.shares().getOrDefault(device.name(), 0.0)))
            .toList();
    return exceeds(Series.sum(day.time().slots(), sharesKw).map(Math::abs), circuit.limitKw());
  }

  private static boolean misses(List<Reach> asked, double initial, Series atSlotEnds) {
    return asked.stream()
        .anyMatch(
            reach ->
                IntStream.rangeClosed(reach.firstEdge(), reach.lastEdge())
                    .mapToDouble(edge -> edge == 0 ? initial : atSlotEnds.at(edge - 1))
                    .allMatch(value -> value < reach.least() - Epsilon.MATERIAL));
  }

  private static boolean isOutside(Comfort band, Series degrees) {
    for (int slot = 0; slot < degrees.size(); slot++) {
      if (degrees.at(slot) < band.lowestAfter(slot) - Epsilon.MATERIAL
          || degrees.at(slot) > band.highestAfter(slot) + Epsilon.MATERIAL) {
        return true;
      }
    }
    return false;
  }

  private static boolean isShort(EnergyStore store, Series levelKwh) {
    Storage.Levels levels = store.levels();
    for (Storage.Trip trip : store.trips()) {
      int edge = trip.away().from();
      if (edge >= 0 && edge <= levelKwh.size()) {
        double kwh = edge == 0 ? levels.initialKwh() : levelKwh.at(edge - 1);
        if (kwh
            < Math.max(trip.leaveWithKwh(), levels.minKwh() + trip.energyKwh())
                - Epsilon.MATERIAL) {
          return true;
        }
      }
    }
    return levelKwh.at(levelKwh.size() - 1) < levels.finalKwh().orElse(0) - Epsilon.MATERIAL;
  }
}
