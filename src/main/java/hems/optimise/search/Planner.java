package hems.optimise.search;

import hems.milp.Backend;
import hems.milp.Deadline;
import hems.milp.Gap;
import hems.milp.Solution;
import hems.optimise.elastic.Elasticity;
import hems.optimise.elastic.Goal;
import hems.optimise.elastic.Miss;
import hems.optimise.model.Detail;
import hems.plan.Plan;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Solves one problem. It starts from the smallest model, and adds binaries only while the incumbent
 * is not proven. Every plan that it keeps on the way obeys all the rules.
 */
public final class Planner {
  /** How a search ended. */
  public sealed interface Verdict {}

  /**
   * A plan was found.
   *
   * @param bound no plan has a lower value of the last goal
   */
  public record Found(HouseModel house, Solution solution, Plan plan, double bound, boolean proven)
      implements Verdict {
    public List<Miss> misses() {
      return house.site().slacks().misses(solution);
    }

    public double cost() {
      return solution.value(house.site().goals().expression(Goal.COST));
    }
  }

  public enum NotFound implements Verdict {
    INFEASIBLE,
    TIMED_OUT
  }

  private final Problem problem;
  private final Backend backend;
  private final Gap gap;
  private final Deadline deadline;

  public Planner(Problem problem, SolveOptions options) {
    this.problem = problem;
    backend = options.backend().orElse(Backend.SCIP);
    gap = new Gap(options.relativeGap(), options.absoluteGap());
    deadline = Deadline.after(options.timeLimit());
  }

  /** The best plan by all goals. */
  public Verdict plan(Elasticity elasticity) {
    return search(elasticity, Goal.COST);
  }

  /** Any plan that gives way as little as it can. */
  public Verdict leastMiss(Elasticity elasticity) {
    return search(elasticity, new Goal(Goal.Rank.REMEDY, Integer.MIN_VALUE));
  }

  /** The model whose optimum is the plan's cost, with a binary for every either-or rule. */
  public HouseModel wholeModel() {
    Detail allPauses = Detail.FIRST.withAllPauses();
    List<Detail.Place> rules =
        new HouseModel(problem, Elasticity.NONE, allPauses).site().disjunctions().places();
    return new HouseModel(
        problem, Elasticity.NONE, allPauses.withBinaries(rules, problem.scenario().time()));
  }

  private Verdict search(Elasticity elasticity, Goal last) {
    List<LexicographicSolve> attempts = new ArrayList<>();
    try {
      Optional<LexicographicSolve> best = Optional.empty();
      Detail detail = Detail.FIRST;
      double bound = Double.NEGATIVE_INFINITY;
      while (true) {
        HouseModel house = new HouseModel(problem, elasticity, detail);
        LexicographicSolve attempt = new LexicographicSolve(house, last, backend, deadline);
        attempts.add(attempt);
        attempt.pursue(gap, best);
        if (attempt.incumbent().isPresent() && best.map(attempt::isBetterThan).orElse(true)) {
          best = Optional.of(attempt);
        }
        boolean restricted = house.site().isRestricted();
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

  private static Found found(LexicographicSolve best, Goal last, double bound, boolean proven) {
    Solution solution = last.equals(Goal.COST) ? best.breakTies() : best.incumbent().orElseThrow();
    return new Found(best.house(), solution, best.house().plan(solution), bound, proven);
  }
}
