package hems.optimise;

import hems.milp.export.ModelFormat;
import hems.milp.ortools.Natives;
import hems.numeric.Epsilon;
import hems.optimise.elastic.Elasticity;
import hems.optimise.elastic.Goal;
import hems.optimise.elastic.Miss;
import hems.optimise.elastic.Request;
import hems.optimise.explain.Explainer;
import hems.optimise.grid.GridFormulation;
import hems.optimise.model.Site;
import hems.optimise.search.Planner;
import hems.optimise.search.Problem;
import hems.optimise.search.SolveOptions;
import hems.plan.Bill;
import hems.plan.Case;
import hems.plan.Outcome;
import hems.plan.Plan;
import hems.plan.SearchEnd;
import hems.plan.Status;
import hems.scenario.Device;
import hems.scenario.Scenario;
import java.util.List;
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
    Optional<Scenario> eased = problem.scenario().eased();
    if (verdict == Planner.NotFound.INFEASIBLE && eased.isPresent()) {
      return answer(problem.of(eased.get()), options);
    }
    if (verdict == Planner.NotFound.INFEASIBLE && options.bestEffort()) {
      verdict = bestEffort(planner);
    }
    if (verdict instanceof Planner.Found found) {
      return new Answer(
          planned(problem, found, status(found, mayExceed), ending(planner, found, options)),
          Optional.of(found));
    }
    Outcome none =
        verdict == Planner.NotFound.TIMED_OUT
            ? new Outcome.TimedOut()
            : new Outcome.Impossible(
                new Explainer(planner, problem.scenario(), mayExceed).conflicts());
    return new Answer(none, Optional.empty());
  }

  /** The MILP whose optimum is the case's cost, with the earlier goals held and no tie-break. */
  public static String exportModel(
      Scenario scenario, Case planCase, Plan uncontrolled, ModelFormat format) {
    return exportModel(new Problem(scenario, planCase, uncontrolled), format);
  }

  public static String exportModel(Problem problem, ModelFormat format) {
    Elasticity elasticity =
        problem.planCase() == Case.RESOURCE_ONLY
            ? Elasticity.of(request -> request.kind() == Request.Kind.GRID_LIMIT)
            : Elasticity.NONE;
    Natives.load();
    Planner planner = new Planner(problem, SolveOptions.DEFAULT);
    Optional<Scenario> eased = problem.scenario().eased();
    if (eased.isPresent() && planner.leastMiss(elasticity) == Planner.NotFound.INFEASIBLE) {
      return exportModel(problem.of(eased.get()), format);
    }
    Site site = planner.wholeModel(elasticity).site();
    return format.write(site.model(), site.goals().expression(Goal.COST));
  }

  /** On a day that is certain, the model's value and its bound must agree with the bill. */
  private static Outcome planned(
      Problem problem, Planner.Found found, Status status, SearchEnd.Reason reason) {
    double value = found.cost();
    if (found.house().settlement() instanceof GridFormulation) {
      value = billed(problem, found.plan());
      if (!agrees(value, found.cost(), found.bound())) {
        return new Outcome.Planned(
            status == Status.OPTIMAL ? Status.FEASIBLE : status,
            found.plan(),
            OptionalDouble.empty(),
            new SearchEnd(SearchEnd.Reason.DOUBTED, OptionalDouble.empty()));
      }
      value = Math.min(value, found.cost());
    }
    return new Outcome.Planned(
        status,
        found.plan(),
        gap(value, found.bound()),
        SearchEnd.of(reason, value - found.bound()));
  }

  /**
   * The bill may lie below the model's value, whose helper variables need not be at their least.
   */
  static boolean agrees(double billed, double modelled, double bound) {
    double noise = Epsilon.VISIBLE + Epsilon.PLAN_NOISE * Math.abs(billed);
    return billed <= modelled + noise && billed >= bound - noise;
  }

  /** Resource-only decides nothing about the other devices, so its model leaves their lines out. */
  private static double billed(Problem problem, Plan plan) {
    Scenario scenario = problem.scenario();
    if (problem.planCase() == Case.RESOURCE_ONLY) {
      scenario =
          scenario
              .withDevices(scenario.devices().stream().filter(Device::isResource).toList())
              .withLinks(List.of());
    }
    return Bill.of(scenario, plan).objective();
  }

  private static SearchEnd.Reason ending(
      Planner planner, Planner.Found found, SolveOptions options) {
    if (planner.isOutOfTime()) {
      return options.watcher().wantsToStop()
          ? SearchEnd.Reason.INTERRUPTED
          : SearchEnd.Reason.TIME_LIMIT;
    }
    if (found.proven()) {
      return SearchEnd.Reason.COMPLETE;
    }
    return options.patient() ? SearchEnd.Reason.TIME_LIMIT : SearchEnd.Reason.STALLED;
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
