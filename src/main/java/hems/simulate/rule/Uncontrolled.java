package hems.simulate.rule;

import hems.plan.Plan;
import hems.scenario.Scenario;
import hems.simulate.Policy;
import hems.simulate.engine.Bus;
import hems.simulate.engine.Simulation;
import java.util.Optional;

/**
 * The house as it runs by simple rules, with no regard for prices.
 *
 * @param expected the rules' plan for the forecast; runs take no notice of the day, and keep to it
 */
public record Uncontrolled(Plan expected) implements Policy {
  /** The plan never breaks physics, but may miss requests and exceed the grid's limits. */
  public static Plan plan(Scenario scenario) {
    return run(scenario, Optional.empty());
  }

  @Override
  public Plan run(Scenario actual) {
    return run(actual, Optional.of(expected));
  }

  private static Plan run(Scenario day, Optional<Plan> expected) {
    Bus bus = new Bus(day);
    Rules rules = new Rules(day, bus, expected);
    return new Simulation(bus, day.devices().stream().map(d -> d.accept(rules)).toList())
        .run(day.time().slots());
  }
}
