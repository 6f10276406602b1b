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
import hems.scenario.time.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The elastic slacks: hands out the amount by which each labelled row may give, and reads it. */
public final class Slacks {

  /** Keeps a remedy to the rows that need it, and is too small to be traded for its size. */
  private static final double WHEN_WEIGHT = 1e-3;

  private record Row(Span when, Linear used) {}

  private final LinearModel model;
  private final Goals goals;
  private final Elasticity elasticity;
  private final Map<Request.Id, Request> requests = new LinkedHashMap<>();
  private final Map<Request.Id, List<Row>> rows = new HashMap<>();
  private final Map<Request.Id, Variable> remedies = new HashMap<>();

  Slacks(LinearModel model, Goals goals, Elasticity elasticity) {
    this.model = model;
    this.goals = goals;
    this.elasticity = elasticity;
  }

  /**
   * The amount, in the request's own unit, by which one row gives: 0 in an ordinary model.
   *
   * @param when the time that the row is about; an empty span for a moment
   * @param weight turns the amount into kWh or the like, for a sum with other misses
   */
  public Linear of(Request request, Span when, double most, double weight) {
    Request.Id id = request.id();
    requests.putIfAbsent(id, request);
    double granted = Math.min(most, elasticity.grantedTo(request, when));
    if (!elasticity.elastic().test(request)) {
      return new Linear.Constant(granted);
    }
    Linear slack = model.upTo("slack " + request.key(), most - granted);
    rows.computeIfAbsent(id, unused -> new ArrayList<>()).add(new Row(when, slack));
    if (elasticity.remedy()) {
      model.atMost("remedy " + request.key(), slack, remedies.computeIfAbsent(id, this::remedy));
      goals.add(Goal.of(Goal.Rank.REMEDY), WHEN_WEIGHT * weight, slack);
    } else {
      goals.add(request.whenMissed().orElse(Goal.of(Goal.Rank.REMEDY)), weight, slack);
    }
    return Sum.of(slack).plus(granted);
  }

  /** For a row on a power, whose miss weighs by its energy. */
  public Linear of(Request request, Period period, double most) {
    return of(request, period.span(), most, period.hours());
  }

  /** Requires {@code value ≥ least}. The slack can take the value down to {@code floor}. */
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

  /** Whether a request is elastic. Only {@link #of} makes it known to an explanation. */
  public boolean mayGive(Request request) {
    return elasticity.elastic().test(request);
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

  private Variable remedy(Request.Id id) {
    Variable amount = model.variable("remedy " + id.key(), 0, Double.POSITIVE_INFINITY);
    goals.add(Goal.of(Goal.Rank.REMEDY), 1, amount);
    return amount;
  }
}
