package hems.simulate.follow;

import hems.plan.SlotTariff;
import hems.scenario.Generator;
import hems.scenario.Storage;
import hems.scenario.tariff.Grid;
import hems.scenario.time.Series;
import hems.simulate.engine.Bus;

/** Curtails generation to keep a hard export limit, and wherever that makes the slot cheaper. */
final class Curtailment {
  private final Grid grid;
  private final Resources resources;
  private final Series mostImportKw;
  private final SlotTariff tariff;

  Curtailment(Grid grid, Resources resources, Series plannedImportKw) {
    this.grid = grid;
    this.resources = resources;
    tariff = new SlotTariff(grid);
    // One slot's price says nothing of a demand charge, so there the plan's import is the cap.

    Grid.Limit limit = grid.importLimit();
    mostImportKw =
        tariff.pricesPeak()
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
    return worth < generator.runningCost(slot) || resources.bus().aboveExportLimitKw(slot) > 0;
  }

  private double bestCutKw(int slot, Output output) {
    double netKw = resources.bus().netKw();
    Bus.Port port = output.port();
    double ownKw =
        Math.min(Math.min(output.kw(), port.intakeRoomKw()), resources.bus().spareGenerationKw());
    double mostKw = port.meterChangeBy(Math.max(0, ownKw));
    mostKw =
        Math.max(0, Math.min(mostKw, (isStoringSurplus() ? 0 : mostImportKw.at(slot)) - netKw));
    double overKw = resources.bus().aboveExportLimitKw(slot);
    double leastKw = grid.exportLimit().isSoft() ? 0 : Math.min(mostKw, overKw);
    double saved = output.generator().runningCost(slot);
    return port.changeFor(
        tariff.cheapestNetKw(slot, netKw + leastKw, netKw + mostKw, saved) - netKw);
  }

  private boolean isStoringSurplus() {
    return resources.byMeter().stream()
        .anyMatch(
            store ->
                store.storage().chargeFrom() == Storage.Source.SURPLUS
                    && store.port().flowKw(1) > 0);
  }
}
