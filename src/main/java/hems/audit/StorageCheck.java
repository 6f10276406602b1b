package hems.audit;

import static hems.audit.finding.Quantity.KW;

import hems.audit.finding.Check;
import hems.audit.finding.Findings;
import hems.audit.finding.Subject;
import hems.plan.Case;
import hems.plan.Rule;
import hems.scenario.Storage;
import hems.scenario.StoreRules;
import java.util.function.IntPredicate;

/** A battery or a vehicle: its power here, and its level in the two checks that this one calls. */
record StorageCheck(Subject subject, Storage storage) implements Check {
  @Override
  public void run() {
    StoreColumns store = StoreColumns.of(storage, subject);
    Findings findings = subject.findings(storage.name());
    new ChargerCheck(store, findings).check();
    findings.eachSlot(
        Rule.POWER_WHILE_AWAY,
        KW,
        slot -> store.isAway(slot) ? Math.abs(store.kw(slot)) : 0,
        (amount, slot) -> store.verb(slot) + amount + " while it is away");
    if (subject.planCase() == Case.UNCONTROLLED) {
      habit(findings, store);
    } else if (storage.isAdaptive()) {
      new ThresholdCheck(subject, store, findings).check();
    }
    new LevelPhysics(store, findings).check();
    new LevelRequests(subject, store, findings).check();
  }

  private void habit(Findings findings, StoreColumns store) {
    IntPredicate gridIsOut = subject.scenario().gridIsOut();
    findings.eachSlot(
        Rule.UNCONTROLLED_STORAGE,
        KW,
        slot ->
            gridIsOut.test(slot)
                ? 0
                : switch (storage.uncontrolled()) {
                  case IDLE -> hasDeadlines() ? -store.kw(slot) : Math.abs(store.kw(slot));
                  case CHARGE_ON_ARRIVAL -> -store.kw(slot);
                  case SELF_CONSUMPTION -> tradedKw(store, slot);
                },
        (amount, slot) ->
            store.verb(slot) + amount + " that its rule for the uncontrolled case would not");
  }

  /**
   * What a battery charges from the grid or discharges into it. Behind an inverter it may charge
   * while the house imports, since it catches what would be clipped.
   */
  private double tradedKw(StoreColumns store, int slot) {
    double discharged = Math.min(-store.kw(slot), subject.plan().exportKw().at(slot));
    double charged = Math.min(store.kw(slot), subject.plan().importKw().at(slot));
    return subject.scenario().isSharedLimitOn(storage) || hasDeadlines()
        ? discharged
        : Math.max(discharged, charged);
  }

  /** It may buy at the last moment for a floor that rises, or a level that it must reach. */
  private boolean hasDeadlines() {
    return !storage.rules().reach().isEmpty()
        || storage.rules().varying().containsKey(StoreRules.Bound.MIN_LEVEL);
  }
}
