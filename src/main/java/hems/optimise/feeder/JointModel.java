package hems.optimise.feeder;

import hems.milp.Backend;
import hems.milp.Deadline;
import hems.milp.Linear;
import hems.milp.LinearModel;
import hems.milp.Sum;
import hems.milp.Variable;
import hems.milp.ortools.BackendRun;
import hems.optimise.elastic.Goal;
import hems.optimise.model.Site;
import hems.optimise.search.SolveOptions;
import hems.scenario.tariff.Feeder;
import hems.scenario.time.Series;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/**
 * All homes in one MILP. Prices alone leave a gap where a few on/off devices are a large share of
 * the load, and only such a short street can be solved whole.
 */
final class JointModel {
  private static final int MOST_HOME_SLOTS = 1000;
  private static final int TINY_HOME_SLOTS = 200;

  /** The back end's work is counted and not timed, so that results repeat. */
  private static final int MOST_LAPS = 20;

  private static final long MOST_STEPS = 100_000;

  private final Neighbours street;
  private final Feeder feeder;
  private final SolveOptions options;
  private Optional<List<Site>> built = Optional.empty();

  /**
   * What the back end found.
   *
   * @param homes empty without a solution
   * @param bound positive infinity if there is none
   */
  record Result(List<Profile> homes, double bound) {
    static final Result UNKNOWN = new Result(List.of(), Double.NEGATIVE_INFINITY);
  }

  JointModel(Neighbours street, Feeder feeder, SolveOptions options) {
    this.street = street;
    this.feeder = feeder;
    this.options = options;
  }

  /** Then it is so quick that it is worth solving for the last digit. */
  boolean isTiny() {
    return homeSlots() <= TINY_HOME_SLOTS;
  }

  private long homeSlots() {
    return (long) street.size() * feeder.time().slots();
  }

  /** Some are missing if the street is too long, or a home misses requests. */
  private List<Site> sites() {
    if (built.isEmpty() && homeSlots() <= MOST_HOME_SLOTS) {
      built =
          Optional.of(
              street.parallel().map(street.homes(), Home::wholeModel).stream()
                  .flatMap(Optional::stream)
                  .toList());
    }
    return built.orElse(List.of());
  }

  /** The least cost with no excess at all. */
  Result withinLimit() {
    return solve(
        1,
        (model, loadKw) -> {
          for (int slot = 0; slot < loadKw.size(); slot++) {
            double limitKw = feeder.limitKw().at(slot);
            model.between("feeder", -limitKw, loadKw.get(slot), limitKw);
          }
          return new Sum();
        });
  }

  Result best(Aim aim) {
    return solve(aim.costWeight(), (model, loadKw) -> aim.overload(model, feeder, loadKw));
  }

  private Result solve(double costWeight, BiFunction<LinearModel, List<Sum>, Sum> feederRows) {
    List<Site> sites = sites();
    if (sites.size() < street.size()) {
      return Result.UNKNOWN;
    }
    LinearModel joint = new LinearModel();
    List<Sum> costs = new ArrayList<>();
    List<List<Sum>> netKw = new ArrayList<>();
    for (Site site : sites) {
      int first = copy(site.model(), joint);
      costs.add(shifted(site.goals().expression(Goal.COST), first));
      netKw.add(
          site.periods().stream()
              .map(period -> shifted(FeederSettlement.netKw(site, period), first))
              .toList());
    }
    List<Sum> loadKw =
        feeder
            .time()
            .all()
            .slots()
            .mapToObj(
                slot -> Sum.of(netKw.stream().map(home -> home.get(slot)).toArray(Linear[]::new)))
            .toList();
    Sum objective = feederRows.apply(joint, loadKw);
    costs.forEach(cost -> objective.plus(costWeight, cost));
    if (joint.isContradictory()) {
      return new Result(List.of(), Double.POSITIVE_INFINITY);
    }
    AtomicInteger laps = new AtomicInteger();
    BackendRun.Report report =
        new BackendRun(Backend.SCIP, joint, Deadline.after(options.timeLimit()))
            .asLongAs(soFar -> laps.incrementAndGet() < MOST_LAPS && soFar.steps() < MOST_STEPS)
            .minimise(objective.collected(), options.relativeGap() / 10, Optional.empty());
    List<Profile> homes =
        report.solution().stream()
            .flatMap(
                best ->
                    IntStream.range(0, sites.size())
                        .mapToObj(
                            home ->
                                new Profile(
                                    Series.of(
                                        loadKw.size(),
                                        slot -> best.value(netKw.get(home).get(slot))),
                                    best.value(costs.get(home)))))
            .toList();
    return new Result(homes, report.bound());
  }

  /** Returns the column at which the copy starts. */
  private static int copy(LinearModel home, LinearModel joint) {
    int first = joint.columns();
    for (int column = 0; column < home.columns(); column++) {
      if (home.isInteger(column)) {
        joint.integer(home.name(column), home.lower(column), home.upper(column));
      } else {
        joint.variable(home.name(column), home.lower(column), home.upper(column));
      }
    }
    for (LinearModel.Row row : home.rows()) {
      joint.between(
          row.name(),
          row.lower(),
          shifted(row.terms(), first).plus(-row.terms().constant()),
          row.upper());
    }
    return first;
  }

  private static Sum shifted(Linear expression, int by) {
    Sum terms = Sum.of(expression);
    Sum moved = new Sum().plus(terms.constant());
    for (int i = 0; i < terms.size(); i++) {
      moved.plus(terms.coefficient(i), new Variable(terms.column(i) + by));
    }
    return moved;
  }
}
