package hems.scenario;

import hems.scenario.time.Series;
import hems.scenario.time.SeriesMap;
import java.util.Optional;

/**
 * A gas boiler, or a heat pump or electric boiler, that feeds the heat circuit with any power from
 * its least to its most.
 *
 * @param maxHeatKw the most heat that it gives in each slot
 * @param efficiency the heat for each kWh that it takes
 * @param gasPrice empty if it takes electricity
 * @param upkeepCost for each kWh of heat
 * @param minHeatKw the least heat while it is on; 0 if it may cycle within a slot
 */
public record Boiler(
    String name,
    Series maxHeatKw,
    Series efficiency,
    Optional<Series> gasPrice,
    double upkeepCost,
    double minHeatKw,
    Switching switching)
    implements Device {
  /** One without a least output. */
  public Boiler(
      String name,
      Series maxHeatKw,
      Series efficiency,
      Optional<Series> gasPrice,
      double upkeepCost) {
    this(name, maxHeatKw, efficiency, gasPrice, upkeepCost, 0, Switching.FREE);
  }

  public boolean isSwitched() {
    return minHeatKw > 0;
  }

  public Boiler with(Switching rules) {
    return new Boiler(name, maxHeatKw, efficiency, gasPrice, upkeepCost, minHeatKw, rules);
  }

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
        upkeepCost,
        minHeatKw,
        switching);
  }

  @Override
  public Family family() {
    return Family.BOILER;
  }
}
