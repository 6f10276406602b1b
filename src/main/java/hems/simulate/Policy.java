package hems.simulate;

import hems.plan.Plan;
import hems.scenario.Scenario;

/** A way to run a house through a day as it turns out. One policy can serve many threads. */
public interface Policy {
  /**
   * What happens, slot by slot; no slot depends on a later slot's series. It keeps physics, but may
   * miss requests and exceed limits.
   *
   * @param actual has the same devices and slots as the scenario that a plan was made for
   */
  Plan run(Scenario actual);
}
