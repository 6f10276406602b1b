package hems.simulate.follow;

import hems.numeric.Epsilon;
import hems.scenario.Charge;
import hems.scenario.Generator;
import hems.scenario.Grid;
import hems.scenario.Series;
import java.util.List;

/** Curtails generation to keep a hard export limit, and wherever that makes the slot cheaper. */
final class Curtailment {
  private final Grid grid;
  private final Resources resources;
  private final Series mostImportKw;
  private final Charge.Carbon[] carbon;

  Curtailment(Grid grid, Resources resources, Series plannedImportKw) {
    this.grid = grid;
    this.resources = resources;
    List<Charge> charges = grid.charges();
    carbon = charges.stream().filter(Charge.Carbon.class::isInstance).toArray(Charge.Carbon[]::new);
    // One slot's price says nothing of a demand charge, so there the plan's import is the cap.
    boolean pricesPeak = charges.stream().anyMatch(Charge.Demand.class::isInstance);
    Grid.Limit limit = grid.importLimit();
    mostImportKw =
        pricesPeak
            ? plannedImportKw
            : limit.isSoft() ? Grid.Limit.none(plannedImportKw.size()).kw() : limit.kw();
  }

  void apply(int slot) {
    for (Output output : resources.outputs()) {
      if (output.generator().curtailable() && output.kw() > 0 && mayPay(slot, output.generator())) {
        output.set(output.kw() - bestCutKw(slot, output));
      }
    }
  }

  private boolean mayPay(int slot, Generator generator) {
    double worth = Math.min(grid.buy().at(slot), grid.sell().at(slot));
    return worth < runningCost(slot, generator) || resources.bus().aboveExportLimitKw(slot) > 0;
  }

  /** The slot's cost is linear between the limits and zero, so the best cut ends at one of them. */
  private double bestCutKw(int slot, Output output) {
    double netKw = resources.bus().netKw();
    double mostKw = Math.min(output.kw(), output.port().intakeRoomKw());
    mostKw = Math.min(mostKw, resources.bus().spareGenerationKw());
    mostKw = Math.max(0, Math.min(mostKw, mostImportKw.at(slot) - netKw));
    double overKw = resources.bus().aboveExportLimitKw(slot);
    double leastKw = grid.exportLimit().isSoft() ? 0 : Math.min(mostKw, overKw);
    double saved = runningCost(slot, output.generator());
    double best = leastKw;
    for (double kink :
        new double[] {overKw, -netKw, grid.importLimit().kw().at(slot) - netKw, mostKw}) {
      double cutKw = Math.max(leastKw, Math.min(mostKw, kink));
      double gain = costPerHour(slot, netKw + best) - costPerHour(slot, netKw + cutKw);
      if (gain + saved * (cutKw - best) > Epsilon.ROUNDING) {
        best = cutKw;
      }
    }
    return best;
  }

  private static double runningCost(int slot, Generator generator) {
    return generator.wearCost() - generator.payment().at(slot);
  }

  private double costPerHour(int slot, double netKw) {
    if (netKw < 0) {
      return netKw * grid.sell().at(slot) + excess(slot, -netKw, grid.exportLimit());
    }
    double price = grid.buy().at(slot);
    for (Charge.Carbon each : carbon) {
      price += each.pricePerKg() * each.kgPerKwh().at(slot);
    }
    return netKw * price + excess(slot, netKw, grid.importLimit());
  }

  private static double excess(int slot, double kw, Grid.Limit limit) {
    return limit.excessPrice().orElse(0) * Math.max(0, kw - limit.kw().at(slot));
  }
}
