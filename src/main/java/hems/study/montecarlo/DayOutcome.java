package hems.study.montecarlo;

import hems.plan.Bill;
import hems.plan.Column;
import hems.plan.Plan;
import hems.scenario.Scenario;
import hems.scenario.Series;
import hems.scenario.Storage;
import java.util.EnumSet;
import java.util.Set;

/**
 * How one day went under one policy.
 *
 * @param adjustedCost the cost, less the change in stored energy at the day's mean buy price
 */
record DayOutcome(double cost, double adjustedCost, Set<Lapse> lapses) {
  static DayOutcome of(Scenario day, Plan plan) {
    double cost = Bill.of(day, plan).cost();
    double storedKwh = 0;
    for (Storage store : day.devices(Storage.class)) {
      Series levelKwh = plan.of(store).column(Column.LEVEL_KWH);
      storedKwh += levelKwh.at(levelKwh.size() - 1) - store.levels().initialKwh();
    }
    Set<Lapse> lapses = EnumSet.allOf(Lapse.class);
    lapses.removeIf(lapse -> !lapse.occursIn(day, plan));
    return new DayOutcome(cost, cost - storedKwh * day.grid().buy().mean(), lapses);
  }
}
