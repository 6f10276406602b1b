package hems.output.montecarlo;

import hems.study.CaseResult;
import hems.study.montecarlo.Estimate;
import hems.study.montecarlo.Lapse;
import hems.study.montecarlo.PolicyResult;
import hems.study.montecarlo.Strategy;
import hems.study.montecarlo.TrialResult;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** The figures of a policy, as its file and JSON have them. One that does not apply is NaN. */
final class TrialColumns {
  private static final Estimate UNKNOWN = new Estimate(Double.NaN, Double.NaN);

  record Column(String name, ToDoubleFunction<PolicyResult> value) {}

  private TrialColumns() {}

  static List<Column> of(TrialResult trial) {
    List<Column> columns = new ArrayList<>();
    columns.add(new Column("days", PolicyResult::days));
    columns.addAll(estimate("cost", PolicyResult::cost));
    columns.add(new Column("planned_cost", policy -> plannedCost(trial, policy)));
    columns.add(new Column("adjusted_cost", PolicyResult::adjustedCost));
    columns.add(new Column("saving_pct", policy -> 100 * policy.savingShare().orElse(Double.NaN)));
    columns.addAll(estimate("saving", policy -> saving(policy, Strategy.RULE_BASED)));
    columns.addAll(estimate("gain", policy -> saving(policy, Strategy.MEAN_VALUE)));
    columns.add(new Column("cost_deviation", PolicyResult::deviation));
    for (int percent : PolicyResult.PERCENTS) {
      columns.add(new Column("cost_p" + percent, policy -> percentile(policy, percent)));
    }
    columns.add(new Column("worst_mean", PolicyResult::worstMean));
    for (Lapse lapse : Lapse.values()) {
      columns.add(new Column(lapse.label() + "_broken_pct", policy -> percent(policy, lapse)));
    }
    return columns;
  }

  static double percentile(PolicyResult policy, int percent) {
    return policy.percentiles().getOrDefault(percent, Double.NaN);
  }

  static double percent(PolicyResult policy, Lapse lapse) {
    return 100 * policy.lapses().getOrDefault(lapse, Double.NaN);
  }

  private static List<Column> estimate(String name, Function<PolicyResult, Estimate> of) {
    return List.of(
        new Column(name, policy -> of.apply(policy).mean()),
        new Column(name + "_low", policy -> of.apply(policy).low()),
        new Column(name + "_high", policy -> of.apply(policy).high()));
  }

  private static Estimate saving(PolicyResult policy, Strategy against) {
    return policy.savings().getOrDefault(against, UNKNOWN);
  }

  private static double plannedCost(TrialResult trial, PolicyResult policy) {
    return trial.plans().get(policy.strategy()) instanceof CaseResult.Audited planned
        ? planned.figures().cost()
        : Double.NaN;
  }
}
