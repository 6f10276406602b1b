package hems.optimise;

import static org.assertj.core.api.Assertions.assertThat;

import hems.audit.Audit;
import hems.input.Overrides;
import hems.input.ScenarioReader;
import hems.input.Source;
import hems.plan.Case;
import hems.plan.Column;
import hems.plan.Conflict;
import hems.plan.Outcome;
import hems.plan.Plan;
import hems.plan.Status;
import hems.scenario.Scenario;
import hems.simulate.Uncontrolled;
import java.util.List;
import java.util.stream.Stream;

/** Scenarios that are written as YAML in a test, and their plans. */
final class Houses {
  private Houses() {}

  static Scenario read(String yaml, String... settings) {
    Overrides overrides = Overrides.NONE;
    for (String setting : settings) {
      overrides = overrides.set(setting);
    }
    return new ScenarioReader().read(Source.text(yaml), overrides).scenario();
  }

  static Solved solved(String yaml, String... settings) {
    return Solved.of(read(yaml, settings), Case.FULL_CONTROL, Solved.EXACT);
  }

  static Solved byRule(String yaml, String... settings) {
    Scenario scenario = read(yaml, settings);
    Plan plan = Uncontrolled.plan(scenario);
    assertThat(Audit.verdict(scenario, Case.UNCONTROLLED, Status.SIMULATED, plan).faults())
        .isEmpty();
    return new Solved(scenario, Status.SIMULATED, plan);
  }

  static double[] column(Solved solved, String device, Column column) {
    return solved.plan().of(device).column(column).toArray();
  }

  /** The one conflict, once each of its remedies has been shown to make a plan possible. */
  static Conflict conflict(String yaml, String... settings) {
    Outcome outcome = Solved.outcome(read(yaml, settings), Case.FULL_CONTROL, Solved.EXACT);
    assertThat(outcome).isInstanceOf(Outcome.Impossible.class);
    List<Conflict> conflicts = ((Outcome.Impossible) outcome).conflicts();
    assertThat(conflicts).hasSize(1);
    for (Conflict.Remedy remedy : conflicts.get(0).remedies()) {
      Stream<String> changes =
          remedy.changes().stream().map(each -> each.origin().key() + "=" + each.value());
      solved(yaml, Stream.concat(Stream.of(settings), changes).toArray(String[]::new));
    }
    return conflicts.get(0);
  }

  static List<String> advice(Conflict conflict) {
    return conflict.remedies().stream().map(Conflict.Remedy::advice).toList();
  }
}
