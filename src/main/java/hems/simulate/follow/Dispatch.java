package hems.simulate.follow;

import hems.numeric.Epsilon;
import hems.plan.ImportCap;
import hems.plan.Plan;
import hems.scenario.Scenario;
import hems.scenario.Storage;
import hems.scenario.tariff.Grid;
import hems.scenario.time.Series;
import hems.simulate.device.Store;
import java.util.List;
import java.util.function.IntPredicate;

/** Settles what generators and stores do in a slot of a plan, once the house's demand is known. */
public final class Dispatch {

  /** That noise adds up in a level, from slot to slot. */
  private static final double OFF_PLAN_KW = 100 * Epsilon.PLAN_NOISE;

  private final Plan plan;
  private final Grid expected;
  private final Grid grid;
  private final boolean balancing;
  private final IntPredicate gridIsOut;
  private final Resources resources;
  private final FeasibilityRepair relief;
  private final Curtailment curtailment;
  private final List<MeterFollower> adaptive;
  private final Series importCapKw;

  public Dispatch(Plan plan, Grid expected, Scenario day, boolean balancing, Resources resources) {
    this.resources = resources;
    this.plan = plan;
    this.expected = expected;
    grid = day.grid();
    gridIsOut = day.gridIsOut();
    this.balancing = balancing;
    relief = new FeasibilityRepair(resources);
    curtailment = new Curtailment(grid, resources, plan.importKw());
    adaptive =
        resources.stores().stream()
            .filter(store -> store.storage().isAdaptive())
            .map(store -> new MeterFollower(store, plan.of(store.storage())))
            .toList();
    importCapKw = adaptive.isEmpty() ? grid.importLimit().kw() : ImportCap.of(grid, plan);
  }

  public void inSlot(int slot) {
    if (gridIsOut.test(slot)) {
      resources.outputs().forEach(output -> output.set(output.generator().availableKw().at(slot)));
      relief.apply();
      return;
    }
    boolean asForecast =
        adaptive.isEmpty() && isAsForecast(slot) && !(balancing && isABatteryOffPlan());
    for (Output output : resources.outputs()) {
      output.set(asForecast ? output.plannedKw(slot) : output.generator().availableKw().at(slot));
    }
    if (balancing && !asForecast) {
      balance(slot);
    }
    if (!adaptive.isEmpty()) {
      followTheMeter(slot);
    }
    relief.apply();
    if (!asForecast) {
      curtailment.apply(slot);
      // With less export, a store may now be feeding a device that it must not.
      relief.apply();
    }
  }

  /** Adaptive batteries come last, each seeing the meter with those before it. */
  private void followTheMeter(int slot) {
    adaptive.forEach(battery -> battery.store().port().set(0));
    relief.apply();
    resources.outputs().forEach(output -> output.set(output.generator().availableKw().at(slot)));
    // Being paid to import, a battery keeps its room rather than catch what would be curtailed.
    double mostExportKw = grid.exportLimit().kw().at(slot);
    double spareKw = grid.buy().at(slot) < 0 ? Math.max(0, resources.bus().spareGenerationKw()) : 0;
    adaptive.forEach(
        battery -> battery.follow(slot, resources, importCapKw.at(slot), mostExportKw + spareKw));
  }

  private boolean isAsForecast(int slot) {
    for (Output output : resources.outputs()) {
      if (!output.isAsExpected(slot)) {
        return false;
      }
      output.set(output.plannedKw(slot));
    }
    return Math.abs(resources.bus().netKw() - plan.netKw(slot)) <= Epsilon.PLAN_NOISE
        && grid.buy().at(slot) == expected.buy().at(slot)
        && grid.sell().at(slot) == expected.sell().at(slot)
        && grid.exportLimit().kw().at(slot) == expected.exportLimit().kw().at(slot);
  }

  private boolean isABatteryOffPlan() {
    for (Store battery : resources.batteries()) {
      if (Math.abs(battery.towardsPlanKw()) > OFF_PLAN_KW) {
        return true;
      }
    }
    return false;
  }

  private void balance(int slot) {
    for (Store battery : resources.batteries()) {
      raise(battery, -battery.port().supplyRoomKw());
    }
    relief.apply();
    if (grid.buy().at(slot) < 0) {
      curtailment.apply(slot); // being paid to import, a battery should not fill up with sun
    }
    double plannedKw = plan.netKw(slot);
    double mostKw =
        plannedKw > Epsilon.PLAN_NOISE ? Math.max(plannedKw, grid.importLimit().kw().at(slot)) : 0;
    double leastKw =
        plannedKw < -Epsilon.PLAN_NOISE
            ? Math.min(plannedKw, -grid.exportLimit().kw().at(slot))
            : 0;
    for (Store battery : resources.batteries()) {
      double netKw = resources.bus().netKw();
      if (netKw > mostKw) {
        battery.shift(battery.port().changeFor(mostKw - netKw));
      } else {
        raise(battery, battery.port().changeFor(leastKw - netKw));
      }
      returnToPlan(slot, battery);
    }
  }

  /** Energy that the plan did not count on replaces import, and missing energy replaces export. */
  private void returnToPlan(int slot, Store battery) {
    double netKw = -battery.port().changeFor(-resources.bus().netKw());
    double wantedKw = battery.towardsPlanKw();
    if (netKw < 0) {
      raise(battery, Math.min(wantedKw, -netKw));
    } else if (wantedKw < 0 && grid.buy().at(slot) > 0) {
      battery.shift(Math.max(wantedKw, -netKw));
    }
  }

  /** Takes up a surplus. A battery that charges from the grid alone can only stop discharging. */
  private static void raise(Store battery, double byKw) {
    boolean gridOnly = battery.storage().chargeFrom() == Storage.Source.GRID;
    double kw = gridOnly ? Math.min(byKw, -battery.port().kw()) : byKw;
    if (kw > 0) {
      battery.shift(kw);
    }
  }
}
