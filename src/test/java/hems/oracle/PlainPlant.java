package hems.oracle;

import hems.plan.Column;
import hems.plan.DeviceSchedule;
import hems.plan.Schedules;
import hems.scenario.Boiler;
import hems.scenario.Chp;
import hems.scenario.Flexible;
import hems.scenario.HeatStore;
import hems.scenario.Link;
import hems.scenario.Rating;
import hems.scenario.time.Series;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The devices of the heat circuit, flexible loads, and groups that take turns. */
record PlainPlant(PlainHouse house) {
  PlainDevice fixed(DeviceSchedule schedule) {
    Series heatKw =
        schedule.columns().getOrDefault(Column.HEAT_KW, Series.constant(house.slots(), 0));
    IntStream.range(0, house.slots()).forEach(slot -> house.heatKw(slot).add(heatKw.at(slot)));
    return PlainDevice.fixed(schedule);
  }

  PlainDevice flexible(Flexible load) {
    List<Expr> stops = house.eachSlot(slot -> house.solver().binary());
    Rating rating = load.rating();
    PlainMachine machine = new PlainMachine(house, slot -> rating, load.switching(), stops::get);
    Expr outside = new Expr();
    IntStream.range(0, house.slots()).forEach(slot -> outside.add(1, machine.kw(slot)));
    for (Flexible.Need need : load.needs()) {
      Expr inside = new Expr();
      need.window().slots().forEach(slot -> inside.add(1, machine.kw(slot)));
      Expr made = need.worth().isPresent() ? house.solver().binary() : Expr.of(1);
      house.objective().add(need.worth().orElse(0), Expr.of(1).minus(made));
      house.solver().equal(inside.times(house.hours()), made.times(need.kwh()));
      double slots = Math.ceil(need.kwh() / house.hours() / rating.maxKw() - 1e-9);
      boolean keepsWholeSlots =
          !rating.isOnOff()
              && load.switching().minOnSeconds() > house.scenario().time().slotSeconds()
              && slots * rating.minKw() * house.hours() <= need.kwh() + 1e-9;
      for (int slot = need.window().from(); slot < need.window().to(); slot++) {
        house.solver().atMost(stops.get(slot), keepsWholeSlots ? 0 : 1);
        for (int later = slot + 1; later < need.window().to(); later++) {
          house.solver().atMost(machine.on(later), Expr.of(1).minus(stops.get(slot)));
        }
      }
      outside.add(-1, inside);
    }
    house.solver().atMost(outside, 0);
    return new PlainDevice(
        machine::kw,
        slot -> Expr.of(0),
        steady(load.rating().maxKw()),
        () -> DeviceSchedule.ofPower(load.name(), machine.values()));
  }

  PlainDevice boiler(Boiler boiler) {
    List<Expr> heatKw =
        boiler.isSwitched()
            ? house.eachSlot(
                new PlainMachine(
                        house,
                        new Rating(boiler.minHeatKw(), boiler.maxHeatKw().max()),
                        boiler.switching())
                    ::kw)
            : house.eachSlot(t -> house.solver().between(0, boiler.maxHeatKw().at(t)));
    for (int slot = 0; slot < house.slots(); slot++) {
      double gas =
          boiler.burnsGas()
              ? boiler.gasPrice().orElseThrow().at(slot) / boiler.efficiency().at(slot)
              : 0;
      house.objective().add((gas + boiler.upkeepCost()) * house.hours(), heatKw.get(slot));
      house.heatKw(slot).add(-1, heatKw.get(slot));
    }
    return new PlainDevice(
        slot -> heatKw.get(slot).times(boiler.burnsGas() ? 0 : 1 / boiler.efficiency().at(slot)),
        slot -> Expr.of(0),
        Series.of(house.slots(), t -> boiler.maxHeatKw().at(t) / boiler.efficiency().at(t)),
        () -> Schedules.ofBoiler(boiler, PlainDevice.values(heatKw)));
  }

  PlainDevice chp(Chp chp) {
    PlainSolver solver = house.solver();
    PlainMachine machine = new PlainMachine(house, chp.rating(), chp.switching());
    List<Expr> heatKw = house.eachSlot(slot -> new Expr());
    List<Expr> gasKw = house.eachSlot(slot -> new Expr());
    double mostKw = chp.rating().maxKw();
    double rampKw = Math.min(mostKw, chp.rampKwPerHour() * house.hours());
    for (int slot = 0; slot < house.slots(); slot++) {
      onCurve(chp, machine.on(slot), machine.kw(slot), heatKw.get(slot), gasKw.get(slot));
      Expr rise =
          machine.kw(slot).minus(slot == 0 ? Expr.of(chp.initialKw()) : machine.kw(slot - 1));
      double startKw = Math.max(rampKw, chp.rating().minKw());
      solver.atMost(rise, Expr.of(startKw).add(rampKw - startKw, machine.on(slot - 1)));
      solver.atMost(rise.times(-1), Expr.of(mostKw).add(rampKw - mostKw, machine.on(slot)));
      house.heatKw(slot).add(-1, heatKw.get(slot));
      house.objective().add(chp.gasPrice().at(slot) * house.hours(), gasKw.get(slot));
      house.objective().add(chp.upkeepCost() * house.hours(), machine.kw(slot));
    }
    IntFunction<Chp.Point> point =
        t -> new Chp.Point(machine.kw(t).value(), heatKw.get(t).value(), gasKw.get(t).value());
    return new PlainDevice(
        slot -> Expr.of(0),
        machine::kw,
        steady(mostKw),
        () -> Schedules.ofChp(chp, IntStream.range(0, house.slots()).mapToObj(point).toList()));
  }

  /** One piece of the curve is chosen, and its two ends are mixed. */
  private void onCurve(Chp chp, Expr on, Expr kw, Expr heatKw, Expr gasKw) {
    Expr chosen = new Expr();
    Expr mixedKw = new Expr();
    for (int i = 0; i < chp.curve().size(); i++) {
      Expr piece = house.solver().binary();
      Expr weights = new Expr();
      for (Chp.Point end : List.of(chp.curve().get(Math.max(0, i - 1)), chp.curve().get(i))) {
        Expr weight = house.solver().nonNegative();
        weights.add(1, weight);
        mixedKw.add(end.powerKw(), weight);
        heatKw.add(end.heatKw(), weight);
        gasKw.add(end.gasKw(), weight);
      }
      house.solver().equal(weights, piece);
      chosen.add(1, piece);
    }
    house.solver().equal(chosen, on);
    house.solver().equal(mixedKw, kw);
  }

  PlainDevice store(HeatStore store) {
    PlainSolver solver = house.solver();
    List<Expr> heatKw = new ArrayList<>();
    List<Expr> levels = new ArrayList<>();
    Expr level = Expr.of(store.initialKwh());
    for (int slot = 0; slot < house.slots(); slot++) {
      Expr charging = solver.binary();
      Expr charge = solver.nonNegative();
      Expr discharge = solver.nonNegative();
      solver.atMost(charge, charging.times(store.chargeKw()));
      solver.atMost(discharge, Expr.of(1).minus(charging).times(store.dischargeKw()));
      level =
          level
              .times(Math.pow(1 - store.selfDischarge(), house.hours()))
              .add(store.efficiency() * house.hours(), charge)
              .add(-house.hours() / store.efficiency(), discharge);
      solver.equal(solver.between(0, store.capacityKwh()), level);
      house.objective().add(store.upkeepCost() * house.hours(), discharge);
      heatKw.add(charge.minus(discharge));
      house.heatKw(slot).add(1, heatKw.get(slot));
      levels.add(level);
    }
    house.endWith(store.ending(), Expr.of(store.finalKwh()).minus(level));
    return new PlainDevice(
        slot -> Expr.of(0),
        slot -> Expr.of(0),
        steady(0),
        () -> Schedules.ofHeatStore(store, PlainDevice.values(heatKw), PlainDevice.values(levels)));
  }

  /** Once every device is there: the heat balance, and the groups. */
  void close() {
    List<Link.OneAtATime> groups =
        house.hasFullControl() ? house.scenario().links(Link.OneAtATime.class) : List.of();
    for (int slot = 0; slot < house.slots(); slot++) {
      house.solver().equal(house.heatKw(slot), Expr.of(0));
      for (Link.OneAtATime group : groups) {
        Expr turns = new Expr();
        for (String name : group.devices()) {
          PlainDevice member = house.devices().get(name);
          Expr turn = house.solver().binary();
          house.solver().atMost(member.takenKw().apply(slot), turn.times(member.mostKw().at(slot)));
          turns.add(1, turn);
        }
        house.solver().atMost(turns, 1);
      }
    }
  }

  private Series steady(double value) {
    return Series.constant(house.slots(), value);
  }
}
