package hems.plan;

import hems.plan.EnergyFlows.From;
import hems.plan.EnergyFlows.To;
import hems.scenario.Scenario;
import hems.scenario.Storage;
import hems.scenario.time.Series;
import hems.scenario.time.TimeGrid;
import java.util.Arrays;
import java.util.List;

/**
 * Says which source serves which use in each slot, which the physics leaves open. Stores that are
 * tied to a source or kept from the grid come first. Then each source in turn serves each use in
 * turn.
 */
@SuppressWarnings("EnumOrdinal") // arrays, since this runs for each slot of each replayed year
final class FlowAllocation {
  private static final From[] SOURCES = From.values();
  private static final To[] USES = To.values();

  private record StorePower(Storage store, Series kw) {}

  private final Plan plan;
  private final TimeGrid time;
  private final List<StorePower> stores;
  private final List<Series> othersKw;
  private final double[][] summedKw = new double[SOURCES.length][USES.length];
  private final double[] supplyKw = new double[SOURCES.length];
  private final double[] demandKw = new double[USES.length];

  private double shareLeft;

  FlowAllocation(Scenario scenario, Plan plan) {
    time = scenario.time();
    this.plan = plan;
    stores =
        scenario.devices(Storage.class).stream()
            .map(store -> new StorePower(store, plan.of(store).powerKw()))
            .toList();
    othersKw =
        plan.devices().stream()
            .filter(
                each ->
                    stores.stream().noneMatch(power -> power.store().name().equals(each.device())))
            .map(DeviceSchedule::powerKw)
            .toList();
  }

  void add(int slot) {
    open(slot);
    for (StorePower power : stores) {
      Storage.Source source = power.store().chargeFrom();
      if (power.kw().at(slot) > 0 && source != Storage.Source.ANY) {
        serve(
            source == Storage.Source.GRID ? From.GRID : From.GENERATION,
            use(power.store()),
            power.kw().at(slot));
      }
    }
    for (StorePower power : stores) {
      if (power.kw().at(slot) < 0 && power.store().dischargeTo() != Storage.Sink.ANY) {
        serveInTurn(source(power.store()), -power.kw().at(slot));
      }
    }
    for (From source : SOURCES) {
      serveInTurn(source, supplyKw[source.ordinal()]);
    }
  }

  double summedKw(EnergyFlows.Route route) {
    return summedKw[route.from().ordinal()][route.to().ordinal()];
  }

  private void open(int slot) {
    shareLeft = time.shareLeft(slot);
    Arrays.fill(supplyKw, 0);
    Arrays.fill(demandKw, 0);
    enter(From.GRID, To.GRID, -plan.netKw(slot));
    for (Series kw : othersKw) {
      enter(From.GENERATION, To.HOME, kw.at(slot));
    }
    for (StorePower power : stores) {
      enter(source(power.store()), use(power.store()), power.kw().at(slot));
    }
  }

  private void enter(From source, To use, double takenKw) {
    supplyKw[source.ordinal()] += Math.max(0, -takenKw);
    demandKw[use.ordinal()] += Math.max(0, takenKw);
  }

  private void serveInTurn(From source, double kw) {
    double leftKw = kw;
    for (To use : USES) {
      leftKw -= serve(source, use, leftKw);
    }
  }

  private double serve(From source, To use, double mostKw) {
    double kw = Math.min(mostKw, Math.min(supplyKw[source.ordinal()], demandKw[use.ordinal()]));
    supplyKw[source.ordinal()] -= kw;
    demandKw[use.ordinal()] -= kw;
    summedKw[source.ordinal()][use.ordinal()] += kw * shareLeft;
    return kw;
  }

  private static From source(Storage store) {
    return store.isVehicle() ? From.VEHICLE : From.BATTERY;
  }

  private static To use(Storage store) {
    return store.isVehicle() ? To.VEHICLE : To.BATTERY;
  }
}
