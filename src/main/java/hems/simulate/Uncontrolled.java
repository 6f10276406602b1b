package hems.simulate;

import hems.plan.Plan;
import hems.scenario.Scenario;

/** The house as it runs by simple rules, with no regard for prices. */
public final class Uncontrolled {
  private Uncontrolled() {}

  /** The plan never breaks physics, but may miss requests and exceed the grid's limits. */
  public static Plan plan(Scenario scenario) {
    Bus bus = new Bus(scenario);
    Rules rules = new Rules(scenario, bus);
    return new Simulation(bus, scenario.devices().stream().map(d -> d.accept(rules)).toList())
        .run(scenario.time().slots());
  }
}
