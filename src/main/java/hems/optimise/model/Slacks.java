package hems.optimise.model;

import hems.milp.Linear;
import hems.milp.LinearModel;
import hems.milp.Solution;
import hems.milp.Sum;
import hems.milp.Variable;
import hems.numeric.Epsilon;
import hems.optimise.elastic.Elasticity;
import hems.optimise.elastic.Goal;
import hems.optimise.elastic.Miss;
import hems.optimise.elastic.Request;
import hems.scenario.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Hands formulations the amount by which each labelled row may give, and reads it back. */
public final class Slacks {

  /** Keeps a remedy to the rows that need it, and is too small to be traded for its size. */
  private static final double WHEN_WEIGHT = 1e-3;

  private record Row(Span when, Linear used) {}

  private final LinearModel model;
  private final Goals goals;
  private final Elasticity leeway;
  private final Map<String, Request> requests = new LinkedHashMap<>();
  private final Map<String, List<Row>> rows = new HashMap<>();
  private final Map<String, Variable> remedies = new HashMap<>();

  Slacks(LinearModel model, Goals goals, Elasticity leeway) {
    this.model = model;
    this.goals = goals;
    this.leeway = leeway;
  }

  /**
   * The amount, in the request's own unit, by which one row gives: 0 in an ordinary model.
   *
   * @param when the time that the row is about; an empty span for a moment
   * @param weight turns the amount into kWh or the like, for a sum with other misses
   */
  public Linear of(Request request, Span when, double most, double weight) {
    String id = request.id();
    requests.putIfAbsent(id, request);
    double granted = Math.min(most, leeway.grantedTo(request, when));
    if (!leeway.elastic().test(request)) {
      return new Linear.Constant(granted);
    }
    Linear slack = model.upTo("slack " + request.key(), most - granted);
    rows.computeIfAbsent(id, unused -> new ArrayList<>()).add(new Row(when, slack));
    if (leeway.remedy()) {
      model.atMost("remedy " + request.key(), slack, remedies.computeIfAbsent(id, this::remedy));
      goals.add(Goal.of(Goal.Rank.REMEDY), WHEN_WEIGHT * weight, slack);
    } else {
      goals.add(request.whenMissed().orElse(Goal.of(Goal.Rank.REMEDY)), weight, slack);
    }
    return Sum.of(slack).plus(granted);
  }

  /** Requires {@code value ≥ least}, short of which lies {@code floor} at the very lowest. */
  public void atLeast(
      Request request, Span when, double weight, Linear value, double least, double floor) {
    if (least > floor) {
      model.atLeast(request.key(), Sum.of(value, of(request, when, least - floor, weight)), least);
    }
  }

  /** Requires {@code value ≤ most}. */
  public void atMost(Request request, Span when, double weight, Linear value, double most) {
    double excess = model.upperBound(value) - most;
    if (excess > 0) {
      model.atMost(request.key(), Sum.of(value).minus(of(request, when, excess, weight)), most);
    }
  }

  /** For a request that changes which variables there are. It must be asked for its slack too. */
  public boolean mayGive(Request request) {
    return leeway.elastic().test(request);
  }

  public List<Request> requests() {
    return List.copyOf(requests.values());
  }

  public List<Miss> misses(Solution solution) {
    List<Miss> misses = new ArrayList<>();
    for (Request request : requests.values()) {
      List<Miss.Part> parts =
          rows.getOrDefault(request.id(), List.of()).stream()
              .map(row -> new Miss.Part(row.when(), solution.value(row.used())))
              .filter(part -> part.amount() > Epsilon.NEGLIGIBLE)
              .toList();
      if (!parts.isEmpty()) {
        misses.add(new Miss(request, parts));
      }
    }
    return misses;
  }

  private Variable remedy(String id) {
    Variable amount = model.variable("remedy " + id, 0, Double.POSITIVE_INFINITY);
    goals.add(Goal.of(Goal.Rank.REMEDY), 1, amount);
    return amount;
  }
}
