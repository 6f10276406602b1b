package hems.optimise.adaptive;

import hems.plan.Thresholds;
import hems.scenario.Storage;
import hems.scenario.tariff.Grid;
import java.util.function.DoubleUnaryOperator;

/**
 * What one more kWh of a store's level costs in a slot, by where it comes from. Less level earns
 * the same. Each of the four thresholds lies where the value of stored energy crosses one of them.
 *
 * @param bought from the grid: buy ÷ ηc
 * @param withheld from a deficit: (buy − wear) × ηd
 * @param stored from a surplus: sell ÷ ηc, or what curtailing would save
 * @param unsold kept from export: (sell − wear) × ηd
 * @param spilt from power that an export limit or an inverter would cut off
 * @param lacking where the store cannot keep an import limit or serve a trip
 */
record LevelPrices(
    double bought, double withheld, double stored, double unsold, double spilt, double lacking) {
  /** Behind a DC-coupled inverter, only the sun's surplus reaches the store without passing it. */
  static LevelPrices of(Storage store, double inverter, Prospect prospect, int slot) {
    double in = store.charge().efficiency() / inverter;
    double out = store.discharge().efficiency() * inverter;
    double buy = prospect.buy(slot);
    double sell = prospect.sell(slot);
    double curtailing = Math.min(buy, prospect.runningCost(slot));
    Grid grid = prospect.scenario().grid();
    double overExport =
        grid.exportLimit().isSoft()
            ? sell - grid.exportLimit().excessPriceAt(slot)
            : Math.min(0, sell);
    double overImport =
        grid.importLimit().isSoft()
            ? buy + grid.importLimit().excessPriceAt(slot)
            : prospect.shortagePrice();
    return new LevelPrices(
        buy / (store.charge().efficiency() * inverter),
        (buy - store.wearCost()) * out,
        Math.max(sell, curtailing) / in,
        (sell - store.wearCost()) * out,
        Math.max(overExport, curtailing) / in,
        overImport * out);
  }

  /**
   * Prices in the order that thresholds need. They are out of it where export pays more than import
   * costs, or a price is negative; then the side that the slot is expected on keeps its own.
   */
  LevelPrices ordered(boolean expectsSurplus) {
    if (expectsSurplus && bought >= 0) {
      double least = Math.min(unsold, stored);
      double most = Math.max(bought, stored);
      return new LevelPrices(
          most, Math.min(most, Math.max(withheld, least)), stored, least, spilt, lacking);
    }
    double covering = Math.min(bought, withheld);
    double storing = Math.min(bought, stored);
    return new LevelPrices(
        bought, covering, storing, Math.min(unsold, Math.min(covering, storing)), spilt, lacking);
  }

  /** In a tie, of less than {@code margin}, the battery serves its own house. */
  Thresholds thresholds(DoubleUnaryOperator levelWorthMoreThan, double margin) {
    double buyTo = levelWorthMoreThan.applyAsDouble(bought + margin);
    double sellTo = levelWorthMoreThan.applyAsDouble(unsold - margin);
    return new Thresholds(
        buyTo,
        levelWorthMoreThan.applyAsDouble(withheld + margin),
        levelWorthMoreThan.applyAsDouble(stored - margin),
        sellTo);
  }
}
