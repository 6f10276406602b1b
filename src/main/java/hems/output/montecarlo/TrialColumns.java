package hems.output.montecarlo;

import hems.output.format.Field;
import hems.plan.Bill;
import hems.plan.Status;
import hems.study.CaseResult;
import hems.study.montecarlo.DayAmounts;
import hems.study.montecarlo.Estimate;
import hems.study.montecarlo.InformationValue;
import hems.study.montecarlo.Lapse;
import hems.study.montecarlo.PolicyResult;
import hems.study.montecarlo.Strategy;
import hems.study.montecarlo.TrialResult;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** The figures of a policy, as its file and JSON have them. One that does not apply is NaN. */
final class TrialColumns {
  private static final Estimate UNKNOWN = new Estimate(Double.NaN, Double.NaN);

  private TrialColumns() {}

  static List<Field<PolicyResult>> of(TrialResult trial) {
    List<Field<PolicyResult>> columns = new ArrayList<>();
    columns.add(Field.text("policy", policy -> policy.strategy().label()));
    columns.add(Field.text("status", policy -> status(trial, policy).label()));
    columns.add(Field.number("days", PolicyResult::days));
    columns.addAll(estimate("cost", PolicyResult::cost));
    columns.add(Field.number("planned_cost", policy -> plannedCost(trial, policy)));
    columns.add(Field.number("adjusted_cost", PolicyResult::adjustedCost));
    columns.add(
        Field.number("saving_pct", policy -> 100 * policy.savingShare().orElse(Double.NaN)));
    columns.addAll(estimate("saving", policy -> saving(policy, Strategy.RULE_BASED)));
    columns.addAll(estimate("gain", policy -> saving(policy, Strategy.MEAN_VALUE)));
    columns.add(Field.number("cost_deviation", PolicyResult::deviation));
    for (int percent : PolicyResult.PERCENTS) {
      columns.add(Field.number("cost_p" + percent, policy -> percentile(policy, percent)));
    }
    columns.add(Field.number("worst_mean", PolicyResult::worstMean));
    for (Lapse lapse : Lapse.values()) {
      columns.add(Field.number(lapse.label() + "_broken_pct", policy -> percent(policy, lapse)));
    }
    for (InformationValue value : InformationValue.values()) {
      columns.addAll(estimate(value.column(), policy -> value.in(policy).orElse(UNKNOWN)));
    }
    for (Bill.Part part : Bill.Part.values()) {
      columns.add(Field.number(part.column(), policy -> policy.means().cost(part)));
    }
    for (DayAmounts.Energy energy : DayAmounts.Energy.values()) {
      columns.add(Field.number(energy.column(), policy -> policy.means().kwh(energy)));
    }
    return columns;
  }

  static double percentile(PolicyResult policy, int percent) {
    return policy.percentiles().getOrDefault(percent, Double.NaN);
  }

  static double percent(PolicyResult policy, Lapse lapse) {
    return 100 * policy.lapses().getOrDefault(lapse, Double.NaN);
  }

  private static List<Field<PolicyResult>> estimate(
      String name, Function<PolicyResult, Estimate> of) {
    return List.of(
        Field.number(name, policy -> of.apply(policy).mean()),
        Field.number(name + "_low", policy -> of.apply(policy).low()),
        Field.number(name + "_high", policy -> of.apply(policy).high()));
  }

  private static Estimate saving(PolicyResult policy, Strategy against) {
    return policy.savings().getOrDefault(against, UNKNOWN);
  }

  private static Status status(TrialResult trial, PolicyResult policy) {
    CaseResult planned = trial.plans().get(policy.strategy());
    return planned == null ? Status.SIMULATED : planned.status();
  }

  private static double plannedCost(TrialResult trial, PolicyResult policy) {
    return trial.plans().get(policy.strategy()) instanceof CaseResult.Audited planned
        ? planned.figures().cost()
        : Double.NaN;
  }
}
