package hems.input.unit;

import java.util.Optional;

/**
 * A unit of measurement: base value = (value − zero) ÷ perBase.
 *
 * @param symbol as it was written
 * @param currency of a price: an ISO 4217 code, or a sign such as {@code $} that several share
 */
public record Unit(
    String symbol, Dimension dimension, double perBase, double zero, Optional<String> currency) {

  /** The unit in which the program holds a dimension. */
  public static Unit base(Dimension dimension) {
    return new Unit(dimension.baseUnit(), dimension, 1, 0, Optional.empty());
  }

  public double toBase(double value) {
    return (value - zero) / perBase;
  }

  public boolean convertsLike(Unit other) {
    return dimension == other.dimension && perBase == other.perBase && zero == other.zero;
  }
}
