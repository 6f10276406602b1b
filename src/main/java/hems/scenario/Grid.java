package hems.scenario;

import java.util.List;
import java.util.OptionalDouble;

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

  /**
   * The most power in one direction.
   *
   * @param excessPrice makes the limit soft: each kWh above it costs this much on top
   */
  public record Limit(Series kw, OptionalDouble excessPrice) {
    public static Limit hard(Series kw) {
      return new Limit(kw, OptionalDouble.empty());
    }

    public static Limit none(int slots) {
      return hard(Series.constant(slots, Double.POSITIVE_INFINITY));
    }

    public boolean isSoft() {
      return excessPrice.isPresent();
    }
  }
}
