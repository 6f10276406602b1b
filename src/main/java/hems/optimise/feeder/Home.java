package hems.optimise.feeder;

import hems.optimise.Optimiser;
import hems.optimise.adaptive.EndValues;
import hems.optimise.elastic.Elasticity;
import hems.optimise.grid.GridFormulation;
import hems.optimise.model.Site;
import hems.optimise.search.Planner;
import hems.optimise.search.Problem;
import hems.optimise.search.SolveOptions;
import hems.plan.Bill;
import hems.plan.Case;
import hems.plan.Plan;
import hems.scenario.Scenario;
import hems.scenario.tariff.Grid;
import hems.scenario.time.Series;
import java.util.Optional;

/**
 * A home of a street. A signal changes only its cost, so it gives up nothing that ranks before the
 * cost: it makes the same optional runs, and misses no more requests, than it does alone.
 */
public final class Home {
  private static final double ROUGH_GAP = 0.03;

  private final Scenario scenario;
  private final Plan uncontrolled;
  private final SolveOptions options;
  private final Reply alone;

  /**
   * A plan for a signal.
   *
   * @param bound no plan has a lower weighted cost, the signal's included
   */
  record Reply(Plan plan, Profile profile, double bound) {}

  /** How long a home searches. Most homes find their best plan either way. */
  enum Effort {
    ROUGH,
    FULL
  }

  /** {@code alone} is its full-control plan. */
  public Home(Scenario scenario, Plan uncontrolled, Plan alone, SolveOptions options) {
    this.scenario = EndValues.workedOut(scenario, uncontrolled);
    this.uncontrolled = uncontrolled;
    this.options = options;
    this.alone = replyOf(alone, Double.NEGATIVE_INFINITY);
  }

  Reply alone() {
    return alone;
  }

  /** The best plan; or its own, without a bound, if the time limit comes first. */
  Reply reply(double costWeight, Signal signal, Effort effort) {
    return Optimiser.answer(problem(costWeight, signal), effort == Effort.FULL ? options : rough())
        .found()
        .map(found -> replyOf(found.plan(), found.bound()))
        .orElse(alone);
  }

  /** Its whole MILP, with a period for each slot. Empty if it has to miss requests. */
  Optional<Site> wholeModel() {
    Problem problem = problem(1, new Signal.EachSlot());
    return Optimiser.answer(problem, rough())
        .found()
        .filter(found -> found.misses().isEmpty())
        .map(found -> problem.of(found.house().site().scenario()))
        .map(solvable -> new Planner(solvable, options).wholeModel(Elasticity.NONE).site());
  }

  /** The size of its prices for a kWh. */
  double priceLevel() {
    Grid grid = scenario.grid();
    return Math.max(grid.buy().map(Math::abs).mean(), grid.sell().map(Math::abs).mean());
  }

  private SolveOptions rough() {
    return new SolveOptions(
        ROUGH_GAP,
        ROUGH_GAP * priceLevel() * scenario.time().hours() / 4,
        options.timeLimit(),
        options.backend(),
        options.bestEffort(),
        false,
        options.search(),
        options.watcher());
  }

  private Problem problem(double costWeight, Signal signal) {
    return new Problem(
        scenario,
        Case.FULL_CONTROL,
        uncontrolled,
        () -> new FeederSettlement(new GridFormulation(scenario), costWeight, signal));
  }

  private Reply replyOf(Plan plan, double bound) {
    Series netKw = Series.of(scenario.time().slots(), plan::netKw);
    return new Reply(plan, new Profile(netKw, Bill.of(scenario, plan).objective()), bound);
  }
}
