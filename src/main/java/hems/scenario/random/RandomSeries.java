package hems.scenario.random;

import hems.scenario.time.Series;
import hems.scenario.time.TimeGrid;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * A series that may turn out otherwise than it is written.
 *
 * @param key its dotted path in the scenario file
 * @param correlationSeconds how long a deviation tends to last
 * @param group series of one group share their random numbers, and so rise and fall together
 * @param least drawn values are cut off here, and at {@code most}
 */
public record RandomSeries(
    String key,
    Distribution distribution,
    long correlationSeconds,
    String group,
    double least,
    double most) {

  /** Whether it stands somewhere under another key. */
  public boolean isUnder(String outerKey) {
    return key.startsWith(outerKey + ".");
  }

  Series draw(UniformRandomProvider random, TimeGrid time) {
    return distribution
        .draw(new Noise(random, time, correlationSeconds))
        .map(value -> value < least ? least : Math.min(most, value));
  }
}
