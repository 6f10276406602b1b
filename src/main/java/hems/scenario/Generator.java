package hems.scenario;

import hems.scenario.time.Series;
import hems.scenario.time.SeriesMap;

/**
 * Solar panels or a wind turbine.
 *
 * @param availableKw what the weather offers; never negative
 * @param payment earned for each kWh generated, wherever it goes
 * @param wearCost spent for each kWh generated
 */
public record Generator(
    String name, Series availableKw, boolean curtailable, Series payment, double wearCost)
    implements Device {
  /** What each kWh generated costs, less what it is paid. */
  public double runningCost(int slot) {
    return wearCost - payment.at(slot);
  }

  @Override
  public Generator map(SeriesMap change) {
    return new Generator(
        name,
        change.apply(key() + ".power", SeriesMap.Nature.MEASURED, availableKw),
        curtailable,
        change.apply(key() + ".payment", SeriesMap.Nature.PRICE, payment),
        wearCost);
  }

  @Override
  public Family family() {
    return Family.GENERATOR;
  }
}
