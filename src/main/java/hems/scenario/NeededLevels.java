package hems.scenario;

import hems.scenario.time.Series;
import hems.scenario.time.TimeGrid;
import java.util.function.IntFunction;

/** What a store must hold so that charging at full power still serves all that comes later. */
public final class NeededLevels {
  private NeededLevels() {}

  /** The least level at each slot edge, the plan's end included; never above the ceiling. */
  public static Series of(Storage store, TimeGrid time) {
    Storage.Levels levels = store.levels();
    int slots = time.slots();
    IntFunction<StorePhysics> bySlot = time.bySlot(store::physics);
    double[] drainKwh = Series.constant(slots, Double.NaN).toArray();
    double[] leastKwh = new double[slots + 1];
    for (Storage.Trip trip : store.trips()) {
      trip.away()
          .intersect(time.all())
          .slots()
          .forEach(
              slot ->
                  drainKwh[slot] = trip.energyKwh() / trip.away().length() * time.shareLeft(slot));
      int edge = trip.away().from();
      if (edge >= 0 && edge <= slots) {
        leastKwh[edge] = Math.max(trip.leaveWithKwh(), levels.minKwh() + trip.energyKwh());
      }
    }
    for (Reach reach : store.rules().reach()) {
      leastKwh[reach.lastEdge()] = Math.max(leastKwh[reach.lastEdge()], reach.least());
    }
    double forLater = levels.finalKwh().orElse(0);
    for (int edge = slots; edge > 0; edge--) {
      int slot = edge - 1;
      StorePhysics physics = bySlot.apply(slot);
      leastKwh[edge] =
          Math.min(
              store.highestAfter(slot),
              Math.max(leastKwh[edge], Math.max(store.lowestAfter(slot), forLater)));
      double gainKwh =
          Double.isNaN(drainKwh[slot])
              ? physics.after(0, sureKw(store, slot, leastKwh[edge]))
              : -drainKwh[slot];
      forLater = (leastKwh[edge] - gainKwh) / physics.retention();
    }
    leastKwh[0] =
        Math.min(store.maxKwhIn(0), Math.max(leastKwh[0], Math.max(store.minKwhIn(0), forLater)));
    return Series.of(leastKwh);
  }

  /** The power that it can count on in a slot that ends at a level. */
  private static double sureKw(Storage store, int slot, double kwh) {
    double kw = store.mostChargeKw(slot);
    if (store.isPlain()) {
      return kw;
    }
    kw = store.chargeRanges(slot).stream().mapToDouble(Rating::maxKw).max().orElse(0);
    return store.rules().charger().curve().stream()
        .filter(taper -> taper.aboveKwh() < kwh)
        .mapToDouble(StoreRules.Taper::kw)
        .reduce(kw, Math::min);
  }
}
