package hems.plan;

import hems.numeric.Epsilon;
import hems.scenario.tariff.Charge;
import hems.scenario.tariff.Grid;
import hems.scenario.time.Series;
import hems.scenario.time.Span;
import java.util.ArrayList;
import java.util.List;

/** What each slot costs by itself, and which parts of the tariff that leaves out. */
public final class SlotTariff implements Charge.Visitor {
  private final Grid grid;
  private final List<Span> billedTogether = new ArrayList<>();
  private Series buy;
  private double standing;
  private boolean pricesPeak;

  public SlotTariff(Grid grid) {
    this.grid = grid;
    buy = grid.buy();
    grid.charges().forEach(charge -> charge.accept(this));
  }

  @Override
  public void standing(Charge.Standing charge) {
    standing += charge.amount();
  }

  @Override
  public void block(Charge.Block block) {
    billedTogether.add(block.period());
  }

  @Override
  public void demand(Charge.Demand demand) {
    billedTogether.addAll(demand.intervals());
    pricesPeak = true;
  }

  @Override
  public void carbon(Charge.Carbon carbon) {
    buy = Series.of(buy.size(), t -> buy.at(t) + carbon.pricePerKg() * carbon.kgPerKwh().at(t));
  }

  /** With all that is charged for each imported kWh. */
  public Series buy() {
    return buy;
  }

  public double standingAmount() {
    return standing;
  }

  /** The stretches whose summed import has a price, which no single slot shows. */
  public List<Span> billedTogether() {
    return billedTogether;
  }

  public boolean pricesPeak() {
    return pricesPeak;
  }

  /** Of a net flow from the grid, with the price of any excess over a soft limit. */
  public double costPerHour(int slot, double netKw) {
    Grid.Limit limit = netKw > 0 ? grid.importLimit() : grid.exportLimit();
    double excessKw = Math.max(0, Math.abs(netKw) - limit.kw().at(slot));
    return netKw * (netKw > 0 ? buy : grid.sell()).at(slot)
        + limit.excessPrice().orElse(0) * excessKw;
  }

  /**
   * The cheapest net flow in a range, where each kW more saves {@code runningCost} of generation.
   * The cost is linear between the limits and 0, so the best is one of those; of equals, the
   * lowest.
   */
  public double cheapestNetKw(int slot, double fromKw, double toKw, double runningCost) {
    double best = fromKw;
    for (double kink :
        new double[] {
          -grid.exportLimit().kw().at(slot), 0, grid.importLimit().kw().at(slot), toKw
        }) {
      double kw = Math.max(fromKw, Math.min(toKw, kink));
      double gain = costPerHour(slot, best) - costPerHour(slot, kw) + runningCost * (kw - best);
      best = gain > Epsilon.ROUNDING ? kw : best;
    }
    return best;
  }
}
