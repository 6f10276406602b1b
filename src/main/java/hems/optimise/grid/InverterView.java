package hems.optimise.grid;

import hems.milp.Linear;
import hems.milp.LinearModel;
import hems.milp.Sum;
import hems.optimise.model.Balance;
import hems.scenario.Link;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A balance's flows with all that lies behind one inverter as a single supply, for the cuts. */
final class InverterView {
  private InverterView() {}

  /** The supply is counted from the inverter's greatest intake, so that it is never negative. */
  static FlowCoverCuts.Terms of(Balance balance, Link.Inverter inverter, LinearModel model) {
    Sum power = new Sum();
    inverter.devices().forEach(device -> power.plus(balance.power(device)));
    double intake = Math.min(inverter.limitKw(), model.upperBound(power));
    Linear supply = Sum.of(-1, power).plus(intake);
    Predicate<Linear> outside = flow -> !inverter.devices().contains(balance.ownerOf(flow));
    return new FlowCoverCuts.Terms(
        balance.fixedKw()
            - inverter.devices().stream().mapToDouble(balance::fixedKwOf).sum()
            + intake,
        balance.taken().stream().filter(outside).toList(),
        Stream.concat(balance.given().stream().filter(outside), Stream.of(supply)).toList(),
        Map.of(supply, intake + inverter.limitKw()));
  }
}
