package hems.testing;

import hems.optimise.elastic.Elasticity;
import hems.optimise.model.Site;
import hems.optimise.search.Planner;
import hems.optimise.search.Problem;
import hems.optimise.search.SolveOptions;
import hems.plan.Case;
import hems.scenario.Scenario;
import hems.simulate.Uncontrolled;

/** Full-control models with a binary for every either-or rule, before any search. */
public final class WholeModels {
  private WholeModels() {}

  public static Site of(Scenario house) {
    Problem problem = new Problem(house, Case.FULL_CONTROL, Uncontrolled.plan(house));
    return new Planner(problem, SolveOptions.DEFAULT).wholeModel(Elasticity.NONE).site();
  }
}
