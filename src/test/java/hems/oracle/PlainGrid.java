package hems.oracle;

import hems.plan.Plan;
import hems.scenario.Chp;
import hems.scenario.Device;
import hems.scenario.Generator;
import hems.scenario.Link;
import hems.scenario.Outage;
import hems.scenario.Scenario;
import hems.scenario.Storage;
import hems.scenario.tariff.Charge;
import hems.scenario.tariff.DemandInterval;
import hems.scenario.tariff.Grid;
import hems.scenario.tariff.Peak;
import hems.scenario.tariff.PeakPrice;
import hems.scenario.time.Series;
import hems.scenario.time.Span;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;

/** What ties the devices together: the balance, sources and sinks, inverters and the tariff. */
final class PlainGrid {
  private final PlainHouse house;
  private final PlainSolver solver;
  private final Scenario scenario;
  private final Series mostKw;
  private final List<Expr> importKw;
  private final List<Expr> exportKw;

  PlainGrid(PlainHouse house) {
    this(house, slot -> true);
  }

  /** Only in the slots of {@code oneWay} does a binary forbid importing and exporting at once. */
  PlainGrid(PlainHouse house, IntPredicate oneWay) {
    this.house = house;
    solver = house.solver();
    scenario = house.scenario();
    mostKw =
        Series.of(
            house.slots(),
            t -> house.devices().values().stream().mapToDouble(d -> d.mostKw().at(t)).sum());
    Grid grid = scenario.grid();
    importKw =
        house.eachSlot(
            slot -> flow(slot, grid.isNetted() ? 0 : grid.buy().at(slot), grid.importLimit()));
    exportKw =
        house.eachSlot(
            slot -> flow(slot, grid.isNetted() ? 0 : -grid.sell().at(slot), grid.exportLimit()));
    for (int slot = 0; slot < house.slots(); slot++) {
      balance(slot);
      if (oneWay.test(slot)) {
        direction(slot);
      }
      sources(slot);
      inverters(slot);
      circuits(slot);
      meterRules(slot);
    }
    grid.charges().forEach(charge -> house.objective().add(1, cost(charge)));
  }

  Plan plan() {
    return new Plan(
        PlainDevice.values(importKw),
        PlainDevice.values(exportKw),
        house.devices().values().stream().map(device -> device.schedule().get()).toList(),
        List.of());
  }

  private Expr flow(int slot, double price, Grid.Limit limit) {
    Expr kw = solver.between(0, mostKw.at(slot));
    house.objective().add(price * house.hours(), kw);
    if (limit.kw().at(slot) < mostKw.at(slot)) {
      Expr aboveKw = kw.minus(Expr.of(limit.kw().at(slot)));
      if (limit.isSoft()) {
        double perKw = limit.excessPrice().orElseThrow().at(slot) * house.hours();
        house.objective().add(perKw, solver.positivePart(aboveKw));
      } else if (house.hasFullControl()) {
        solver.atMost(aboveKw, 0);
      } else {
        house.limitExcessKwh().add(house.hours(), solver.positivePart(aboveKw));
      }
    }
    return kw;
  }

  private void balance(int slot) {
    Expr netKw = new Expr();
    house.devices().values().forEach(device -> netKw.add(1, device.powerKw(slot)));
    solver.equal(importKw.get(slot).minus(exportKw.get(slot)), netKw);
  }

  private void direction(int slot) {
    Expr importing = solver.binary();
    solver.atMost(importKw.get(slot), importing.times(mostKw.at(slot)));
    solver.atMost(exportKw.get(slot), Expr.of(1).minus(importing).times(mostKw.at(slot)));
  }

  private void sources(int slot) {
    Expr fromGeneration = chargeKw(slot, Storage.Source.GENERATION);
    solver.atMost(
        fromGeneration,
        suppliedKw(slot, device -> device instanceof Generator || device instanceof Chp));
    solver.atMost(chargeKw(slot, Storage.Source.GRID), importKw.get(slot));
    Expr exportable =
        suppliedKw(slot, d -> !(d instanceof Storage s && s.dischargeTo() == Storage.Sink.HOME));
    solver.atMost(exportKw.get(slot), exportable.minus(fromGeneration));
  }

  private Expr chargeKw(int slot, Storage.Source source) {
    Expr kw = new Expr();
    scenario.devices(Storage.class).stream()
        .filter(store -> store.chargeFrom() == source)
        .forEach(store -> kw.add(1, sourcedKw(store, slot)));
    return kw;
  }

  private Expr suppliedKw(int slot, Predicate<Device> which) {
    Expr kw = new Expr();
    scenario.devices().stream()
        .filter(which)
        .forEach(device -> kw.add(1, house.devices().get(device.name()).suppliedKw().apply(slot)));
    return kw;
  }

  private Expr sourcedKw(Storage store, int slot) {
    Expr kw = house.devices().get(store.name()).takenKw().apply(slot);
    return store.keepStepKw(slot) > 0
        ? solver.positivePart(kw.minus(Expr.of(store.keepStepKw(slot))))
        : kw;
  }

  private void meterRules(int slot) {
    for (Storage store : scenario.devices(Storage.class)) {
      Expr dischargeKw = house.devices().get(store.name()).suppliedKw().apply(slot);
      if (store.chargeFrom() == Storage.Source.SURPLUS) {
        notBoth(slot, sourcedKw(store, slot), importKw.get(slot));
      }
      if (store.dischargeTo() == Storage.Sink.DEFICIT) {
        notBoth(slot, dischargeKw, exportKw.get(slot));
      }
      if (!store.rules().neverFeeds().isEmpty()) {
        Expr othersKw = exportKw.get(slot).times(1);
        house
            .devices()
            .forEach(
                (name, device) ->
                    othersKw.add(
                        store.rules().neverFeeds().contains(name) || name.equals(Outage.NAME)
                            ? 0
                            : 1,
                        device.takenKw().apply(slot)));
        solver.atMost(dischargeKw, othersKw);
      }
    }
  }

  private void notBoth(int slot, Expr oneKw, Expr otherKw) {
    Expr first = solver.binary();
    solver.atMost(oneKw, first.times(mostKw.at(slot)));
    solver.atMost(otherKw, Expr.of(1).minus(first).times(mostKw.at(slot)));
  }

  private void circuits(int slot) {
    for (Link.Circuit circuit : scenario.links(Link.Circuit.class)) {
      Expr kw = new Expr();
      circuit
          .shares()
          .forEach((name, share) -> kw.add(share, house.devices().get(name).powerKw(slot)));
      double limitKw = Math.min(mostKw.at(slot), circuit.limitKw().at(slot));
      for (int direction : new int[] {1, -1}) {
        Expr aboveKw = kw.times(direction).add(-limitKw);
        if (house.hasFullControl()) {
          solver.atMost(aboveKw, 0);
        } else {
          house.limitExcessKwh().add(house.hours(), solver.positivePart(aboveKw));
        }
      }
    }
  }

  private void inverters(int slot) {
    for (Link.Inverter inverter : scenario.links(Link.Inverter.class)) {
      Expr kw = new Expr();
      inverter.devices().forEach(name -> kw.add(1, house.devices().get(name).powerKw(slot)));
      solver.atMost(kw, inverter.limitKw());
      solver.atMost(kw.times(-1), inverter.limitKw());
    }
  }

  private Expr cost(Charge charge) {
    if (charge instanceof Charge.Standing standing) {
      return Expr.of(standing.amount());
    }
    if (charge instanceof Charge.Block block) {
      return beyondKwh(block).times(block.surcharge());
    }
    if (charge instanceof Charge.Demand demand) {
      return demandCost(demand);
    }
    if (charge instanceof Charge.Netting netting) {
      return nettedCost(netting);
    }
    Charge.Carbon carbon = (Charge.Carbon) charge;
    Expr kg = new Expr();
    for (int slot = 0; slot < house.slots(); slot++) {
      kg.add(carbon.kgPerKwh().at(slot) * house.hours(), importKw.get(slot));
    }
    return kg.times(carbon.pricePerKg());
  }

  /** A rebate would push the part beyond the step upwards, so a binary holds it to its meaning. */
  private Expr beyondKwh(Charge.Block block) {
    double stepKwh = Math.max(0, block.aboveKwh());
    Expr overKwh = Expr.of(-stepKwh);
    block
        .times()
        .forEach(span -> overKwh.add(1, kwh(block.direction().of(importKw, exportKw), span)));
    Expr beyondKwh = solver.positivePart(overKwh);
    if (block.surcharge() < 0) {
      Expr reached = solver.binary();
      solver.atMost(beyondKwh, reached.times(mostKw.sum() * house.hours()));
      solver.atMost(beyondKwh, overKwh.plus(Expr.of(1).minus(reached).times(stepKwh)));
    }
    return beyondKwh;
  }

  /**
   * The billed peak is at least the mean of every choice of so many peaks, and lies in one bracket.
   */
  private Expr demandCost(Charge.Demand demand) {
    List<Expr> peaksKw = demand.peaks().stream().map(this::peakKw).toList();
    Expr billedKw = solver.between(demand.price().leastKw(), Double.POSITIVE_INFINITY);
    for (int choice = 1; choice < 1 << peaksKw.size(); choice++) {
      if (Integer.bitCount(choice) <= demand.meanOf()) {
        Expr sumKw = new Expr();
        BitSet.valueOf(new long[] {choice}).stream().forEach(i -> sumKw.add(1, peaksKw.get(i)));
        solver.atMost(sumKw, billedKw.times(demand.meanOf()));
      }
    }
    Expr cost = billedKw.times(demand.price().perKw()).add(-demand.amountSoFar());
    if (!demand.price().brackets().isEmpty()) {
      double highestKw =
          Math.max(
              demand.price().leastKw(),
              demand.billedKw(
                  peak ->
                      peak.kw(span -> mostKw.during(span).sum() * house.hours(), scenario.time())));
      Expr chosen = new Expr();
      Expr endKw = new Expr();
      for (PeakPrice.Bracket bracket : demand.price().brackets()) {
        Expr isIn = solver.binary();
        chosen.add(1, isIn);
        endKw.add(Math.min(highestKw, bracket.upToKw()), isIn);
        cost.add(bracket.amount(), isIn);
      }
      solver.equal(chosen, Expr.of(1));
      solver.atMost(billedKw, endKw);
    }
    return cost;
  }

  private Expr peakKw(Peak peak) {
    Expr kw = solver.between(peak.soFarKw(), Double.POSITIVE_INFINITY);
    for (DemandInterval interval : peak.intervals()) {
      double hours = interval.earlierHours() + interval.slots().length() * house.hours();
      solver.atMost(
          kwh(importKw, interval.slots())
              .add(interval.earlierKwh())
              .times(interval.weight() / hours),
          kw);
    }
    return kw;
  }

  /** Each period ends with a net import or a net export, and a binary says which. */
  private Expr nettedCost(Charge.Netting netting) {
    Expr cost = new Expr();
    for (Span period : netting.periods()) {
      double soFarKwh = period.from() == 0 ? netting.netSoFarKwh() : 0;
      double mostKwh = Math.abs(soFarKwh) + mostKw.during(period).sum() * house.hours();
      Expr boughtKwh = solver.nonNegative();
      Expr soldKwh = solver.nonNegative();
      Expr buys = solver.binary();
      solver.atMost(boughtKwh, buys.times(mostKwh));
      solver.atMost(soldKwh, Expr.of(1).minus(buys).times(mostKwh));
      solver.equal(
          boughtKwh.minus(soldKwh),
          kwh(importKw, period).minus(kwh(exportKw, period)).add(soFarKwh));
      double buy = scenario.grid().buy().during(period).mean();
      double sell = scenario.grid().sell().during(period).mean();
      cost.add(buy, boughtKwh).add(-sell, soldKwh).add(-soFarKwh * (soFarKwh > 0 ? buy : sell));
    }
    return cost;
  }

  private Expr kwh(List<Expr> kw, Span span) {
    Expr kwh = new Expr();
    span.slots().forEach(slot -> kwh.add(house.hours(), kw.get(slot)));
    return kwh;
  }
}
