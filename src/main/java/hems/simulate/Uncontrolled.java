package hems.simulate;

import hems.plan.Plan;
import hems.scenario.Scenario;
import java.util.Optional;

/**
 * The house as it runs by simple rules, with no regard for prices.
 *
 * @param expected the rules' plan for the forecast; runs take no notice of the day, and keep to it
 */
public record Uncontrolled(Plan expected) implements Policy {
  /** The plan never breaks physics, but may miss requests and exceed the grid's limits. */
  public static Plan plan(Scenario scenario) {
    return new Steppers(scenario, Optional.empty(), Optional.empty()).run();
  }

  @Override
  public Plan run(Scenario actual) {
    return new Steppers(actual, Optional.of(expected), Optional.empty()).run();
  }
}
