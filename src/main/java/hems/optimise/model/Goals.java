package hems.optimise.model;

import hems.milp.Linear;
import hems.milp.LinearModel;
import hems.milp.Solution;
import hems.milp.Sum;
import hems.optimise.elastic.Goal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** The expression of each goal of one model. */
public final class Goals {
  private final TreeMap<Goal, List<Supplier<Linear>>> parts = new TreeMap<>();
  private final Map<Goal, Sum> expressions = new HashMap<>();
  private final Map<Goal, List<Consumer<Double>>> followers = new HashMap<>();
  private final LinearModel model;

  Goals(LinearModel model) {
    this.model = model;
    add(Goal.COST, 0, Linear.ZERO);
  }

  public void add(Goal goal, double factor, Linear term) {
    parts.computeIfAbsent(goal, unused -> new ArrayList<>());
    expressions.computeIfAbsent(goal, unused -> new Sum()).plus(factor, term);
  }

  public void addCost(double price, Linear amount) {
    add(Goal.COST, price, amount);
  }

  /**
   * For a tie-break whose variables and rows would slow the search for the least cost: {@code term}
   * may add rows and continuous variables, and is called when the goal's turn comes.
   */
  public void addLater(Goal.Rank rank, Supplier<Linear> term) {
    parts.computeIfAbsent(Goal.of(rank), unused -> new ArrayList<>()).add(term);
  }

  /** Lets a formulation draw conclusions from a goal's value, once that may no longer rise. */
  public void whenHeld(Goal goal, Consumer<Double> follower) {
    followers.computeIfAbsent(goal, unused -> new ArrayList<>()).add(follower);
  }

  /** The goals up to and including {@code last}, in order. */
  public List<Goal> through(Goal last) {
    return List.copyOf(parts.headMap(last, true).keySet());
  }

  public List<Goal> tieBreaks() {
    return List.copyOf(parts.tailMap(Goal.COST, false).keySet());
  }

  public Sum expression(Goal goal) {
    Sum expression = expressions.computeIfAbsent(goal, unused -> new Sum());
    List<Supplier<Linear>> later = parts.computeIfAbsent(goal, unused -> new ArrayList<>());
    later.forEach(term -> expression.plus(term.get()));
    later.clear();
    return expression;
  }

  /** From now on the goal may not get worse than it is in {@code solution}. */
  public void hold(Goal goal, Solution solution) {
    double value = solution.value(expression(goal));
    limit(goal, value + 1e-10 * (1 + Math.abs(value)));
  }

  public void limit(Goal goal, double most) {
    model.atMost("hold " + goal.rank(), expression(goal), most);
    followers.getOrDefault(goal, List.of()).forEach(follower -> follower.accept(most));
  }
}
