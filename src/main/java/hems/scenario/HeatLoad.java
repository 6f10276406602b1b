package hems.scenario;

import hems.scenario.time.Series;
import hems.scenario.time.SeriesMap;

/** A demand on the heat circuit that no plan changes. */
public record HeatLoad(String name, Series heatKw) implements Device {
  @Override
  public HeatLoad map(SeriesMap change) {
    return new HeatLoad(name, change.apply(key() + ".power", SeriesMap.Nature.MEASURED, heatKw));
  }

  @Override
  public Family family() {
    return Family.HEAT_LOAD;
  }
}
