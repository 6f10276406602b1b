package hems.oracle;

import com.google.ortools.linearsolver.MPSolver.ResultStatus;
import hems.plan.Case;
import hems.plan.Plan;
import hems.plan.Risk;
import hems.scenario.Appliance;
import hems.scenario.Device;
import hems.scenario.Generator;
import hems.scenario.Load;
import hems.scenario.Scenario;
import hems.simulate.Uncontrolled;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/**
 * The textbook two-stage MILP under full control: the controlled devices once, and for every sample
 * its own generators, balances and bill.
 */
public final class PlainTwoStage {
  /** Far below any bill in a test. */
  private static final double LOWEST_COST = -1e4;

  private PlainTwoStage() {}

  /** Which slots of a sample forbid importing and exporting at once by a binary. */
  public enum Binaries {
    EVERYWHERE,
    WHERE_SELL_EXCEEDS_BUY
  }

  /** The least objective; empty if there is no plan, or none was proven in time. */
  public static OptionalDouble solve(
      Scenario forecast,
      List<Scenario> samples,
      Risk risk,
      Binaries binaries,
      PlainFormulation.Settings settings) {
    try (PlainSolver solver = new PlainSolver(settings.backend())) {
      Plan uncontrolled = Uncontrolled.plan(forecast);
      PlainHouse ahead = new PlainHouse(forecast, Case.FULL_CONTROL, solver);
      PlainDevices decided = new PlainDevices(ahead, uncontrolled);
      forecast.devices().stream()
          .filter(device -> !isSecondStage(device))
          .forEach(device -> ahead.add(device, device.accept(decided)));
      new PlainPlant(ahead).close();
      List<Expr> costs = new ArrayList<>();
      samples.forEach(sample -> costs.add(cost(sample, ahead, uncontrolled, binaries)));
      for (Expr rank : ahead.ranks()) {
        if (solver.minimise(rank, 0, settings.timeLimit()) != ResultStatus.OPTIMAL) {
          return OptionalDouble.empty();
        }
        solver.atMost(rank, rank.value() + 1e-10);
      }
      Expr objective = ahead.objective().plus(measure(costs, risk, solver));
      ResultStatus status =
          solver.minimise(objective, settings.relativeGap(), settings.timeLimit());
      return status == ResultStatus.OPTIMAL
          ? OptionalDouble.of(objective.value())
          : OptionalDouble.empty();
    }
  }

  private static boolean isSecondStage(Device device) {
    return device instanceof Load || device instanceof Appliance || device instanceof Generator;
  }

  private static Expr cost(
      Scenario sample, PlainHouse ahead, Plan uncontrolled, Binaries binaries) {
    PlainHouse day = new PlainHouse(sample, Case.FULL_CONTROL, ahead.solver());
    PlainDevices own = new PlainDevices(day, uncontrolled);
    for (Device device : sample.devices()) {
      day.add(
          device, isSecondStage(device) ? device.accept(own) : ahead.devices().get(device.name()));
    }
    var unused =
        new PlainGrid(
            day,
            slot ->
                binaries == Binaries.EVERYWHERE
                    || sample.grid().sell().at(slot) > sample.grid().buy().at(slot));
    return day.objective();
  }

  private static Expr measure(List<Expr> costs, Risk risk, PlainSolver solver) {
    Expr measure = new Expr();
    costs.forEach(cost -> measure.add((1 - risk.weight()) / costs.size(), cost));
    if (risk.weight() > 0) {
      Expr threshold = solver.between(LOWEST_COST, Double.POSITIVE_INFINITY);
      measure.add(risk.weight(), threshold);
      double each = risk.weight() / (risk.worstShare() * costs.size());
      costs.forEach(cost -> measure.add(each, solver.positivePart(cost.minus(threshold))));
    }
    return measure;
  }
}
