package hems.audit;

import static hems.audit.finding.Quantity.KW;

import hems.audit.finding.Check;
import hems.audit.finding.Findings;
import hems.audit.finding.Subject;
import hems.audit.finding.Tolerance;
import hems.plan.Case;
import hems.plan.Rule;
import hems.scenario.Link;
import hems.scenario.Storage;

/** A battery or a vehicle: its power here, and its level in the two checks that this one calls. */
record StorageCheck(Subject subject, Storage storage) implements Check {
  @Override
  public void run() {
    StoreColumns store = StoreColumns.of(storage, subject);
    Findings findings = subject.findings(storage.name());
    ratings(findings, store);
    findings.eachSlot(
        Rule.POWER_WHILE_AWAY,
        KW,
        slot -> store.isAway(slot) ? Math.abs(store.kw(slot)) : 0,
        (amount, slot) -> verb(store, slot) + amount + " while it is away");
    if (subject.planCase() == Case.UNCONTROLLED) {
      habit(findings, store);
    } else if (storage.isAdaptive()) {
      new ThresholdCheck(subject, store, findings).check();
    }
    new LevelPhysics(store, findings).check();
    new LevelRequests(store, findings).check();
  }

  private void ratings(Findings findings, StoreColumns store) {
    findings.eachSlot(
        Rule.POWER_RATING,
        KW,
        slot -> Math.abs(store.kw(slot)) - flow(store, slot).maxKw(),
        (amount, slot) ->
            verb(store, slot) + amount + " above its " + KW.of(flow(store, slot).maxKw()));
    findings.eachSlot(
        Rule.LEAST_POWER,
        KW,
        slot -> {
          double kw = Math.abs(store.kw(slot));
          return kw <= Tolerance.CELL ? 0 : flow(store, slot).minKw() - kw;
        },
        (amount, slot) ->
            verb(store, slot)
                + amount
                + " below its least power of "
                + KW.of(flow(store, slot).minKw()));
  }

  private void habit(Findings findings, StoreColumns store) {
    findings.eachSlot(
        Rule.UNCONTROLLED_STORAGE,
        KW,
        slot ->
            switch (storage.uncontrolled()) {
              case IDLE -> Math.abs(store.kw(slot));
              case CHARGE_ON_ARRIVAL -> -store.kw(slot);
              case SELF_CONSUMPTION -> tradedKw(store, slot);
            },
        (amount, slot) ->
            verb(store, slot) + amount + " that its rule for the uncontrolled case would not");
  }

  /**
   * What a battery charges from the grid or discharges into it. Behind an inverter it may charge
   * while the house imports, since it catches what would be clipped.
   */
  private double tradedKw(StoreColumns store, int slot) {
    double discharged = Math.min(-store.kw(slot), subject.plan().exportKw().at(slot));
    double charged = Math.min(store.kw(slot), subject.plan().importKw().at(slot));
    boolean hasInverter =
        subject.scenario().links(Link.Inverter.class).stream()
            .anyMatch(inverter -> inverter.devices().contains(storage.name()));
    return hasInverter ? discharged : Math.max(discharged, charged);
  }

  private Storage.Flow flow(StoreColumns store, int slot) {
    return store.kw(slot) < 0 ? storage.discharge() : storage.charge();
  }

  private static String verb(StoreColumns store, int slot) {
    return store.kw(slot) < 0 ? "discharges " : "charges ";
  }
}
