package hems.scenario;

import hems.scenario.time.Series;
import hems.scenario.time.SeriesMap;
import java.util.Optional;

/**
 * A gas boiler, or a heat pump or electric boiler, that feeds the heat circuit with any power up to
 * its most.
 *
 * @param maxHeatKw the most heat that it gives in each slot
 * @param efficiency the heat for each kWh that it takes
 * @param gasPrice empty if it takes electricity
 * @param upkeepCost for each kWh of heat
 */
public record Boiler(
    String name, Series maxHeatKw, Series efficiency, Optional<Series> gasPrice, double upkeepCost)
    implements Device {

  public boolean burnsGas() {
    return gasPrice.isPresent();
  }

  @Override
  public Boiler map(SeriesMap change) {
    return new Boiler(
        name,
        change.apply(key() + ".power", SeriesMap.Nature.MEASURED, maxHeatKw),
        change.apply(key() + ".cop", SeriesMap.Nature.MEASURED, efficiency),
        gasPrice.map(price -> change.apply("gas.price", SeriesMap.Nature.PRICE, price)),
        upkeepCost);
  }

  @Override
  public Family family() {
    return Family.BOILER;
  }
}
