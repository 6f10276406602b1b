package hems.scenario;

import hems.scenario.time.Series;
import hems.scenario.time.SeriesMap;
import java.util.OptionalDouble;

/**
 * What is asked of a thermal device's temperature. A slot's band holds at both of its edges, the
 * plan's start aside. A bound that does not apply is infinite.
 *
 * <p>A device that starts outside a hard band gets back as fast as it can, and at the latest in
 * twice the time that full power would take.
 *
 * @param excessPrice makes the band soft: each degree-hour outside it steers by this much
 * @param preferredC from which discomfort is measured
 * @param discomfortWeight of this device in the discomfort index
 * @param finalMinC the least mean temperature of the masses at the plan's end
 */
public record Comfort(
    Series minC,
    Series maxC,
    OptionalDouble excessPrice,
    Series preferredC,
    double discomfortWeight,
    double finalMinC,
    double finalMaxC) {

  /** The least temperature at a slot's end, which is also the next one's start. */
  public double lowestAfter(int slot) {
    return Math.max(minC.at(slot), minC.at(Math.min(slot + 1, minC.size() - 1)));
  }

  public double highestAfter(int slot) {
    return Math.min(maxC.at(slot), maxC.at(Math.min(slot + 1, maxC.size() - 1)));
  }

  Comfort map(String key, SeriesMap change) {
    return new Comfort(
        change.apply(key + ".min_temperature", SeriesMap.Nature.SETTING, minC),
        change.apply(key + ".max_temperature", SeriesMap.Nature.SETTING, maxC),
        excessPrice,
        change.apply(key + ".preferred_temperature", SeriesMap.Nature.SETTING, preferredC),
        discomfortWeight,
        finalMinC,
        finalMaxC);
  }

  public Comfort endingBetween(double leastC, double mostC) {
    return new Comfort(minC, maxC, excessPrice, preferredC, discomfortWeight, leastC, mostC);
  }

  public boolean isSoft() {
    return excessPrice.isPresent();
  }
}
