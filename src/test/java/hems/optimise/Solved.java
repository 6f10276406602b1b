package hems.optimise;

import static org.assertj.core.api.Assertions.assertThat;

import hems.audit.Audit;
import hems.optimise.search.SolveOptions;
import hems.plan.Bill;
import hems.plan.Case;
import hems.plan.Column;
import hems.plan.Outcome;
import hems.plan.Plan;
import hems.plan.Status;
import hems.scenario.Scenario;
import hems.simulate.Uncontrolled;
import hems.testing.HouseBuilder;
import java.time.Duration;
import java.util.Optional;

/** A full-control plan that has passed the audit. */
record Solved(Scenario scenario, Status status, Plan plan) {
  static final SolveOptions EXACT =
      new SolveOptions(0, 0, Duration.ofMinutes(1), Optional.empty(), false);
  static final SolveOptions BEST_EFFORT =
      new SolveOptions(0, 0, Duration.ofMinutes(1), Optional.empty(), true);

  static Outcome outcome(Scenario scenario, Case planCase, SolveOptions options) {
    return Optimiser.optimise(scenario, planCase, Uncontrolled.plan(scenario), options);
  }

  static Solved of(HouseBuilder house) {
    return of(house.build(), Case.FULL_CONTROL, EXACT);
  }

  static Solved of(Scenario scenario, Case planCase, SolveOptions options) {
    Outcome outcome = outcome(scenario, planCase, options);
    assertThat(outcome).isInstanceOf(Outcome.Planned.class);
    Plan plan = ((Outcome.Planned) outcome).plan();
    assertThat(Audit.verdict(scenario, planCase, outcome.status(), plan).faults()).isEmpty();
    return new Solved(scenario, outcome.status(), plan);
  }

  double cost() {
    return Bill.of(scenario, plan).cost();
  }

  double peak() {
    return plan.importKw().max();
  }

  double[] power(String device) {
    return plan.of(device).powerKw().toArray();
  }

  double[] level(String device) {
    return plan.of(device).column(Column.LEVEL_KWH).toArray();
  }
}
