package hems.audit;

import hems.audit.finding.Findings;
import hems.audit.finding.Quantity;
import hems.audit.finding.Tolerance;
import hems.plan.Rule;
import hems.scenario.Storage;
import hems.scenario.StoreRules;
import java.util.List;

/**
 * A store's power is one that it has: by its ratings, its steps, its curve and its switching rules.
 */
record ChargerCheck(StoreColumns store, Findings findings) {
  void check() {
    Storage storage = store.storage();
    StoreRules.Charger charger = storage.rules().charger();
    findings.eachSlot(
        Rule.POWER_RATING,
        Quantity.KW,
        slot -> Math.abs(store.kw(slot)) - mostKw(slot),
        (amount, slot) -> store.verb(slot) + amount + " above its " + Quantity.KW.of(mostKw(slot)));
    findings.eachSlot(
        Rule.LEAST_POWER,
        Quantity.KW,
        slot -> isRestingOrStopping(slot) ? 0 : leastKw(slot) - Math.abs(store.kw(slot)),
        (amount, slot) ->
            store.verb(slot)
                + amount
                + " below its least power of "
                + Quantity.KW.of(leastKw(slot)));
    if (!charger.steps().isEmpty()) {
      findings.eachSlot(
          Rule.CHARGE_STEPS,
          Quantity.KW,
          this::offStepKw,
          (amount, slot) -> "charges " + amount + " off the nearest of its charge_steps");
    }
    if (!charger.curve().isEmpty()) {
      double slowestKw =
          charger.curve().stream().mapToDouble(StoreRules.Taper::kw).min().orElseThrow();
      findings.eachSlot(
          Rule.CHARGE_CURVE,
          Quantity.MINUTES,
          60 * Tolerance.ofCells(4) / slowestKw,
          slot ->
              store.kw(slot) > Tolerance.CELL
                  ? 60 * (hoursOnCurve(slot) - store.time().hours(slot))
                  : 0,
          (amount, slot) -> "charges what would take " + amount + " longer on its charge_curve");
    }
    if (charger.keepKw() > 0) {
      findings.eachSlot(
          Rule.KEEP_CHARGING,
          Quantity.KW,
          slot -> store.isAway(slot) || endsFull(slot) ? 0 : storage.keepKw(slot) - store.kw(slot),
          (amount, slot) ->
              "is plugged in and not full, but charges " + amount + " below its keep_charging");
    }
    if (!charger.switching().isFree()) {
      new MachineRules(findings, store.time(), store.powerKw()).switching(charger.switching());
    }
  }

  private double mostKw(int slot) {
    return store.kw(slot) < 0
        ? store.storage().mostDischargeKw(slot)
        : store.storage().mostChargeKw(slot);
  }

  /** A fixed rate is the slot's own rating. */
  private double leastKw(int slot) {
    Storage.Flow flow = store.kw(slot) < 0 ? store.storage().discharge() : store.storage().charge();
    return flow.minKw() >= flow.maxKw() ? mostKw(slot) : flow.minKw();
  }

  /**
   * Charging stops part-way through the slot that fills it, and a curve may undercut the charger.
   */
  private boolean isRestingOrStopping(int slot) {
    double kw = store.kw(slot);
    boolean tapers = store.levelAfter(slot) >= store.storage().tapersAboveKwh() - Tolerance.CELL;
    return Math.abs(kw) <= Tolerance.CELL || (kw > 0 && (endsFull(slot) || tapers));
  }

  private boolean endsFull(int slot) {
    return store.levelAfter(slot) >= store.storage().highestAfter(slot) - Tolerance.CELL;
  }

  private double offStepKw(int slot) {
    double kw = store.kw(slot);
    return kw < 0 || isRestingOrStopping(slot)
        ? 0
        : store.storage().rules().charger().steps().stream()
            .mapToDouble(step -> Math.max(step.minKw() - kw, kw - step.maxKw()))
            .min()
            .orElseThrow();
  }

  /** What is lost on the way counts at full power. */
  private double hoursOnCurve(int slot) {
    Storage storage = store.storage();
    double ratedKw = Math.max(Tolerance.CELL, storage.mostChargeKw(slot));
    double storedKwh = store.kw(slot) * store.time().hours(slot) * storage.charge().efficiency();
    double kwhPerKw = storedKwh / ratedKw;
    List<StoreRules.Taper> curve = storage.rules().charger().curve();
    for (int i = 0; i < curve.size(); i++) {
      double upToKwh =
          i + 1 < curve.size() ? curve.get(i + 1).aboveKwh() : Double.POSITIVE_INFINITY;
      double withinKwh =
          Math.min(upToKwh, store.levelAfter(slot))
              - Math.max(curve.get(i).aboveKwh(), store.levelAt(slot));
      kwhPerKw += Math.max(0, withinKwh) * (1 / Math.min(ratedKw, curve.get(i).kw()) - 1 / ratedKw);
    }
    return kwhPerKw / storage.charge().efficiency();
  }
}
