package hems.optimise.search;

import hems.milp.Deadline;
import hems.milp.Gap;
import hems.milp.SearchListener;
import hems.milp.SearchStrategy;
import hems.milp.Solution;
import hems.milp.Sum;
import hems.milp.search.BranchAndCut;
import hems.numeric.Epsilon;
import hems.optimise.elastic.Goal;
import hems.optimise.model.Detail;
import hems.optimise.model.Goals;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Minimises one model's goals in order, and holds each at its optimum before the next. */
final class LexicographicSolve implements AutoCloseable {
  /** For the goals before the cost, whose units are kWh, kW, minutes or runs. */
  private static final Gap EARLY_GAP = new Gap(Epsilon.VISIBLE, Epsilon.NEGLIGIBLE);

  /** Remedies are stated to two decimals. */
  private static final Gap REMEDY_GAP = new Gap(5e-3, 5e-3);

  /** A peak that is lower by less than this is not searched for. */
  private static final double PEAK_STEP_KW = Epsilon.MATERIAL;

  /** For goals that are counts. */
  private static final Gap COUNT_GAP = new Gap(0, 0.99);

  /** For self-use, in kWh. */
  private static final Gap SELF_USE_GAP = new Gap(0.01, 0.05);

  private static final Set<Goal.Rank> COUNTS =
      Set.of(Goal.Rank.PAUSES, Goal.Rank.FINISH, Goal.Rank.STARTS);

  private static final double LONG_PLAN_HOURS = 8 * 24;

  private final HouseModel house;
  private final Goals goals;
  private final List<Goal> order;
  private final BranchAndCut solver;
  private final SearchStrategy strategy;
  private final Deadline deadline;
  private final List<Double> values = new ArrayList<>();
  private BranchAndCut.Result result =
      new BranchAndCut.Result(Optional.empty(), Double.NEGATIVE_INFINITY, Set.of());

  private boolean proven = true;
  private boolean complete;

  LexicographicSolve(HouseModel house, Goal last, SearchStrategy strategy, Deadline deadline) {
    this.strategy = strategy;
    this.house = house;
    this.deadline = deadline;
    goals = house.site().goals();
    order = goals.through(last).isEmpty() ? List.of(last) : goals.through(last);
    // Most keys that an explanation tries are no remedy.
    boolean expectInfeasible = order.get(0).rank() == Goal.Rank.REMEDY && !last.equals(Goal.COST);
    solver = new BranchAndCut(house.site().model(), strategy, deadline, expectInfeasible);
  }

  /**
   * Stops early at a goal that needs more binaries, or for which it finds nothing.
   *
   * @param earlier the best solve of a less detailed model, whose last goal's value is the cutoff
   * @param listener hears of the cost
   */
  void pursue(Gap costGap, Optional<LexicographicSolve> earlier, SearchListener listener) {
    earlier.ifPresent(
        other -> solver.startFrom(other.house.site().model(), other.incumbent().orElseThrow()));
    for (Goal goal : order) {
      complete = goal.equals(order.get(order.size() - 1));
      double cutoff = earlier.map(this::cutoffFrom).orElse(Double.POSITIVE_INFINITY);
      Gap gap = gapFor(goal, costGap);
      Sum objective = goals.expression(goal);
      if (goal.equals(Goal.COST)) {
        boolean restricted = house.site().isRestricted();
        solver.tell(
            (best, bound) -> listener.reached(best, restricted ? Double.NEGATIVE_INFINITY : bound));
      }
      result = solver.minimise(objective, gap, cutoff, backendDeadline());
      double value =
          incumbent().map(best -> best.value(objective)).orElse(Double.POSITIVE_INFINITY);
      values.add(value);
      double reached = Math.min(value, cutoff);
      boolean settled = Double.isFinite(reached) && gap.accepts(reached, result.bound());
      proven &= settled;
      if (incumbent().isEmpty()
          || complete
          || (!settled && !result.broken().isEmpty() && !deadline.hasPassed())) {
        return;
      }
      goals.hold(goal, incumbent().orElseThrow());
    }
  }

  private static Gap gapFor(Goal goal, Gap costGap) {
    return switch (goal.rank()) {
      case COST -> costGap;
      case REMEDY -> REMEDY_GAP;
      default -> EARLY_GAP;
    };
  }

  /** Each tie-break gets a fixed amount of work, so that results repeat. */
  Solution breakTies() {
    if (house.site().time().slots() * house.site().time().slotHours() > LONG_PLAN_HOURS) {
      return breakTiesOfLongPlan();
    }
    Solution current = incumbent().orElseThrow();
    goals.hold(Goal.COST, current);
    BranchAndCut.TieBreaker ties = solver.endProofs();
    for (Goal goal : goals.tieBreaks(house.site().scenario().preference())) {
      goals.buildDeferred(goal);
      Sum expression = goals.expression(goal);
      if (expression.isConstant()) {
        continue;
      }
      Optional<Solution> adjusted = ties.minimiseWithIntegersFixed(expression);
      if (adjusted.isEmpty()) {
        break;
      }
      current = adjusted.get();
      goals.hold(goal, current);
      Optional<Solution> searched =
          strategy.builtIn() && house.site().model().hasIntegers()
              ? searchIntegers(ties, goal, current)
              : Optional.empty();
      if (searched.isPresent()) {
        current = searched.get();
        goals.hold(goal, current);
      }
    }
    return current;
  }

  /** A fixed amount of work would move few of a long plan's integers, so it keeps them. */
  private Solution breakTiesOfLongPlan() {
    Solution current = incumbent().orElseThrow();
    BranchAndCut.TieBreaker ties = solver.endProofs();
    ties.keepIntegers();
    List<Goal> inTurn = new ArrayList<>(List.of(Goal.COST));
    inTurn.addAll(goals.tieBreaks(house.site().scenario().preference()));
    for (Goal goal : inTurn) {
      goals.buildDeferred(goal);
      Sum expression = goals.expression(goal);
      if (!expression.isConstant() && !COUNTS.contains(goal.rank())) {
        Optional<Solution> adjusted =
            ties.minimiseAndFix(expression, reached -> goals.hold(goal, reached));
        if (adjusted.isEmpty()) {
          break;
        }
        current = adjusted.get();
      }
    }
    return current;
  }

  /** Empty for a goal that only adjusts the continuous powers, or is at its least already. */
  private Optional<Solution> searchIntegers(
      BranchAndCut.TieBreaker ties, Goal goal, Solution current) {
    Sum expression = goals.expression(goal);
    Optional<Sum> positive =
        Optional.of(expression).filter(sum -> current.value(sum) > PEAK_STEP_KW);
    return switch (goal.rank()) {
      case PEAK, EXPORT_PEAK ->
          positive.map(peak -> ties.descend(peak, PEAK_STEP_KW, most -> goals.limit(goal, most)));
      case PAUSES, FINISH, STARTS -> positive.map(count -> ties.improve(count, COUNT_GAP));
      case SELF_USE -> Optional.of(ties.improve(expression, SELF_USE_GAP));
      default -> Optional.empty();
    };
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

  Optional<Solution> incumbent() {
    return result.incumbent();
  }

  boolean isInfeasible() {
    return result.isInfeasible();
  }

  /** Whether every goal was shown to be within its gap, by the incumbent or the cutoff. */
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

  /** Only the last goal has one, and only if the two solves tie on all goals before it. */
  private double cutoffFrom(LexicographicSolve other) {
    boolean tied =
        complete
            && other.values.size() == values.size() + 1
            && IntStream.range(0, values.size())
                .allMatch(i -> isTied(values.get(i), other.values.get(i)));
    return tied ? other.values.get(values.size()) : Double.POSITIVE_INFINITY;
  }

  private static boolean isTied(double one, double other) {
    return Math.abs(one - other) <= Epsilon.FEASIBILITY;
  }

  @Override
  public void close() {
    solver.close();
  }
}
