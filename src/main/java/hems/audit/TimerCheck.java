package hems.audit;

import hems.audit.finding.Check;
import hems.audit.finding.Quantity;
import hems.audit.finding.Subject;
import hems.plan.Case;
import hems.plan.Rule;
import hems.scenario.Storage;
import hems.scenario.StoreRules;
import hems.scenario.time.Series;

/** In the uncontrolled case a vehicle keeps to its timer, unless its charger must go on. */
record TimerCheck(Subject subject) implements Check {
  @Override
  public void run() {
    for (Storage vehicle : subject.scenario().devices(Storage.class)) {
      if (subject.planCase() == Case.UNCONTROLLED && vehicle.timer().isPresent()) {
        check(vehicle, subject.plan().of(vehicle).powerKw());
      }
    }
  }

  private void check(Storage vehicle, Series kw) {
    StoreRules.Charger charger = vehicle.rules().charger();
    if (charger.keepKw() == 0 && charger.switching().minOnSeconds() == 0) {
      subject
          .findings(vehicle.name())
          .eachSlot(
              Rule.UNCONTROLLED_STORAGE,
              Quantity.KW,
              slot -> vehicle.timerAllows(slot) ? 0 : kw.at(slot),
              (amount, slot) -> "charges " + amount + " while its timer is off");
    }
  }
}
