package hems.scenario.tariff;

import hems.scenario.time.Span;
import hems.scenario.time.TimeGrid;

/**
 * A stretch over which a demand charge averages the import.
 *
 * @param slots its part in the plan
 * @param weight how much of its mean counts
 * @param earlierHours its part before the plan, in which {@code earlierKwh} were imported
 */
public record DemandInterval(Span slots, double weight, double earlierHours, double earlierKwh) {
  public DemandInterval(Span slots) {
    this(slots, 1, 0, 0);
  }

  /** What each kWh in it adds to the power that counts. */
  public double kwPerKwh(TimeGrid time) {
    return weight / (earlierHours + time.hours(slots));
  }

  /** The power that counts, if the plan imports so much in it. */
  public double countedKw(double kwh, TimeGrid time) {
    return (earlierKwh + kwh) * kwPerKwh(time);
  }
}
