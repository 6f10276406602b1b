package hems.study.montecarlo;

import hems.plan.Bill;
import hems.plan.Figures;
import hems.plan.Plan;
import hems.scenario.Scenario;
import java.util.EnumSet;
import java.util.Set;

/**
 * How one day went under one policy.
 *
 * @param adjustedCost the cost, less the change in stored energy at the day's mean buy price
 */
record DayOutcome(double cost, double adjustedCost, Set<Lapse> lapses, DayAmounts amounts) {
  static DayOutcome of(Scenario day, Plan plan) {
    Bill bill = Bill.of(day, plan);
    double cost = bill.cost();

    Set<Lapse> lapses = EnumSet.allOf(Lapse.class);
    lapses.removeIf(lapse -> !lapse.occursIn(day, plan));
    return new DayOutcome(
        cost, Figures.adjustedCost(day, plan, cost), lapses, DayAmounts.of(day, plan, bill));
  }
}
