package hems.optimise;

import hems.milp.ModelExport;
import hems.milp.ModelFormat;
import hems.milp.Natives;
import hems.plan.Case;
import hems.plan.Outcome;
import hems.plan.Plan;
import hems.plan.Status;
import hems.scenario.Scenario;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Plans the resource-only and full-control cases. */
public final class Optimiser {
  private Optimiser() {}

  /**
   * Finds the best plan for one case, or the reasons why there is none.
   *
   * @param uncontrolled the plan by rule, whose appliances the resource-only case keeps
   */
  public static Outcome optimise(
      Scenario scenario, Case planCase, Plan uncontrolled, SolveOptions options) {
    Natives.load();
    Planner planner = new Planner(new Problem(scenario, planCase, uncontrolled), options);
    Predicate<Request> mayExceed =
        request -> planCase == Case.RESOURCE_ONLY && GridFormulation.isLimit(request);
    Planner.Verdict verdict = planner.plan(Leeway.NONE);
    if (verdict == Planner.NotFound.INFEASIBLE && planCase == Case.RESOURCE_ONLY) {
      verdict = planner.plan(Leeway.of(mayExceed));
    }
    if (verdict == Planner.NotFound.INFEASIBLE && options.bestEffort()) {
      verdict = bestEffort(planner);
    }
    if (verdict instanceof Planner.Found found) {
      return new Outcome.Planned(status(found, mayExceed), found.plan(), gap(found));
    }
    return verdict == Planner.NotFound.TIMED_OUT
        ? new Outcome.TimedOut()
        : new Outcome.Impossible(new Explainer(planner, scenario, mayExceed).conflicts());
  }

  /** The MILP whose optimum is the case's cost, with every request firm and no tie-break. */
  public static String exportModel(
      Scenario scenario, Case planCase, Plan uncontrolled, ModelFormat format) {
    Site site =
        new Planner(new Problem(scenario, planCase, uncontrolled), SolveOptions.DEFAULT)
            .wholeModel(Leeway.NONE)
            .site();
    return ModelExport.text(site.model(), site.goals().expression(Goal.COST), format);
  }

  /** A run that does not fit its window gets a second chance after it. */
  private static Planner.Verdict bestEffort(Planner planner) {
    Planner.Verdict verdict = planner.plan(Leeway.MISSABLE);
    if (!(verdict instanceof Planner.Found found)) {
      return verdict;
    }
    Set<String> windows =
        found.plan().runs().stream()
            .filter(run -> run.isLeftOut() && !run.run().optional())
            .map(run -> run.run().key() + ".window")
            .collect(Collectors.toSet());
    Predicate<Request> late =
        request ->
            request.adjustment() instanceof Adjustment.EndLater && windows.contains(request.key());
    return !windows.isEmpty()
            && planner.plan(Leeway.of(Leeway.MISSABLE.elastic().or(late)))
                instanceof Planner.Found later
        ? later
        : found;
  }

  private static Status status(Planner.Found found, Predicate<Request> mayExceed) {
    if (found.misses().isEmpty()) {
      return found.proven() ? Status.OPTIMAL : Status.FEASIBLE;
    }
    return found.misses().stream().map(Miss::request).allMatch(mayExceed)
        ? Status.OVER_LIMIT
        : Status.BEST_EFFORT;
  }

  private static OptionalDouble gap(Planner.Found found) {
    double above = found.cost() - found.bound();
    if (!Double.isFinite(above)) {
      return OptionalDouble.empty();
    }
    return OptionalDouble.of(above < 1e-7 ? 0 : above / Math.max(Math.abs(found.cost()), above));
  }
}
