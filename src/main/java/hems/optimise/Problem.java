package hems.optimise;

import hems.plan.Case;
import hems.plan.Plan;
import hems.scenario.Scenario;

/**
 * One case of one scenario.
 *
 * @param uncontrolled the plan by rule, whose appliances the resource-only case keeps
 */
record Problem(Scenario scenario, Case planCase, Plan uncontrolled) {}
