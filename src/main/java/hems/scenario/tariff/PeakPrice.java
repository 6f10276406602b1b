package hems.scenario.tariff;

import hems.numeric.Epsilon;
import java.util.List;

/**
 * What a billing period's peak costs: a price for each kW, and the amount of its bracket.
 *
 * @param leastKw a lower peak is billed as this
 * @param brackets rising in power and never falling in amount; the last has no end
 */
public record PeakPrice(double perKw, double leastKw, List<Bracket> brackets) {
  public PeakPrice {
    brackets = List.copyOf(brackets);
  }

  /** The peaks above the bracket before, up to and including {@code upToKw}. */
  public record Bracket(double upToKw, double amount) {
    /** Plans end up right on the edge, so what four decimals cannot show does not pass it. */
    public boolean holds(double kw) {
      return kw <= upToKw + Epsilon.VISIBLE;
    }
  }

  public static PeakPrice perKw(double price) {
    return new PeakPrice(price, 0, List.of());
  }

  public double amount(double peakKw) {
    double kw = Math.max(peakKw, leastKw);
    for (Bracket bracket : brackets) {
      if (bracket.holds(kw)) {
        return perKw * kw + bracket.amount();
      }
    }
    return perKw * kw;
  }
}
