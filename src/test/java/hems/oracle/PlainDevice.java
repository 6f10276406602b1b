package hems.oracle;

import hems.plan.DeviceSchedule;
import hems.scenario.time.Series;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/**
 * A device in the plain formulation. Its power is what it takes less what it supplies.
 *
 * @param mostKw bounds both of them in every slot
 * @param schedule reads the solved values
 */
record PlainDevice(
    IntFunction<Expr> takenKw,
    IntFunction<Expr> suppliedKw,
    Series mostKw,
    Supplier<DeviceSchedule> schedule) {

  static PlainDevice fixed(DeviceSchedule schedule) {
    Series kw = schedule.powerKw();
    return new PlainDevice(
        slot -> Expr.of(Math.max(0, kw.at(slot))),
        slot -> Expr.of(Math.max(0, -kw.at(slot))),
        kw.map(Math::abs),
        () -> schedule);
  }

  static Series values(List<Expr> exprs) {
    return Series.of(exprs.size(), slot -> exprs.get(slot).value());
  }

  Expr powerKw(int slot) {
    return takenKw.apply(slot).minus(suppliedKw.apply(slot));
  }
}
