package hems.simulate.device;

import hems.scenario.Storage;
import hems.scenario.StorePhysics;
import hems.scenario.time.Series;
import hems.scenario.time.Span;
import hems.scenario.time.TimeGrid;
import java.util.Arrays;

/** What a vehicle must hold so that charging at full power still serves all that comes later. */
public final class NeededLevels {
  private NeededLevels() {}

  /** The least level at each slot edge, the plan's end included; never above the ceiling. */
  public static Series of(Storage vehicle, TimeGrid time) {
    Storage.Levels levels = vehicle.levels();
    int slots = time.slots();
    double[] gainKwh = new double[slots];
    StorePhysics physics = vehicle.physics(time.slotHours());
    Arrays.fill(gainKwh, physics.after(0, vehicle.charge().maxKw()));
    double[] leastKwh = new double[slots + 1];
    for (Storage.Trip trip : vehicle.trips()) {
      Span away = trip.away().intersect(time.all());
      if (!away.isEmpty()) {
        Arrays.fill(gainKwh, away.from(), away.to(), -trip.energyKwh() / trip.away().length());
      }
      int edge = trip.away().from();
      if (edge >= 0 && edge <= slots) {
        leastKwh[edge] = Math.max(trip.leaveWithKwh(), levels.minKwh() + trip.energyKwh());
      }
    }

    for (int edge = slots; edge >= 0; edge--) {
      double forLater =
          edge == slots
              ? levels.finalKwh().orElse(0)
              : (leastKwh[edge + 1] - gainKwh[edge]) / physics.retention();
      double kwh = Math.max(leastKwh[edge], Math.max(levels.minKwh(), forLater));
      leastKwh[edge] = Math.min(kwh, levels.maxKwh());
    }
    return Series.of(leastKwh);
  }
}
