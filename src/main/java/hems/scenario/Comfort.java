package hems.scenario;

import hems.numeric.Epsilon;
import hems.scenario.time.Series;
import hems.scenario.time.SeriesMap;
import java.util.List;
import java.util.Optional;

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
 * @param ending how firmly the final temperatures are asked for
 * @param reach temperatures that it must have at certain times
 */
public record Comfort(
    Series minC,
    Series maxC,
    Optional<Series> excessPrice,
    Series preferredC,
    double discomfortWeight,
    double finalMinC,
    double finalMaxC,
    Firmness ending,
    List<Reach> reach) {
  public Comfort {
    reach = List.copyOf(reach);
  }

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
        excessPrice.map(
            price -> change.apply(key + ".excess_price", SeriesMap.Nature.SETTING, price)),
        change.apply(key + ".preferred_temperature", SeriesMap.Nature.SETTING, preferredC),
        discomfortWeight,
        finalMinC,
        finalMaxC,
        ending,
        reach);
  }

  public Comfort endingBetween(double leastC, double mostC) {
    return new Comfort(
        minC, maxC, excessPrice, preferredC, discomfortWeight, leastC, mostC, ending, reach);
  }

  public Comfort reaching(List<Reach> others) {
    return new Comfort(
        minC,
        maxC,
        excessPrice,
        preferredC,
        discomfortWeight,
        finalMinC,
        finalMaxC,
        ending,
        others);
  }

  Comfort eased() {
    return new Comfort(
        minC,
        maxC,
        excessPrice,
        preferredC,
        discomfortWeight,
        finalMinC,
        finalMaxC,
        ending.eased(),
        reach);
  }

  /** What must be kept of a planned temperature at a slot's end: the band, and what it reaches. */
  public double leastAfter(int slot, double plannedC) {
    double leastC = lowestAfter(slot);
    for (Reach each : reach) {
      if (each.firstEdge() <= slot + 1
          && slot < each.lastEdge()
          && plannedC >= each.least() - Epsilon.VISIBLE) {
        leastC = Math.max(leastC, each.least());
      }
    }
    return Math.min(plannedC, leastC);
  }

  /** How far a temperature at a slot's end lies outside the band. */
  public double outsideK(int slot, double degrees) {
    return Math.max(0, lowestAfter(slot) - degrees) + Math.max(0, degrees - highestAfter(slot));
  }

  public boolean isSoft() {
    return excessPrice.isPresent();
  }
}
