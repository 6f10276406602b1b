package hems.oracle;

import hems.milp.Backend;
import hems.plan.Case;
import hems.scenario.Scenario;
import hems.simulate.Uncontrolled;
import java.time.Duration;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;

/** The textbook MILP of each home, all in one model with the feeder's row for each slot. */
final class PlainStreet {
  private static final Duration AMPLE = Duration.ofMinutes(1);

  private PlainStreet() {}

  /** The least sum of objectives; empty if the limit cannot be kept. */
  static OptionalDouble leastCost(List<Scenario> homes, double limitKw) {
    return least(homes, solver -> Expr.of(limitKw), false);
  }

  static double leastLimitKw(List<Scenario> homes) {
    return least(homes, PlainSolver::nonNegative, true).orElseThrow();
  }

  private static OptionalDouble least(
      List<Scenario> homes, Function<PlainSolver, Expr> limit, boolean ofLimit) {
    try (PlainSolver solver = new PlainSolver(Backend.SCIP)) {
      List<PlainHouse> houses = homes.stream().map(home -> formulate(home, solver)).toList();
      Expr limitKw = limit.apply(solver);
      for (int slot = 0; slot < homes.get(0).time().slots(); slot++) {
        Expr kw = new Expr();
        for (PlainHouse house : houses) {
          for (PlainDevice device : house.devices().values()) {
            kw.add(1, device.powerKw(slot));
          }
        }
        solver.atMost(kw, limitKw);
        solver.atMost(kw.times(-1), limitKw);
      }
      Expr cost = new Expr();
      houses.forEach(house -> cost.add(1, house.objective()));
      Expr objective = ofLimit ? limitKw : cost;
      return switch (solver.minimise(objective, 0, AMPLE)) {
        case OPTIMAL -> OptionalDouble.of(objective.value());
        case INFEASIBLE -> OptionalDouble.empty();
        default -> throw new IllegalStateException("the joint model was not solved");
      };
    }
  }

  /** What ranks before the cost is held at the best that the home reaches alone. */
  private static PlainHouse formulate(Scenario home, PlainSolver solver) {
    PlainHouse house = new PlainHouse(home, Case.FULL_CONTROL, solver);
    PlainDevices devices = new PlainDevices(house, Uncontrolled.plan(home));
    home.devices().forEach(device -> house.add(device, device.accept(devices)));
    new PlainPlant(house).close();
    var unused = new PlainGrid(house);
    for (Expr rank : house.ranks()) {
      solver.minimise(rank, 0, AMPLE);
      solver.atMost(rank, rank.value() + 1e-9);
    }
    return house;
  }
}
