package hems.scenario;

import hems.scenario.time.Series;
import hems.scenario.time.TimeGrid;
import java.util.Collections;
import java.util.List;

/**
 * How full an appliance is, as a share of one load. Each run takes a whole load out as it starts.
 *
 * @param perHour what people put in
 */
public record Fill(double initial, Series perHour) {
  /** The fill at each slot's end, given the slots in which runs start. */
  public Series levels(List<Integer> starts, TimeGrid time) {
    double[] levels = new double[time.slots()];
    double level = initial;
    for (int slot = 0; slot < levels.length; slot++) {
      level += perHour.at(slot) * time.hours(slot) - Collections.frequency(starts, slot);
      levels[slot] = level;
    }
    return Series.of(levels);
  }
}
