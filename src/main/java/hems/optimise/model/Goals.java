package hems.optimise.model;

import hems.milp.Linear;
import hems.milp.LinearModel;
import hems.milp.Solution;
import hems.milp.Sum;
import hems.milp.Variable;
import hems.optimise.elastic.Goal;
import hems.scenario.Preference;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The expression of each goal of one model. */
public final class Goals {
  /** A held goal may rise by this share, so that rounding cannot cut off the incumbent. */
  private static final double HOLD_MARGIN = 1e-10;

  private record Terms(Sum sum, List<Supplier<Linear>> deferred, List<DoubleConsumer> followers) {}

  private final TreeMap<Goal, Terms> goals = new TreeMap<>();
  private final LinearModel model;

  Goals(LinearModel model) {
    this.model = model;
    add(Goal.COST, 0, Linear.ZERO);
  }

  public void add(Goal goal, double factor, Linear term) {
    enter(goal).sum().plus(factor, term);
  }

  public void addCost(double price, Linear amount) {
    add(Goal.COST, price, amount);
  }

  /**
   * For a tie-break whose variables and rows would slow the search for the least cost: {@code term}
   * may add rows and continuous variables, and is called by {@link #buildDeferred}.
   */
  public void addLater(Goal.Rank rank, Supplier<Linear> term) {
    enter(Goal.of(rank)).deferred().add(term);
  }

  /** A tie-break on the highest of some flows. Held, it bounds them, which strengthens the cuts. */
  public void addPeak(Goal.Rank rank, String name, List<Linear> flows) {
    addLater(
        rank,
        () -> {
          Variable peak = model.variable(name, 0, Double.POSITIVE_INFINITY);
          flows.forEach(flow -> model.atMost(name, flow, peak));
          return peak;
        });
    whenHeld(Goal.of(rank), peak -> flows.forEach(flow -> model.atMost(name, flow, peak)));
  }

  /** Lets a formulation prepare for a tie-break, just before that is minimised. */
  public void whenBegun(Goal.Rank rank, Runnable preparation) {
    addLater(
        rank,
        () -> {
          preparation.run();
          return Linear.ZERO;
        });
  }

  /** Lets a formulation draw conclusions from a goal's value, once that may no longer rise. */
  public void whenHeld(Goal goal, DoubleConsumer follower) {
    enter(goal).followers().add(follower);
  }

  /** The goals up to and including {@code last}, in order. */
  public List<Goal> through(Goal last) {
    return List.copyOf(goals.headMap(last, true).keySet());
  }

  /** Those that some formulation has entered, in the order of a preference. */
  public List<Goal> tieBreaks(Preference preference) {
    List<Goal.Rank> simple =
        List.of(
            Goal.Rank.SELF_USE,
            Goal.Rank.PAUSES,
            Goal.Rank.STARTS,
            Goal.Rank.STEADINESS,
            Goal.Rank.PROMPTNESS,
            Goal.Rank.PEAK,
            Goal.Rank.FINISH,
            Goal.Rank.SMOOTHING);
    Stream<Goal.Rank> ranks =
        switch (preference) {
          case LOW_PEAK ->
              Stream.of(
                  Goal.Rank.PEAK,
                  Goal.Rank.PAUSES,
                  Goal.Rank.FINISH,
                  Goal.Rank.STARTS,
                  Goal.Rank.STEADINESS,
                  Goal.Rank.SMOOTHING);
          case SIMPLE -> simple.stream();
          case SELF_USE -> simple.stream().filter(rank -> rank != Goal.Rank.STEADINESS);
          case FLAT_EXPORT -> Stream.concat(Stream.of(Goal.Rank.EXPORT_PEAK), simple.stream());
        };
    return ranks.map(Goal::of).filter(goals::containsKey).toList();
  }

  public Sum expression(Goal goal) {
    return goals.containsKey(goal) ? Sum.of(goals.get(goal).sum()) : new Sum();
  }

  public void buildDeferred(Goal goal) {
    Terms terms = enter(goal);
    terms.deferred().forEach(term -> terms.sum().plus(term.get()));
    terms.deferred().clear();
  }

  /** From now on the goal may not get worse than it is in {@code solution}. */
  public void hold(Goal goal, Solution solution) {
    double value = solution.value(expression(goal));
    limit(goal, value + HOLD_MARGIN * (1 + Math.abs(value)));
  }

  public void limit(Goal goal, double most) {
    model.atMost("hold " + goal.rank(), expression(goal), most);
    enter(goal).followers().forEach(follower -> follower.accept(most));
  }

  private Terms enter(Goal goal) {
    return goals.computeIfAbsent(
        goal, unused -> new Terms(new Sum(), new ArrayList<>(), new ArrayList<>()));
  }
}
