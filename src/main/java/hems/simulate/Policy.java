package hems.simulate;

import hems.plan.Case;
import hems.plan.Plan;
import hems.scenario.Controllable;
import hems.scenario.Device;
import hems.scenario.Scenario;
import java.util.ArrayList;
import java.util.List;

/** A way to run a house through a day as it turns out. One policy can serve many threads. */
public sealed interface Policy {
  /**
   * What happens, slot by slot; no slot depends on a later slot's series. It keeps physics, but may
   * miss requests and exceed limits.
   *
   * @param actual has the same devices and slots as the scenario that a plan was made for
   */
  Plan run(Scenario actual);

  /** What batteries do when the house takes more or less than was planned. */
  enum Response {
    /** They keep their planned power, and the grid takes up the difference. */
    FIXED,
    /**
     * They keep the grid's flow on its planned side of zero and within its limits, and return to
     * their planned level wherever that lessens the flow.
     */
    BALANCING
  }

  /**
   * The rules of the uncontrolled case.
   *
   * @param expected their plan for the forecast; runs take no notice of the day, and keep to it
   */
  record ByRule(Plan expected) implements Policy {
    @Override
    public Plan run(Scenario actual) {
      Bus bus = new Bus(actual);
      Rules rules = new Rules(actual, bus);
      List<Stepper> steppers = new ArrayList<>();
      for (Device device : actual.devices()) {
        steppers.add(
            device instanceof Controllable
                ? FixedStepper.asIn(expected, device, bus)
                : device.accept(rules));
      }
      return new Simulation(bus, steppers).run(actual.time().slots());
    }
  }

  /** Keeps to a plan of an optimised case, which was made for {@code forecast}. */
  record Following(Scenario forecast, Case planCase, Plan plan, Response response)
      implements Policy {
    @Override
    public Plan run(Scenario actual) {
      return new Followers(this, actual).simulation().run(actual.time().slots());
    }
  }
}
