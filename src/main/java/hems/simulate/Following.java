package hems.simulate;

import hems.plan.Case;
import hems.plan.Plan;
import hems.scenario.Scenario;
import java.util.Optional;

/** Keeps to a plan of an optimised case, which was made for {@code forecast}. */
public record Following(Scenario forecast, Case planCase, Plan plan, Response response)
    implements Policy {
  /** What batteries do when the house takes more or less than was planned. */
  public enum Response {
    /** They keep their planned power, and the grid takes up the difference. */
    FIXED,
    /**
     * They keep the grid's flow on its planned side of zero and within its limits, and return to
     * their planned level wherever that lessens the flow.
     */
    BALANCING
  }

  @Override
  public Plan run(Scenario actual) {
    return new Steppers(actual, Optional.of(plan), Optional.of(this)).run();
  }
}
