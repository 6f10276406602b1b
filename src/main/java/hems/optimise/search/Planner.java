package hems.optimise.search;

import hems.milp.Backend;
import hems.milp.Deadline;
import hems.milp.Gap;
import hems.milp.Solution;
import hems.optimise.elastic.Elasticity;
import hems.optimise.elastic.Goal;
import hems.optimise.elastic.Miss;
import hems.optimise.elastic.Request;
import hems.optimise.model.Detail;
import hems.optimise.model.Site;
import hems.plan.Plan;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Solves one problem under a given leeway. It starts from the smallest model, and adds detail only
 * while the best plan is not proven. Every plan that it keeps on the way obeys all the rules.
 */
public final class Planner {
  /** How a search ended, with the requests that its model had. */
  public sealed interface Verdict {}

  /**
   * A plan was found.
   *
   * @param bound no plan has a lower value of the last goal
   */
  public record Found(
      HouseModel house,
      Solution solution,
      Plan plan,
      List<Miss> misses,
      List<Request> requests,
      double cost,
      double bound,
      boolean proven)
      implements Verdict {}

  public enum NotFound implements Verdict {
    INFEASIBLE,
    TIMED_OUT
  }

  private final Problem problem;
  private final Backend backend;
  private final Gap gap;
  private final Deadline deadline;
  private final Stopwatch stopwatch = new Stopwatch();

  public Planner(Problem problem, SolveOptions options) {
    this.problem = problem;
    backend = options.backend().orElse(Backend.SCIP);
    gap = new Gap(options.relativeGap(), options.absoluteGap());
    deadline = Deadline.after(options.timeLimit());
  }

  public Stopwatch stopwatch() {
    return stopwatch;
  }

  /** The best plan by all goals. */
  public Verdict plan(Elasticity leeway) {
    return search(leeway, Goal.COST);
  }

  /** Any plan that gives way as little as it can. */
  public Verdict leastMiss(Elasticity leeway) {
    return search(leeway, new Goal(Goal.Rank.REMEDY, Integer.MIN_VALUE));
  }

  /** The model whose optimum is the plan's cost, with a binary for every either-or rule. */
  public HouseModel wholeModel() {
    Detail allPauses = Detail.FIRST.withAllPauses();
    List<Detail.Place> rules =
        new HouseModel(problem, Elasticity.NONE, allPauses).site().disjunctions().places();
    return new HouseModel(
        problem, Elasticity.NONE, allPauses.withBinaries(rules, problem.scenario().time()));
  }

  private Verdict search(Elasticity leeway, Goal last) {
    List<LexicographicSolve> attempts = new ArrayList<>();
    try {
      Optional<LexicographicSolve> best = Optional.empty();
      Detail detail = Detail.FIRST;
      double bound = Double.NEGATIVE_INFINITY;
      while (true) {
        LexicographicSolve attempt = attempt(leeway, detail);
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
      attempts.forEach(LexicographicSolve::close);
    }
  }

  private LexicographicSolve attempt(Elasticity leeway, Detail detail) {
    LexicographicSolve attempt =
        new LexicographicSolve(new HouseModel(problem, leeway, detail), backend, deadline);
    stopwatch.lap(Stopwatch.Stage.BUILD);
    return attempt;
  }

  private Found found(LexicographicSolve best, Goal last, double bound, boolean proven) {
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
