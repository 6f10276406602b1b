package hems.scenario.tariff;

import hems.scenario.time.Series;
import hems.scenario.time.Span;

/**
 * One netting period of a plan. The plan bears the bill for the period up to its end, less what was
 * billed before, so that the plans of a period add up to its whole bill.
 *
 * @param buy the mean price, over the plan's slots and the earlier ones
 * @param startKwh the net import before {@code slots}
 * @param importBilled what {@code startKwh} has cost, if it is an import
 * @param exportPaid what it has earned, if it is an export
 */
public record NettedPeriod(
    Span slots, double buy, double sell, double startKwh, double importBilled, double exportPaid) {
  static NettedPeriod of(Span slots, Grid grid, double soFarKwh, Charge.Netting.Earlier earlier) {
    double buy = mean(grid.buy(), slots, earlier.buy(), earlier.slots());
    double sell = mean(grid.sell(), slots, earlier.sell(), earlier.slots());
    double startKwh = soFarKwh + earlier.netKwh();
    return new NettedPeriod(
        slots,
        buy,
        sell,
        startKwh,
        settled(soFarKwh, buy, startKwh, earlier.buy()),
        settled(-soFarKwh, sell, -startKwh, earlier.sell()));
  }

  private static double mean(Series price, Span slots, double earlierMean, int earlierSlots) {
    return (price.during(slots).sum() + earlierMean * earlierSlots)
        / (slots.length() + earlierSlots);
  }

  /** Energy without prices of its own is valued at the mean as it now stands. */
  private static double settled(double soFarKwh, double mean, double startKwh, double earlierMean) {
    double unpricedKwh = Math.max(0, soFarKwh);
    return mean * unpricedKwh + earlierMean * (Math.max(0, startKwh) - unpricedKwh);
  }

  /** What the plan's net import adds to the cost of import; a refund is negative. */
  public double importCost(double netKwh) {
    return buy * Math.max(0, startKwh + netKwh) - importBilled;
  }

  /** What it adds to the earnings from export. */
  public double exportEarnings(double netKwh) {
    return sell * Math.max(0, -startKwh - netKwh) - exportPaid;
  }
}
