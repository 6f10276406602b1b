package hems.optimise.feeder;

import hems.milp.Linear;
import hems.milp.LinearModel;
import hems.milp.Sum;
import hems.milp.Variable;
import hems.scenario.tariff.Feeder;
import java.util.List;

/**
 * What a street makes least.
 *
 * <pre>costWeight × Σ costs + excessPrice × kWh beyond the limit + risePrice × most kW beyond it
 * </pre>
 */
record Aim(double costWeight, double excessPrice, double risePrice) {
  /** So that a peak is spread out where that adds next to no excess. */
  private static final double RISE_HOURS = 0.1;

  static Aim leastCost(double excessPrice) {
    return new Aim(1, excessPrice, RISE_HOURS * excessPrice);
  }

  static Aim leastLimit(double risePrice) {
    return new Aim(0, 0, risePrice);
  }

  double value(Feeder feeder, Profile street) {
    return costWeight * street.cost()
        + excessPrice * feeder.excessKwh(street.netKw())
        + risePrice * feeder.mostOverloadKw(street.netKw());
  }

  /** Adds the feeder's rows, and returns the price of giving way on them. */
  Sum overload(LinearModel model, Feeder feeder, List<? extends Linear> netKw) {
    Variable rise = model.variable("rise", 0, Double.POSITIVE_INFINITY);
    Sum price = Sum.of(risePrice, rise);
    for (int slot = 0; slot < netKw.size(); slot++) {
      Variable excess = model.variable("excess", 0, Double.POSITIVE_INFINITY);
      model.atMost("feeder", Sum.of(netKw.get(slot)).minus(excess), feeder.limitKw().at(slot));
      model.atLeast("feeder", Sum.of(netKw.get(slot), excess), -feeder.limitKw().at(slot));
      model.atMost("rise", excess, rise);
      price.plus(excessPrice * feeder.hours(slot), excess);
    }
    return price;
  }
}
