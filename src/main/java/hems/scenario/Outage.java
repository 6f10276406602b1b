package hems.scenario;

import hems.scenario.time.Series;
import hems.scenario.time.SeriesMap;

/**
 * The times without a grid. Its power closes the balance then: negative is load that is not served,
 * and positive is generation that can be neither used nor curtailed.
 *
 * @param isOut 1 in each slot that an outage touches, and otherwise 0
 */
public record Outage(Series isOut) implements Device {
  public static final String NAME = "outage";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String key() {
    return "grid.outages";
  }

  public boolean covers(int slot) {
    return isOut.at(slot) > 0;
  }

  @Override
  public Outage map(SeriesMap change) {
    return new Outage(change.apply(key(), SeriesMap.Nature.SETTING, isOut));
  }

  @Override
  public Family family() {
    return Family.OUTAGE;
  }
}
