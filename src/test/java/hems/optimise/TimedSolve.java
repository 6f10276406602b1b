package hems.optimise;

import static org.assertj.core.api.Assertions.assertThat;

import hems.audit.Audit;
import hems.optimise.search.Planner;
import hems.optimise.search.Problem;
import hems.optimise.search.SolveOptions;
import hems.optimise.search.Stopwatch;
import hems.plan.Bill;
import hems.plan.Case;
import hems.plan.Outcome;
import hems.scenario.Scenario;
import hems.simulate.Uncontrolled;
import java.util.function.ToDoubleFunction;

/** One audited full-control solve, with the seconds that each stage took. */
public record TimedSolve(
    Outcome outcome,
    double objective,
    double build,
    double search,
    double tieBreak,
    double audit,
    double total) {
  public static TimedSolve of(Scenario scenario, SolveOptions options) {
    long start = System.nanoTime();
    Problem problem = new Problem(scenario, Case.FULL_CONTROL, Uncontrolled.plan(scenario));
    Planner planner = new Planner(problem, options);
    Outcome outcome = Optimiser.answer(problem, options, planner).outcome();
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
    ToDoubleFunction<Stopwatch.Stage> seconds =
        stage -> planner.stopwatch().spentOn(stage).toNanos() / 1e9;
    return new TimedSolve(
        outcome,
        objective,
        seconds.applyAsDouble(Stopwatch.Stage.BUILD),
        seconds.applyAsDouble(Stopwatch.Stage.SEARCH),
        seconds.applyAsDouble(Stopwatch.Stage.TIE_BREAK),
        (end - solved) / 1e9,
        (end - start) / 1e9);
  }

  public double gapPercent() {
    return outcome instanceof Outcome.Planned planned
        ? 100 * planned.gap().orElse(Double.NaN)
        : Double.NaN;
  }
}
