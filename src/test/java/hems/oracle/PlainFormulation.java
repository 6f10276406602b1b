package hems.oracle;

import com.google.ortools.linearsolver.MPSolver.ResultStatus;
import hems.milp.Backend;
import hems.plan.Case;
import hems.plan.Plan;
import hems.plan.Status;
import hems.scenario.Scenario;
import java.time.Duration;
import java.util.Optional;

/**
 * The textbook MILP: every slot, every either-or binary, no reductions and no tie-break. It is the
 * oracle for the optimiser's objective, and the baseline for its speed.
 */
public final class PlainFormulation {
  /**
   * What a rank may lose to the later ones. Near its tolerance, SCIP's presolve cuts off optima.
   */
  private static final double RANK_SLACK = 1e-10;

  private static final double NO_EXCESS_KWH = 1e-6;

  private PlainFormulation() {}

  /** The time limit is for each solve; only a scenario with ranks before cost has several. */
  public record Settings(Backend backend, double relativeGap, Duration timeLimit) {
    public static final Settings EXACT = new Settings(Backend.SCIP, 0, Duration.ofMinutes(1));
  }

  /** A plan, its cost plus steering, and what no plan can go below. */
  public record Best(Plan plan, double objective, double bound) {}

  /**
   * What came of a solve.
   *
   * @param best empty if the status is infeasible or timeout
   */
  public record Result(Status status, Optional<Best> best) {}

  /** The stores' allowances count only on a day that is impossible without them. */
  public static Result solve(
      Scenario scenario, Case planCase, Plan uncontrolled, Settings settings) {
    Result strict = solveAsItIs(scenario, planCase, uncontrolled, settings);
    return scenario
        .eased()
        .filter(eased -> strict.status() == Status.INFEASIBLE)
        .map(eased -> solveAsItIs(eased, planCase, uncontrolled, settings))
        .orElse(strict);
  }

  private static Result solveAsItIs(
      Scenario scenario, Case planCase, Plan uncontrolled, Settings settings) {
    try (PlainSolver solver = new PlainSolver(settings.backend())) {
      PlainHouse house = new PlainHouse(scenario, planCase, solver);
      PlainDevices devices = new PlainDevices(house, uncontrolled);
      scenario.devices().forEach(device -> house.add(device, device.accept(devices)));
      new PlainPlant(house).close();
      PlainGrid grid = new PlainGrid(house);
      for (Expr rank : house.ranks()) {
        ResultStatus status = solver.minimise(rank, 0, settings.timeLimit());
        if (status != ResultStatus.OPTIMAL) {
          return without(status);
        }
        solver.atMost(rank, rank.value() + RANK_SLACK);
      }
      ResultStatus status =
          solver.minimise(house.objective(), settings.relativeGap(), settings.timeLimit());
      if (status != ResultStatus.OPTIMAL && status != ResultStatus.FEASIBLE) {
        return without(status);
      }
      Best best =
          new Best(grid.plan(), house.objective().value(), solver.bound(settings.relativeGap()));
      Status within = status == ResultStatus.OPTIMAL ? Status.OPTIMAL : Status.FEASIBLE;
      boolean overLimit = house.limitExcessKwh().value() > NO_EXCESS_KWH;
      return new Result(overLimit ? Status.OVER_LIMIT : within, Optional.of(best));
    }
  }

  private static Result without(ResultStatus status) {
    return switch (status) {
      case INFEASIBLE -> new Result(Status.INFEASIBLE, Optional.empty());
      case NOT_SOLVED, FEASIBLE -> new Result(Status.TIMEOUT, Optional.empty());
      default -> throw new IllegalStateException("the plain formulation ended as " + status);
    };
  }
}
