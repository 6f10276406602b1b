package hems.optimise.search;

import hems.milp.Backend;
import hems.milp.Deadline;
import hems.milp.Gap;
import hems.milp.Solution;
import hems.milp.Sum;
import hems.milp.search.BranchAndCut;
import hems.optimise.elastic.Goal;
import hems.optimise.model.Detail;
import hems.optimise.model.Goals;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** One model with its solver, taken through the goals in order. */
final class LexicographicSolve implements AutoCloseable {
  /** For the goals before the cost, whose units are kWh, kW, minutes or runs. */
  private static final Gap EARLY_GAP = new Gap(1e-4, 1e-6);

  /** Remedies are stated to two decimals. */
  private static final Gap REMEDY_GAP = new Gap(5e-3, 5e-3);

  /** A peak that is lower by less than this is not searched for. */
  private static final double PEAK_STEP_KW = 1e-3;

  /** For goals that are counts. */
  private static final Gap COUNT_GAP = new Gap(0, 0.99);

  private final HouseModel house;
  private final Goals goals;
  private final BranchAndCut solver;
  private final Deadline deadline;
  private final List<Double> values = new ArrayList<>();
  private BranchAndCut.Result result =
      new BranchAndCut.Result(Optional.empty(), Double.NEGATIVE_INFINITY, Set.of());
  private Optional<Solution> solution = Optional.empty();
  private boolean proven = true;
  private boolean complete;

  LexicographicSolve(HouseModel house, Backend backend, Deadline deadline) {
    this.house = house;
    this.deadline = deadline;
    goals = house.site().goals();

    solver = new BranchAndCut(house.site().model(), backend, deadline);
  }

  /** Stops early at a goal that needs more binaries, or for which it finds nothing. */
  void pursue(Goal last, Gap gap, Optional<LexicographicSolve> rival) {
    List<Goal> order = goals.through(last).isEmpty() ? List.of(last) : goals.through(last);
    if (order.get(0).rank() == Goal.Rank.REMEDY && !last.equals(Goal.COST)) {
      solver.skipSecondLook(); // most keys that an explanation tries are no remedy
    }
    for (Goal goal : order) {
      complete = goal.equals(order.get(order.size() - 1));
      double rivalValue =
          rival
              .filter(unused -> complete)
              .map(this::lastValueIfTied)
              .orElse(Double.POSITIVE_INFINITY);
      boolean settled = minimise(goal, gapFor(goal, gap), rivalValue);
      proven &= settled;
      if (solution.isEmpty() || complete || (!settled && !result.broken().isEmpty())) {
        return;
      }
      goals.hold(goal, solution.get());
    }
  }

  /** Returns whether this answer, or the rival's, is proven within the gap. */
  private boolean minimise(Goal goal, Gap gap, double rivalValue) {
    Sum expression = goals.expression(goal);
    result = solver.minimise(expression, gap, rivalValue, backendDeadline());
    solution = result.best();
    double value = solution.map(best -> best.value(expression)).orElse(Double.POSITIVE_INFINITY);
    values.add(value);
    double reached = Math.min(value, rivalValue);
    return Double.isFinite(reached) && gap.accepts(reached, result.bound());
  }

  private static Gap gapFor(Goal goal, Gap costGap) {
    return switch (goal.rank()) {
      case COST -> costGap;
      case REMEDY -> REMEDY_GAP;
      default -> EARLY_GAP;
    };
  }

  /** Each tie-break gets a fixed amount of work, so that results repeat. */
  void breakTies() {
    Solution current = solution.orElseThrow();
    goals.hold(Goal.COST, current);
    solver.fixByReducedCosts();
    solver.allowOvertime();
    for (Goal goal : goals.tieBreaks()) {
      Sum expression = goals.expression(goal);
      if (expression.isConstant()) {
        continue;
      }
      Optional<Solution> adjusted = solver.minimiseWithIntegersFixed(expression);
      if (adjusted.isEmpty()) {
        break;
      }
      current = adjusted.get();
      goals.hold(goal, current);
      if (goal.rank() != Goal.Rank.SMOOTHING
          && current.value(expression) > PEAK_STEP_KW
          && house.site().model().hasIntegers()) {
        current =
            goal.rank() == Goal.Rank.PEAK
                ? solver.descend(expression, PEAK_STEP_KW, most -> goals.limit(goal, most))
                : solver.improve(expression, COUNT_GAP);
        goals.hold(goal, current);
        solver.fixByReducedCosts();
      }
    }
    solution = Optional.of(current);
  }

  boolean isBetterThan(LexicographicSolve other) {
    for (int i = 0; i < Math.min(values.size(), other.values.size()); i++) {
      if (!isTied(values.get(i), other.values.get(i))) {
        return values.get(i) < other.values.get(i);
      }
    }
    return values.size() > other.values.size();
  }

  HouseModel house() {
    return house;
  }

  Optional<Solution> solution() {
    return solution;
  }

  boolean isInfeasible() {
    return result.isInfeasible();
  }

  /** Whether every goal was shown to be within its gap, by this answer or its rival's. */
  boolean isProven() {
    return proven && complete;
  }

  /** For the last goal; negative infinity if that was not reached. */
  double bound() {
    return complete ? result.bound() : Double.NEGATIVE_INFINITY;
  }

  List<Detail.Place> brokenRules() {
    return house.site().disjunctions().placesOf(result.broken());
  }

  /** A restricted model has nothing to prove, and an early goal must leave time for the cost. */
  private Deadline backendDeadline() {
    if (house.site().isRestricted()) {
      return Deadline.after(Duration.ZERO);
    }
    return complete ? deadline : deadline.halfway();
  }

  private double lastValueIfTied(LexicographicSolve rival) {
    boolean tied =
        rival.values.size() == values.size() + 1
            && IntStream.range(0, values.size())
                .allMatch(i -> isTied(values.get(i), rival.values.get(i)));
    return tied ? rival.values.get(values.size()) : Double.POSITIVE_INFINITY;
  }

  private static boolean isTied(double one, double other) {
    return Math.abs(one - other) <= 1e-7;
  }

  @Override
  public void close() {
    solver.close();
  }
}
