package hems.optimise.search;

import hems.optimise.grid.GridFormulation;
import hems.optimise.model.Settlement;
import hems.plan.Case;
import hems.plan.Plan;
import hems.scenario.Scenario;
import java.util.function.Supplier;

/**
 * One case of one scenario.
 *
 * @param uncontrolled the plan by rule, whose appliances the resource-only case keeps
 * @param settlement makes, for each model, what closes and bills its balances
 */
public record Problem(
    Scenario scenario, Case planCase, Plan uncontrolled, Supplier<Settlement> settlement) {
  /** A day that is known for certain. */
  public Problem(Scenario scenario, Case planCase, Plan uncontrolled) {
    this(scenario, planCase, uncontrolled, () -> new GridFormulation(scenario));
  }

  /** The same house with other rules for its devices. */
  public Problem of(Scenario other) {
    return new Problem(other, planCase, uncontrolled, settlement);
  }
}
