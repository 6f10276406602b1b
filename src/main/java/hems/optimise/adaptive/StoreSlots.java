package hems.optimise.adaptive;

import hems.plan.Thresholds;
import hems.scenario.Generator;
import hems.scenario.Link;
import hems.scenario.Reach;
import hems.scenario.Scenario;
import hems.scenario.Storage;
import hems.scenario.StorePhysics;
import hems.scenario.time.Series;
import hems.scenario.time.Span;
import java.util.List;

/**
 * What one store can do in each slot of a prospect, and at what prices. Levels count from its
 * floor.
 */
final class StoreSlots {
  private final Storage store;
  private final Prospect prospect;
  private final StorePhysics firstPhysics;
  private final StorePhysics laterPhysics;
  private final double inverterKw;
  private final boolean sharesInverter;

  private final double inverterEfficiency;
  private final double[] drainKwh;
  private final double[] neededKwh;

  StoreSlots(Storage store, Prospect prospect) {
    this.store = store.map(prospect::extended);
    this.prospect = prospect;
    Scenario scenario = prospect.scenario();
    firstPhysics = store.physics(scenario.time().hours(0));
    laterPhysics = store.physics(scenario.time().slotHours());
    List<Link.Inverter> own =
        scenario.links(Link.Inverter.class).stream()
            .filter(each -> each.devices().contains(store.name()))
            .toList();
    inverterKw =
        own.stream().mapToDouble(Link.Inverter::limitKw).min().orElse(Double.POSITIVE_INFINITY);
    sharesInverter =
        own.stream()
            .flatMap(each -> each.devices().stream())
            .anyMatch(name -> scenario.device(name) instanceof Generator);
    inverterEfficiency = prospect.inverterEfficiency(store);

    drainKwh = Series.constant(prospect.slots(), Double.NaN).toArray();
    neededKwh = new double[prospect.slots() + 1];
    for (int slot = 0; slot < prospect.slots(); slot++) {
      neededKwh[slot + 1] = this.store.lowestAfter(slot) - store.levels().minKwh();
    }
    for (Reach reach : store.rules().reach()) {
      int edge = prospect.fullestEdge(store, reach);
      neededKwh[edge] = Math.max(neededKwh[edge], reach.least() - store.levels().minKwh());
    }
    for (Storage.Trip trip : store.trips()) {
      addTrip(trip, trip.away());
      addTrip(trip, trip.away().countedFrom(-scenario.time().slotsADay()));
    }
  }

  /** Only trips after the plan count, since a vehicle's own are the optimiser's. */
  private void addTrip(Storage.Trip trip, Span away) {
    Span after = new Span(prospect.scenario().time().slots(), prospect.slots());
    away.intersect(after)
        .slots()
        .forEach(slot -> drainKwh[slot] = trip.energyKwh() / away.length());
    if (after.contains(away.from())) {
      neededKwh[away.from()] =
          Math.max(neededKwh[away.from()], trip.leaveWithKwh() - store.levels().minKwh());
    }
  }

  Storage store() {
    return store;
  }

  Prospect prospect() {
    return prospect;
  }

  double sizeKwh() {
    return store.levels().maxKwh() - store.levels().minKwh();
  }

  StorePhysics physics(int slot) {
    return slot == 0 ? firstPhysics : laterPhysics;
  }

  /** Of a store that is half full. */
  private double leakKwh(int slot) {
    return (1 - physics(slot).retention()) * (store.levels().minKwh() + sizeKwh() / 2);
  }

  /** What a departure, a floor or a level to reach asks for at a slot's end. */
  double neededKwh(int slot) {
    return neededKwh[slot + 1];
  }

  double allowedKwh(int slot) {
    return store.highestAfter(slot) - store.levels().minKwh();
  }

  LevelPrices prices(int slot) {
    return LevelPrices.of(store, inverterEfficiency, prospect, slot);
  }

  /** What the meter would show without the store. Being paid to import, the house curtails. */
  double netKw(Prospect.Path path, int slot) {
    double offeredKw =
        prospect.buy(slot) < prospect.runningCost(slot) ? 0 : path.curtailableKw()[slot];
    return path.demandKw()[slot] - path.firmKw()[slot] - offeredKw;
  }

  Moves moves(Prospect.Path path, int slot) {
    if (!Double.isNaN(drainKwh[slot])) {
      double kwh = -drainKwh[slot] - leakKwh(slot);
      return new Moves(kwh, kwh, kwh, kwh, false);
    }
    double netKw = netKw(path, slot);
    double generationKw = path.firmKw()[slot] + path.curtailableKw()[slot];
    double behindKw = sharesInverter ? generationKw : 0;
    double sourceKw =
        switch (store.chargeFrom()) {
          case ANY -> Double.POSITIVE_INFINITY;
          case GENERATION -> Math.max(0, generationKw);
          case SURPLUS -> Math.max(0, -netKw);
          case GRID -> netKw < 0 ? 0 : Double.POSITIVE_INFINITY;
        };
    double sinkKw =
        switch (store.dischargeTo()) {
          case ANY -> Double.POSITIVE_INFINITY;
          case HOME -> Math.max(0, path.demandKw()[slot]);
          case DEFICIT -> Math.max(0, netKw);
        };
    double upKw = Math.min(Math.min(store.mostChargeKw(slot), sourceKw), inverterKw + behindKw);
    double downKw =
        Math.min(
            upKw, Math.max(-Math.min(store.mostDischargeKw(slot), sinkKw), behindKw - inverterKw));
    double mostKw = within(prospect.importCapKw(slot) - netKw, downKw, upKw);
    double leastKw = within(-prospect.exportLimitKw(slot) - netKw, downKw, mostKw);
    return new Moves(
        change(slot, leastKw),
        change(slot, within(Math.min(0, -netKw) / inverterEfficiency, leastKw, mostKw)),
        change(slot, within(Math.max(0, -netKw) / inverterEfficiency, leastKw, mostKw)),
        change(slot, mostKw),
        netKw < 0);
  }

  /** Follows thresholds along a path, and adds the store's power to that path's demand. */
  void follow(List<Thresholds> thresholds, Prospect.Path path) {
    double kwh = store.levels().initialKwh() - store.levels().minKwh();
    for (int slot = 0; slot < thresholds.size(); slot++) {
      Moves moves = moves(path, slot);
      double targetKwh =
          thresholds
              .get(slot)
              .targetKwh(kwh - leakKwh(slot), kwh + (moves.surplus() ? moves.high() : moves.low()));
      double afterKwh =
          within(within(targetKwh, kwh + moves.least(), kwh + moves.most()), 0, sizeKwh());
      path.demandKw()[slot] += physics(slot).kwToReach(0, afterKwh - kwh + leakKwh(slot));
      kwh = afterKwh;
    }
  }

  private double change(int slot, double kw) {
    StorePhysics physics = physics(slot);
    return kw * (kw > 0 ? physics.storedPerKw() : physics.drawnPerKw()) - leakKwh(slot);
  }

  private static double within(double value, double least, double most) {
    return value < least ? least : value > most ? most : value;
  }
}
