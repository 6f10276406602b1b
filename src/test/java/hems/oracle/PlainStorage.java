package hems.oracle;

import hems.plan.DeviceSchedule;
import hems.scenario.Rating;
import hems.scenario.Reach;
import hems.scenario.Storage;
import hems.scenario.StoreRules;
import hems.scenario.time.Series;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A battery or a vehicle, with a binary for every either-or in every slot. */
final class PlainStorage {
  private final PlainHouse house;
  private final PlainSolver solver;
  private final Storage storage;
  private final Storage.Levels levels;
  private final StoreRules rules;
  private final List<Expr> chargeKw;
  private final List<Expr> dischargeKw;
  private final List<Expr> charging;
  private final List<Expr> discharging;
  private final List<Expr> levelKwh;

  PlainStorage(PlainHouse house, Storage storage) {
    this.house = house;
    this.storage = storage;
    solver = house.solver();
    levels = storage.levels();
    rules = storage.rules();
    chargeKw =
        house.eachSlot(slot -> solver.between(0, isAway(slot) ? 0 : storage.mostChargeKw(slot)));
    dischargeKw =
        house.eachSlot(slot -> solver.between(0, isAway(slot) ? 0 : storage.mostDischargeKw(slot)));
    charging = charging();
    discharging =
        storage.isPlain() && storage.discharge().minKw() == 0
            ? house.eachSlot(slot -> Expr.of(1).minus(charging.get(slot)))
            : house.eachSlot(slot -> solver.binary());
    levelKwh = house.eachSlot(slot -> solver.between(0, levels.capacityKwh()));
    for (int slot = 0; slot < house.slots(); slot++) {
      powers(slot);
      dynamics(slot);
      house.objective().add(storage.wearCost() * house.hours(), dischargeKw.get(slot));
    }
    floor();
    ceiling();
    departures();
    rules.reach().forEach(this::reach);
    taper();
    end();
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

  private List<Expr> charging() {
    if (rules.charger().switching().isFree()) {
      return house.eachSlot(slot -> solver.binary());
    }
    return house.eachSlot(
        new PlainMachine(house, new Rating(0, 1), rules.charger().switching())::on);
  }

  private void powers(int slot) {
    double mostKw = storage.charge().maxKw();
    Expr kw = chargeKw.get(slot);
    Expr on = charging.get(slot);
    solver.atMost(on.plus(discharging.get(slot)), 1);
    solver.atMost(dischargeKw.get(slot), discharging.get(slot).times(storage.discharge().maxKw()));
    solver.atMost(
        discharging.get(slot).times(storage.leastDischargeKw(slot)), dischargeKw.get(slot));
    solver.atMost(kw, on.times(mostKw));
    if (rules.runningLossKw() > 0 || !rules.charger().switching().isFree()) {
      solver.atMost(on.times(0.001), kw);
    }
    boolean mayStop =
        rules.eased() || rules.charger().keepKw() > 0 || Double.isFinite(storage.tapersAboveKwh());
    if (storage.charge().minKw() > 0 || !rules.charger().steps().isEmpty()) {
      // While it is on, it is in one range, or else stops part-way.
      Expr ways =
          mayStop
              ? isAtLeast(slot + 1, Math.min(storage.highestAfter(slot), storage.tapersAboveKwh()))
              : Expr.of(0);
      for (Rating range : storage.chargeRanges(slot)) {
        Expr chosen = solver.binary();
        solver.atMost(chosen.times(range.minKw()), kw);
        solver.atMost(kw.plus(chosen.times(mostKw)), range.maxKw() + mostKw);
        ways = ways.plus(chosen);
      }
      solver.atMost(on, ways);
      solver.atMost(
          kw, storage.chargeRanges(slot).stream().mapToDouble(Rating::maxKw).max().orElse(0));
    }
    if (rules.charger().keepKw() > 0 && !isAway(slot)) {
      solver.atMost(
          Expr.of(1)
              .minus(isAtLeast(slot + 1, storage.highestAfter(slot)))
              .times(storage.keepKw(slot)),
          kw);
    }
  }

  private Expr isAtLeast(int edge, double kwh) {
    Expr holds = solver.binary();
    solver.atMost(holds.times(kwh), levelAt(edge));
    return holds;
  }

  private void dynamics(int slot) {
    Expr next =
        levelAt(slot)
            .times(kept())
            .add(storage.charge().efficiency() * house.hours(), chargeKw.get(slot))
            .add(-house.hours() / storage.discharge().efficiency(), dischargeKw.get(slot))
            .add(
                -rules.runningLossKw() * house.hours(),
                charging.get(slot).plus(discharging.get(slot)))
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
    boolean excused = kwh < storage.minKwhIn(0);
    Expr wasInside = Expr.of(0);
    for (int slot = home; slot < house.slots(); slot++) {
      double floorKwh = storage.lowestAfter(slot);
      Expr belowKwh = Expr.of(floorKwh).minus(levelKwh.get(slot));
      if (rules.eased()) {
        Expr leakedKwh = solver.nonNegative();
        solver.atMost(
            leakedKwh,
            Expr.of(1)
                .minus(discharging.get(slot))
                .times(floorKwh * (1 - Math.pow(kept(), slot + 1))));
        belowKwh = belowKwh.minus(leakedKwh);
      }
      excused &= floorKwh <= storage.minKwhIn(0);
      if (excused) {
        wasInside = outsideUntil(wasInside, belowKwh, dischargeKw.get(slot));
        house.outsideBand().add(house.hours(), solver.positivePart(belowKwh));
      } else {
        solver.atMost(belowKwh, 0);
      }
    }
  }

  private void ceiling() {
    Expr wasInside = Expr.of(0);
    for (int slot = 0; slot < house.slots(); slot++) {
      Expr aboveKwh = levelKwh.get(slot).minus(Expr.of(storage.highestAfter(slot)));
      if (levels.initialKwh() > storage.maxKwhIn(0)) {
        wasInside = outsideUntil(wasInside, aboveKwh, chargeKw.get(slot));
      } else {
        solver.atMost(aboveKwh, 0);
      }
    }
  }

  /** A store that begins outside has a binary "is inside", and may not move outwards without it. */
  private Expr outsideUntil(Expr wasInside, Expr beyondKwh, Expr outwardsKw) {
    Expr inside = solver.binary();
    solver.atMost(wasInside, inside);
    solver.atMost(beyondKwh, Expr.of(1).minus(inside).times(levels.capacityKwh()));
    solver.atMost(
        outwardsKw, inside.times(Math.max(storage.charge().maxKw(), storage.discharge().maxKw())));
    return inside;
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

  private void reach(Reach reach) {
    Expr times = new Expr();
    IntStream.rangeClosed(reach.firstEdge(), reach.lastEdge())
        .forEach(edge -> times.add(1, isAtLeast(edge, reach.least())));
    solver.atMost(Expr.of(1), times);
  }

  /**
   * With τ the time from empty to a level along the curve, a slot's rise in τ is at most its
   * length.
   */
  private void taper() {
    if (rules.charger().curve().isEmpty()) {
      return;
    }
    List<Double> corners = new ArrayList<>(List.of(0.0));
    rules.charger().curve().forEach(point -> corners.add(point.aboveKwh()));
    corners.add(levels.capacityKwh());
    List<List<Expr>> filled =
        IntStream.rangeClosed(0, house.slots())
            .mapToObj(edge -> pieces(levelAt(edge), corners))
            .toList();
    for (int slot = 0; slot < house.slots(); slot++) {
      double ratedKw =
          storage.chargeRanges(slot).stream().mapToDouble(Rating::maxKw).max().orElse(1);
      Expr hours = chargeKw.get(slot).times(house.hours() / ratedKw);
      for (int i = 1; i < corners.size() - 1; i++) {
        double slower =
            1 / Math.min(ratedKw, rules.charger().curve().get(i - 1).kw()) - 1 / ratedKw;
        hours.add(
            slower / storage.charge().efficiency(),
            filled.get(slot + 1).get(i).minus(filled.get(slot).get(i)));
      }
      solver.atMost(hours, house.hours());
    }
  }

  private List<Expr> pieces(Expr kwh, List<Double> corners) {
    List<Expr> pieces = new ArrayList<>();
    Expr sum = new Expr();
    Expr begun = Expr.of(1);
    for (int i = 0; i < corners.size() - 1; i++) {
      double length = corners.get(i + 1) - corners.get(i);
      Expr piece = solver.nonNegative();
      solver.atMost(piece, begun.times(length));
      begun = solver.binary();
      solver.atMost(begun.times(length), piece);
      pieces.add(piece);
      sum.add(1, piece);
    }
    solver.equal(sum, kwh);
    return pieces;
  }

  private void end() {
    Expr last = levelAt(house.slots());
    house.objective().add(-levels.finalValue(), last.minus(levelAt(0)));
    levels
        .finalKwh()
        .ifPresent(
            kwh -> {
              if (rules.eased() && levels.finalByDefault()) {
                house.endsShort().add(1, solver.positivePart(Expr.of(kwh).minus(last)));
              } else {
                solver.atMost(Expr.of(kwh), last);
              }
            });
  }

  private boolean isAway(int slot) {
    return storage.trips().stream().anyMatch(trip -> trip.away().contains(slot));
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
