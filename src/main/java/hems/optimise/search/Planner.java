package hems.optimise.search;

import hems.milp.Deadline;
import hems.milp.Gap;
import hems.milp.SearchListener;
import hems.milp.SearchStrategy;
import hems.milp.Solution;
import hems.numeric.Epsilon;
import hems.optimise.elastic.Elasticity;
import hems.optimise.elastic.Goal;
import hems.optimise.elastic.Miss;
import hems.optimise.model.Detail;
import hems.optimise.model.Goals;
import hems.plan.Plan;
import hems.scenario.time.Span;
import hems.scenario.time.TimeGrid;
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
  private final SearchStrategy strategy;
  private final SearchListener listener;
  private final Gap gap;
  private final Deadline deadline;

  public Planner(Problem problem, SolveOptions options) {
    this.problem = problem;
    strategy = options.strategy();
    listener = (best, bound) -> options.watcher().reached(problem.planCase(), best, bound);
    gap = new Gap(options.relativeGap(), options.absoluteGap());
    deadline = Deadline.after(options.timeLimit()).orWhen(options.watcher()::wantsToStop);
  }

  /** The best plan by all goals. */
  public Verdict plan(Elasticity elasticity) {
    return search(elasticity, Goal.COST);
  }

  /** Any plan that gives way as little as it can. */
  public Verdict leastMiss(Elasticity elasticity) {
    return search(elasticity, new Goal(Goal.Rank.REMEDY, Integer.MIN_VALUE));
  }

  /**
   * The model whose optimum is the plan's cost. It has a binary for every either-or rule, and holds
   * the goals that rank before the cost at their best values.
   */
  public HouseModel wholeModel(Elasticity elasticity) {
    HouseModel whole = new HouseModel(problem, elasticity, wholeDetail(elasticity));
    Goals goals = whole.site().goals();
    List<Goal> earlier =
        goals.through(Goal.COST).stream().filter(goal -> !goal.equals(Goal.COST)).toList();
    if (!earlier.isEmpty()
        && search(elasticity, earlier.get(earlier.size() - 1)) instanceof Found best) {
      for (Goal goal : earlier) {
        // Other solvers keep rows less closely, and read them in fewer digits.
        double value = best.solution().value(best.house().site().goals().expression(goal));
        goals.limit(goal, value + Epsilon.NEGLIGIBLE * Math.abs(value));
      }
    }
    return whole;
  }

  public boolean isOutOfTime() {
    return deadline.hasPassed();
  }

  private Detail wholeDetail(Elasticity elasticity) {
    Detail allPauses = Detail.FIRST.withAllPauses();
    List<Detail.Place> rules =
        new HouseModel(problem, elasticity, allPauses).site().disjunctions().places();
    return allPauses.withBinaries(rules, problem.scenario().time());
  }

  private Verdict search(Elasticity elasticity, Goal last) {
    List<LexicographicSolve> attempts = new ArrayList<>();
    try {
      Optional<LexicographicSolve> best = Optional.empty();
      Detail detail = strategy.builtIn() ? Detail.FIRST : wholeDetail(elasticity);
      double bound = Double.NEGATIVE_INFINITY;
      while (true) {
        HouseModel house = new HouseModel(problem, elasticity, detail);
        LexicographicSolve attempt = new LexicographicSolve(house, last, strategy, deadline);
        attempts.add(attempt);
        attempt.pursue(gap, best, listener);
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
                ? detail.withBinaries(
                    toSpellOut(attempt, attempts.size() > 1), problem.scenario().time())
                : detail.withAllPauses();
      }
    } finally {
      attempts.forEach(LexicographicSolve::close);
    }
  }

  /**
   * The slots in which a rule broke. After a first refinement, or where subproblems make a model
   * dear to solve, also a day on either side, to which the breach would move.
   */
  private List<Detail.Place> toSpellOut(LexicographicSolve attempt, boolean refinedBefore) {
    TimeGrid time = problem.scenario().time();
    boolean isDear = refinedBefore || !attempt.house().site().model().subproblems().isEmpty();
    int margin = isDear ? time.slotsADay() : 0;
    return attempt.brokenRules().stream()
        .map(
            place ->
                new Detail.Place(
                    place.rule(),
                    new Span(place.span().from() - margin, place.span().to() + margin)
                        .intersect(time.all())))
        .toList();
  }

  private static Found found(LexicographicSolve best, Goal last, double bound, boolean proven) {
    boolean breaksTies = last.equals(Goal.COST) && best.house().settlement().needsTieBreaks();
    Solution solution = breaksTies ? best.breakTies() : best.incumbent().orElseThrow();
    return new Found(best.house(), solution, best.house().plan(solution), bound, proven);
  }
}
