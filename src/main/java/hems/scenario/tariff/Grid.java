package hems.scenario.tariff;

import hems.scenario.time.Series;
import hems.scenario.time.SeriesMap;
import java.util.List;
import java.util.Optional;

/**
 * The connection and its tariff. Prices are per kWh.
 *
 * @param charges what the bill holds besides energy at these prices
 */
public record Grid(
    Series buy, Series sell, Limit importLimit, Limit exportLimit, List<Charge> charges) {
  public Grid {
    charges = List.copyOf(charges);
  }

  public Grid map(SeriesMap change) {
    return new Grid(
        change.apply("grid.buy", SeriesMap.Nature.PRICE, buy),
        change.apply("grid.sell", SeriesMap.Nature.PRICE, sell),
        importLimit.map("grid.import", change),
        exportLimit.map("grid.export", change),
        charges.stream().map(charge -> charge.map(change)).toList());
  }

  /** Whether energy is billed by period, and not slot by slot. */
  public boolean isNetted() {
    return charges.stream().anyMatch(Charge.Netting.class::isInstance);
  }

  public Grid withCharges(List<Charge> others) {
    return new Grid(buy, sell, importLimit, exportLimit, others);
  }

  /**
   * The most power in one direction.
   *
   * @param excessPrice makes the limit soft: each kWh above it costs this much on top
   */
  public record Limit(Series kw, Optional<Series> excessPrice) {
    public static Limit hard(Series kw) {
      return new Limit(kw, Optional.empty());
    }

    public static Limit none(int slots) {
      return hard(Series.constant(slots, Double.POSITIVE_INFINITY));
    }

    private Limit map(String prefix, SeriesMap change) {
      return new Limit(
          change.apply(prefix + "_limit", SeriesMap.Nature.SETTING, kw),
          excessPrice.map(
              price -> change.apply(prefix + "_excess_price", SeriesMap.Nature.SETTING, price)));
    }

    /** 0 for a hard limit. */
    public double excessPriceAt(int slot) {
      return excessPrice.isPresent() ? excessPrice.get().at(slot) : 0;
    }

    public boolean isSoft() {
      return excessPrice.isPresent();
    }
  }
}
