package hems.optimise;

import static org.assertj.core.api.Assertions.assertThat;

import hems.audit.Audit;
import hems.optimise.search.Problem;
import hems.optimise.search.SolveOptions;
import hems.plan.Bill;
import hems.plan.Case;
import hems.plan.Outcome;
import hems.scenario.Scenario;
import hems.simulate.Uncontrolled;

/** One audited full-control solve, with the seconds that its audit and the whole took. */
public record TimedSolve(Outcome outcome, double objective, double audit, double total) {
  public static TimedSolve of(Scenario scenario, SolveOptions options) {
    long start = System.nanoTime();
    Problem problem = new Problem(scenario, Case.FULL_CONTROL, Uncontrolled.plan(scenario));

    Outcome outcome = Optimiser.answer(problem, options).outcome();
    long solved = System.nanoTime();
    double objective = Double.NaN;
    if (outcome instanceof Outcome.Planned planned) {
      assertThat(
              Audit.verdict(scenario, Case.FULL_CONTROL, planned.status(), planned.plan()).faults())
          .as(scenario.name())
          .isEmpty();
      objective = Bill.of(scenario, planned.plan()).objective();
    }
    long end = System.nanoTime();
    return new TimedSolve(outcome, objective, (end - solved) / 1e9, (end - start) / 1e9);
  }

  public double gapPercent() {
    return outcome instanceof Outcome.Planned planned
        ? 100 * planned.gap().orElse(Double.NaN)
        : Double.NaN;
  }
}
