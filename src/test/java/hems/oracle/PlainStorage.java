package hems.oracle;

import hems.plan.DeviceSchedule;
import hems.scenario.Storage;
import hems.scenario.time.Series;
import java.util.List;

/** A battery or a vehicle, with a binary in every slot that allows one direction of flow. */
final class PlainStorage {
  private final PlainHouse house;
  private final PlainSolver solver;
  private final Storage storage;
  private final Storage.Levels levels;
  private final List<Expr> chargeKw;
  private final List<Expr> dischargeKw;
  private final List<Expr> levelKwh;

  PlainStorage(PlainHouse house, Storage storage) {
    this.house = house;
    this.storage = storage;
    solver = house.solver();
    levels = storage.levels();
    chargeKw = house.eachSlot(slot -> flow(storage.charge(), slot));
    dischargeKw = house.eachSlot(slot -> flow(storage.discharge(), slot));
    levelKwh = house.eachSlot(slot -> solver.between(0, levels.capacityKwh()));
    for (int slot = 0; slot < house.slots(); slot++) {
      oneDirection(slot);
      dynamics(slot);
      house.objective().add(storage.wearCost() * house.hours(), dischargeKw.get(slot));
    }
    floor();
    band(0, levels.initialKwh() - levels.maxKwh(), levels.maxKwh(), 1);
    departures();
    Expr last = levelAt(house.slots());
    levels.finalKwh().ifPresent(kwh -> solver.atMost(Expr.of(kwh), last));
    house.objective().add(-levels.finalValue(), last.minus(levelAt(0)));
  }

  PlainDevice device() {
    double mostKw = Math.max(storage.charge().maxKw(), storage.discharge().maxKw());
    return new PlainDevice(
        chargeKw::get,
        dischargeKw::get,
        Series.constant(house.slots(), mostKw),
        () ->
            DeviceSchedule.ofStore(
                storage.name(),
                PlainDevice.values(house.eachSlot(t -> chargeKw.get(t).minus(dischargeKw.get(t)))),
                PlainDevice.values(levelKwh)));
  }

  private Expr flow(Storage.Flow flow, int slot) {
    boolean away = storage.trips().stream().anyMatch(trip -> trip.away().contains(slot));
    Expr kw = solver.between(0, away ? 0 : flow.maxKw());
    if (flow.minKw() > 0) {
      Expr on = solver.binary();
      solver.atMost(on.times(flow.minKw()), kw);
      solver.atMost(kw, on.times(flow.maxKw()));
    }
    return kw;
  }

  private void oneDirection(int slot) {
    Expr charging = solver.binary();
    solver.atMost(chargeKw.get(slot), charging.times(storage.charge().maxKw()));
    solver.atMost(
        dischargeKw.get(slot), Expr.of(1).minus(charging).times(storage.discharge().maxKw()));
  }

  private void dynamics(int slot) {
    Expr next =
        levelAt(slot)
            .times(kept())
            .add(storage.charge().efficiency() * house.hours(), chargeKw.get(slot))
            .add(-house.hours() / storage.discharge().efficiency(), dischargeKw.get(slot))
            .add(-drainKwh(slot));
    solver.equal(levelKwh.get(slot), next);
  }

  /** A vehicle that is away now owes no floor until it is home. */
  private void floor() {
    int home = 0;
    double kwh = levels.initialKwh();
    for (; home < house.slots() && isOnTripUnderWay(home); home++) {
      kwh = kwh * kept() - drainKwh(home);
    }
    band(home, levels.minKwh() - kwh, levels.minKwh(), -1);
  }

  /**
   * Keeps the level on the inner side of an edge, which is above it for a side of 1. A store that
   * begins outside has a binary "is inside" in each slot, and may not move outwards without it.
   */
  private void band(int first, double outsideKwh, double edgeKwh, int side) {
    Storage.Flow outwards = side > 0 ? storage.charge() : storage.discharge();
    Expr wasInside = Expr.of(0);
    for (int slot = first; slot < house.slots(); slot++) {
      Expr beyondKwh = levelKwh.get(slot).minus(Expr.of(edgeKwh)).times(side);
      if (outsideKwh <= 0) {
        solver.atMost(beyondKwh, 0);
        continue;
      }
      Expr inside = solver.binary();
      Expr outside = Expr.of(1).minus(inside);
      solver.atMost(wasInside, inside);
      solver.atMost(beyondKwh, outside.times(levels.capacityKwh()));
      solver.atMost((side > 0 ? chargeKw : dischargeKw).get(slot), inside.times(outwards.maxKw()));
      house.outsideBand().add(house.hours(), solver.positivePart(beyondKwh));
      wasInside = inside;
    }
  }

  private void departures() {
    for (Storage.Trip trip : storage.trips()) {
      int edge = trip.away().from();
      if (edge >= 0 && edge <= house.slots()) {
        double leastKwh = Math.max(trip.leaveWithKwh(), levels.minKwh() + trip.energyKwh());
        solver.atMost(Expr.of(leastKwh), levelAt(edge));
      }
    }
  }

  private boolean isOnTripUnderWay(int slot) {
    return storage.trips().stream().anyMatch(t -> t.away().from() < 0 && t.away().contains(slot));
  }

  private double drainKwh(int slot) {
    return storage.trips().stream()
        .filter(trip -> trip.away().contains(slot))
        .mapToDouble(trip -> trip.energyKwh() / trip.away().length())
        .sum();
  }

  private double kept() {
    return Math.pow(1 - storage.selfDischarge(), house.hours());
  }

  private Expr levelAt(int edge) {
    return edge == 0 ? Expr.of(levels.initialKwh()) : levelKwh.get(edge - 1);
  }
}
