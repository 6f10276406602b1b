package hems.audit;

import static hems.audit.finding.Quantity.KWH;

import hems.audit.finding.Findings;
import hems.audit.finding.Tolerance;
import hems.plan.Rule;
import hems.scenario.Storage;
import hems.scenario.time.Span;
import java.util.function.IntFunction;

/**
 * A store's level follows from its power, and stays between empty and full.
 *
 * <p>The check carries forward the range in which the unrounded level must lie. A tolerance for
 * each slot alone would let a level creep up by a rounding error a slot, all day long.
 */
final class LevelPhysics {
  /** A solver meets each slot's equation only this closely. */
  private static final double EQUATION_KWH = 2e-6;

  private final StoreColumns store;
  private final Storage storage;
  private final Findings findings;
  private final IntFunction<Double> kept;
  private final double[] unexplainedKwh;
  private final double[] undeliveredKwh;

  LevelPhysics(StoreColumns store, Findings findings) {
    this.store = store;
    this.findings = findings;
    storage = store.storage();
    kept = store.time().bySlot(hours -> Math.pow(1 - store.storage().selfDischarge(), hours));
    unexplainedKwh = new double[store.time().slots()];
    undeliveredKwh = new double[store.time().slots()];
  }

  void check() {
    follow();
    findings.eachSlot(
        Rule.LEVEL_CHANGE,
        KWH,
        0,
        slot -> Math.abs(unexplainedKwh[slot]),
        (amount, slot) ->
            "its level is "
                + amount
                + (unexplainedKwh[slot] > 0 ? " higher" : " lower")
                + " than its power leads to");
    double capacityKwh = storage.levels().capacityKwh();
    findings.eachSlot(
        Rule.CAPACITY,
        KWH,
        slot -> Math.max(-store.levelAfter(slot), store.levelAfter(slot) - capacityKwh),
        (amount, slot) ->
            store.levelAfter(slot) < 0
                ? "is " + amount + " below empty"
                : "holds " + amount + " more than its capacity of " + KWH.of(capacityKwh));
    storage.trips().forEach(this::delivery);
  }

  private void follow() {
    double low = store.levelAt(0);
    double high = low;
    for (int slot = 0; slot < unexplainedKwh.length; slot++) {
      double level = store.levelAfter(slot);
      double kw = store.kw(slot);
      low = Math.max(next(slot, low, kw - Tolerance.CELL) - EQUATION_KWH, level - Tolerance.CELL);
      high = Math.min(next(slot, high, kw + Tolerance.CELL) + EQUATION_KWH, level + Tolerance.CELL);
      if (low <= high) {
        continue;
      }
      explain(slot, level - next(slot, store.levelAt(slot), kw));
      low = level - Tolerance.CELL;
      high = level + Tolerance.CELL;
    }
  }

  /** A level that is too high during a trip means that the trip went without that energy. */
  private void explain(int slot, double surplusKwh) {
    double tripKwh = store.tripKwh(slot);
    if (tripKwh > 0 && surplusKwh > 0 && surplusKwh <= tripKwh + Tolerance.ofCells(2)) {
      undeliveredKwh[slot] = surplusKwh;
    } else {
      unexplainedKwh[slot] = surplusKwh;
    }
  }

  private double next(int slot, double levelKwh, double kw) {
    double storedKw =
        Math.max(0, kw) * storage.charge().efficiency()
            - Math.max(0, -kw) / storage.discharge().efficiency();
    double runningKw =
        Math.abs(store.kw(slot)) > Tolerance.CELL ? storage.rules().runningLossKw() : 0;
    return levelKwh * kept.apply(slot)
        + (storedKw - runningKw) * store.time().hours(slot)
        - store.tripKwh(slot);
  }

  private void delivery(Storage.Trip trip) {
    Span away = trip.away().intersect(store.time().all());
    double kwh = away.slots().mapToDouble(slot -> undeliveredKwh[slot]).sum();
    if (kwh > 0) {
      String what = "lacks " + KWH.of(kwh) + " of the trip's " + KWH.of(trip.energyKwh());
      findings.add(Rule.TRIP_ENERGY, away, kwh, KWH, what);
    }
  }
}
