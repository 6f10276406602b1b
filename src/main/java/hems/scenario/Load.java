package hems.scenario;

import hems.scenario.time.Series;
import hems.scenario.time.SeriesMap;

/** A demand that no plan changes. */
public record Load(String name, Series powerKw) implements Device {
  @Override
  public Load map(SeriesMap change) {
    return new Load(name, change.apply(key() + ".power", SeriesMap.Nature.MEASURED, powerKw));
  }

  @Override
  public Family family() {
    return Family.LOAD;
  }
}
