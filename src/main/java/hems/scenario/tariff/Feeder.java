package hems.scenario.tariff;

import hems.numeric.Epsilon;
import hems.scenario.time.Series;
import hems.scenario.time.TimeGrid;

/**
 * The line that the homes of a street share. What one exports, another may take.
 *
 * @param limitKw on the homes' summed power, in either direction
 */
public record Feeder(TimeGrid time, Series limitKw) {
  /** How far a load is beyond the limit in each slot; negative for an export. */
  public Series overloadKw(Series netKw) {
    return Series.of(
        time.slots(),
        slot -> {
          double beyondKw = Math.abs(netKw.at(slot)) - limitKw.at(slot);
          return beyondKw > Epsilon.NEGLIGIBLE ? Math.copySign(beyondKw, netKw.at(slot)) : 0;
        });
  }

  public double mostOverloadKw(Series netKw) {
    return overloadKw(netKw).map(Math::abs).max();
  }

  public boolean carries(Series netKw) {
    return mostOverloadKw(netKw) == 0;
  }

  public double excessKwh(Series netKw) {
    return kwh(overloadKw(netKw).map(Math::abs));
  }

  /** Σ power × price × h. A slot without a price adds nothing, even if its power is unlimited. */
  public double worth(Series kw, Series price) {
    return kwh(
        Series.of(time.slots(), slot -> price.at(slot) == 0 ? 0 : kw.at(slot) * price.at(slot)));
  }

  public double hours(int slot) {
    return time.hours(slot);
  }

  public Feeder raisedBy(double kw) {
    return new Feeder(time, limitKw.map(limit -> limit + kw));
  }

  private double kwh(Series kw) {
    return Series.of(time.slots(), slot -> kw.at(slot) * hours(slot)).sum();
  }
}
