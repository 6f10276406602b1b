package hems.optimise;

import hems.milp.ortools.ModelFormat;
import hems.milp.ortools.Natives;
import hems.numeric.Epsilon;
import hems.optimise.elastic.Elasticity;
import hems.optimise.elastic.Goal;
import hems.optimise.elastic.Miss;
import hems.optimise.elastic.Request;
import hems.optimise.explain.Explainer;
import hems.optimise.model.Site;
import hems.optimise.search.Planner;
import hems.optimise.search.Problem;
import hems.optimise.search.SolveOptions;
import hems.plan.Case;
import hems.plan.Outcome;
import hems.plan.Plan;
import hems.plan.Status;
import hems.scenario.Scenario;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Plans the resource-only and full-control cases. */
public final class Optimiser {
  /** An outcome, and where it has a plan, the model and answer behind it. */
  public record Answer(Outcome outcome, Optional<Planner.Found> found) {}

  private Optimiser() {}

  /**
   * Finds the best plan for one case, or the reasons why there is none.
   *
   * @param uncontrolled the plan by rule, whose appliances the resource-only case keeps
   */
  public static Outcome optimise(
      Scenario scenario, Case planCase, Plan uncontrolled, SolveOptions options) {
    return answer(new Problem(scenario, planCase, uncontrolled), options).outcome();
  }

  public static Answer answer(Problem problem, SolveOptions options) {
    Natives.load();
    Planner planner = new Planner(problem, options);
    Case planCase = problem.planCase();
    Predicate<Request> mayExceed =
        request -> planCase == Case.RESOURCE_ONLY && request.kind() == Request.Kind.GRID_LIMIT;
    Planner.Verdict verdict = planner.plan(Elasticity.NONE);
    if (verdict == Planner.NotFound.INFEASIBLE && planCase == Case.RESOURCE_ONLY) {
      verdict = planner.plan(Elasticity.of(mayExceed));
    }
    if (verdict == Planner.NotFound.INFEASIBLE && options.bestEffort()) {
      verdict = bestEffort(planner);
    }
    if (verdict instanceof Planner.Found found) {
      OptionalDouble gap = gap(found.cost(), found.bound());
      return new Answer(
          new Outcome.Planned(status(found, mayExceed), found.plan(), gap), Optional.of(found));
    }
    Outcome none =
        verdict == Planner.NotFound.TIMED_OUT
            ? new Outcome.TimedOut()
            : new Outcome.Impossible(
                new Explainer(planner, problem.scenario(), mayExceed).conflicts());
    return new Answer(none, Optional.empty());
  }

  /** The MILP whose optimum is the case's cost, with every request firm and no tie-break. */
  public static String exportModel(
      Scenario scenario, Case planCase, Plan uncontrolled, ModelFormat format) {
    return exportModel(new Problem(scenario, planCase, uncontrolled), format);
  }

  public static String exportModel(Problem problem, ModelFormat format) {
    Site site = new Planner(problem, SolveOptions.DEFAULT).wholeModel().site();
    return format.write(site.model(), site.goals().expression(Goal.COST));
  }

  /** A run that does not fit its window gets a second chance after it. */
  private static Planner.Verdict bestEffort(Planner planner) {
    Planner.Verdict verdict = planner.plan(Elasticity.MISSABLE);
    if (!(verdict instanceof Planner.Found found)) {
      return verdict;
    }
    Set<String> leftOut =
        found.plan().runs().stream()
            .filter(run -> run.isLeftOut() && !run.run().optional())
            .map(run -> run.run().key())
            .collect(Collectors.toSet());
    Predicate<Request> late =
        request ->
            request.kind() == Request.Kind.WINDOW_END && leftOut.contains(request.parentKey());
    return !leftOut.isEmpty()
            && planner.plan(Elasticity.of(Elasticity.MISSABLE.elastic().or(late)))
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

  public static OptionalDouble gap(double cost, double bound) {
    double above = cost - bound;
    if (!Double.isFinite(above)) {
      return OptionalDouble.empty();
    }
    return OptionalDouble.of(
        above < Epsilon.FEASIBILITY ? 0 : above / Math.max(Math.abs(cost), above));
  }
}
