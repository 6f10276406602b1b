package hems.oracle;

import hems.scenario.Rating;
import hems.scenario.Switching;
import hems.scenario.time.Series;
import java.util.List;
import java.util.function.IntFunction;

/** A machine's power and binaries, with each switching rule stated for each pair of slots. */
final class PlainMachine {
  private final PlainHouse house;
  private final Switching rules;
  private final List<Expr> on;
  private final List<Expr> kw;

  PlainMachine(PlainHouse house, Rating rating, Switching rules) {
    this(house, slot -> rating, rules, slot -> Expr.of(0));
  }

  /** Where {@code stopsPartWay} is 1, a watt will do for its least power. */
  PlainMachine(
      PlainHouse house,
      IntFunction<Rating> ratings,
      Switching rules,
      IntFunction<Expr> stopsPartWay) {
    this.house = house;
    this.rules = rules;
    PlainSolver solver = house.solver();
    on = house.eachSlot(slot -> solver.binary());
    kw = house.eachSlot(slot -> solver.nonNegative());
    Expr starts = new Expr();
    for (int slot = 0; slot < house.slots(); slot++) {
      Rating rating = ratings.apply(slot);
      solver.atMost(on(slot).minus(stopsPartWay.apply(slot)).times(rating.minKw()), kw(slot));
      solver.atMost(on(slot).times(Math.min(0.001, rating.minKw())), kw(slot));
      solver.atMost(on(slot), rating.maxKw() > 0 ? 1 : 0);
      solver.atMost(kw(slot), on(slot).times(rating.maxKw()));
      starts.add(1, solver.positivePart(on(slot).minus(on(slot - 1))));
      keepTimes(slot);
    }
    solver.atMost(starts, Math.min(rules.maxStarts(), house.slots()));
    house.objective().add(rules.startCost(), starts);
  }

  Expr on(int slot) {
    return slot < 0 ? Expr.of(rules.initial().on() ? 1 : 0) : on.get(slot);
  }

  Expr kw(int slot) {
    return kw.get(slot);
  }

  Series values() {
    return PlainDevice.values(kw);
  }

  private void keepTimes(int slot) {
    PlainSolver solver = house.solver();
    long step = house.scenario().time().slotSeconds();
    Switching.State before = rules.initial();
    if (before.seconds() + slot * step
        < (before.on() ? rules.minOnSeconds() : rules.minOffSeconds())) {
      solver.equal(on(slot), on(-1));
    }
    Expr idleSlots = new Expr();
    for (int from = slot; from >= 0; from--) {
      long since = (slot - from) * step;
      Expr rise = on(from).minus(on(from - 1));
      if (since < rules.minOnSeconds()) {
        solver.atMost(rise, on(slot));
      }
      if (since < rules.minOffSeconds()) {
        solver.atMost(on(slot).minus(rise), 1);
      }
      idleSlots.add(1).add(-1, on(from));
      if (since + step + (from == 0 && before.on() ? before.seconds() : 0) > rules.maxOnSeconds()) {
        solver.atMost(Expr.of(1), idleSlots);
      }
    }
  }
}
