package hems.study;

import hems.optimise.stochastic.TwoStage;
import hems.plan.Risk;
import hems.scenario.Scenario;
import hems.scenario.origin.Diagnostic;
import hems.scenario.random.RandomSeries;
import hems.scenario.random.Uncertainty;
import java.util.ArrayList;
import java.util.List;

/**
 * How a plan is made for many days at once.
 *
 * @param samples the number of days that are drawn for it
 */
public record Sampling(int samples, long seed, Risk risk) {
  /** What a user must know of a plan that is made in this way. */
  public static List<Diagnostic> warnings(Uncertainty uncertainty) {
    Scenario forecast = uncertainty.forecast();
    List<Diagnostic> warnings = new ArrayList<>();
    if (uncertainty.isEmpty()) {
      warnings.add(
          Diagnostic.of("no series or use has an `uncertainty`, so all drawn days are alike"));
    }
    for (RandomSeries series : uncertainty.series()) {
      if (!TwoStage.plansFor(series, forecast)) {
        warnings.add(
            new Diagnostic(
                forecast.origins().of(series.key()),
                "a plan takes this series as it is written; only `hems simulate` draws it, on the"
                    + " days that judge the plan"));
      }
    }
    return warnings;
  }
}
