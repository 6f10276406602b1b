package hems.optimise;

import hems.milp.Backend;
import hems.milp.Deadline;
import hems.milp.Gap;
import hems.milp.Solution;
import hems.plan.Plan;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Solves one problem under a given leeway. It starts from the smallest model, and adds detail only
 * while the best plan is not proven. Every plan that it keeps on the way obeys all the rules.
 */
final class Planner {
  /** How a search ended, with the requests that its model had. */
  sealed interface Verdict {}

  /**
   * A plan was found.
   *
   * @param bound no plan has a lower value of the last goal
   */
  record Found(
      HouseModel house,
      Solution solution,
      Plan plan,
      List<Miss> misses,
      List<Request> requests,
      double cost,
      double bound,
      boolean proven)
      implements Verdict {}

  enum NotFound implements Verdict {
    INFEASIBLE,
    TIMED_OUT
  }

  private final Problem problem;
  private final Backend backend;
  private final Gap gap;
  private final Deadline deadline;
  private final Stopwatch stopwatch = new Stopwatch();

  Planner(Problem problem, SolveOptions options) {
    this.problem = problem;
    backend = options.backend().orElse(Backend.SCIP);
    gap = new Gap(options.relativeGap(), options.absoluteGap());
    deadline = Deadline.after(options.timeLimit());
  }

  Stopwatch stopwatch() {
    return stopwatch;
  }

  /** The best plan by all goals. */
  Verdict plan(Leeway leeway) {
    return search(leeway, Goal.COST);
  }

  /** Any plan that gives way as little as it can. */
  Verdict leastMiss(Leeway leeway) {
    return search(leeway, new Goal(Goal.Rank.REMEDY, Integer.MIN_VALUE));
  }

  /** The model whose optimum is the plan's cost, with a binary for every either-or rule. */
  HouseModel wholeModel() {
    Detail allPauses = Detail.FIRST.withAllPauses();
    List<Detail.Place> rules =
        new HouseModel(problem, Leeway.NONE, allPauses).site().eitherOr().places();
    return new HouseModel(
        problem, Leeway.NONE, allPauses.withBinaries(rules, problem.scenario().time()));
  }

  private Verdict search(Leeway leeway, Goal last) {
    List<Attempt> attempts = new ArrayList<>();
    try {
      Optional<Attempt> best = Optional.empty();
      Detail detail = Detail.FIRST;
      double bound = Double.NEGATIVE_INFINITY;
      while (true) {
        Attempt attempt = attempt(leeway, detail);
        attempts.add(attempt);
        attempt.pursue(last, gap, best);
        stopwatch.lap(Stopwatch.Stage.SEARCH);
        if (attempt.solution().isPresent() && best.map(attempt::isBetterThan).orElse(true)) {
          best = Optional.of(attempt);
        }
        boolean restricted = attempt.house().site().isRestricted();
        bound = restricted ? bound : Math.max(bound, attempt.bound());
        boolean needsBinaries =
            !attempt.isProven() && !attempt.isInfeasible() && !attempt.brokenRules().isEmpty();
        if (deadline.hasPassed() || !(needsBinaries || restricted)) {
          if (best.isPresent()) {
            return found(best.get(), last, bound, attempt.isProven() && !restricted);
          }
          return attempt.isInfeasible() && !restricted ? NotFound.INFEASIBLE : NotFound.TIMED_OUT;
        }
        detail =
            needsBinaries
                ? detail.withBinaries(attempt.brokenRules(), problem.scenario().time())
                : detail.withAllPauses();
      }
    } finally {
      attempts.forEach(Attempt::close);
    }
  }

  private Attempt attempt(Leeway leeway, Detail detail) {
    Attempt attempt = new Attempt(new HouseModel(problem, leeway, detail), backend, deadline);
    stopwatch.lap(Stopwatch.Stage.BUILD);
    return attempt;
  }

  private Found found(Attempt best, Goal last, double bound, boolean proven) {
    if (last.equals(Goal.COST)) {
      best.breakTies();
      stopwatch.lap(Stopwatch.Stage.TIE_BREAK);
    }
    Solution solution = best.solution().orElseThrow();
    Site site = best.house().site();
    return new Found(
        best.house(),
        solution,
        best.house().plan(solution),
        site.slacks().misses(solution),
        site.slacks().requests(),
        solution.value(site.goals().expression(Goal.COST)),
        bound,
        proven);
  }
}
