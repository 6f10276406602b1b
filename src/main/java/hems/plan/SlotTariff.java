package hems.plan;

import hems.numeric.Epsilon;
import hems.scenario.tariff.Charge;
import hems.scenario.tariff.Grid;
import hems.scenario.tariff.NettedPeriod;
import hems.scenario.time.Series;
import hems.scenario.time.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** What each slot costs by itself, and which parts of the tariff that leaves out. */
public final class SlotTariff implements Charge.Visitor {
  private final Grid grid;
  private final List<Span> billedTogether = new ArrayList<>();
  private Series buy;
  private Series sell;
  private Series carbonCost;
  private double standing;
  private boolean pricesPeak;

  public SlotTariff(Grid grid) {
    this.grid = grid;
    buy = grid.buy();
    sell = grid.sell();
    carbonCost = Series.constant(buy.size(), 0);
    grid.charges().forEach(charge -> charge.accept(this));
    buy = Series.sum(buy.size(), List.of(buy, carbonCost));
  }

  @Override
  public void standing(Charge.Standing charge) {
    standing += charge.amount();
  }

  @Override
  public void block(Charge.Block block) {
    billedTogether.addAll(block.times());
  }

  @Override
  public void demand(Charge.Demand demand) {
    demand.intervals().forEach(interval -> billedTogether.add(interval.slots()));
    pricesPeak = true;
  }

  @Override
  public void carbon(Charge.Carbon carbon) {
    carbonCost =
        Series.of(
            buy.size(), t -> carbonCost.at(t) + carbon.pricePerKg() * carbon.kgPerKwh().at(t));
  }

  /** A slot's own prices play no part, so its period's means stand in. */
  @Override
  public void netting(Charge.Netting netting) {
    double[] meanBuy = new double[buy.size()];
    double[] meanSell = new double[buy.size()];
    for (NettedPeriod period : netting.pricedBy(grid)) {
      Arrays.fill(meanBuy, period.slots().from(), period.slots().to(), period.buy());
      Arrays.fill(meanSell, period.slots().from(), period.slots().to(), period.sell());
    }
    buy = Series.of(meanBuy);
    sell = Series.of(meanSell);
    billedTogether.addAll(netting.periods());
  }

  public Series sell() {
    return sell;
  }

  /** With all that is charged for each imported kWh. */
  public Series buy() {
    return buy;
  }

  public double standingAmount() {
    return standing;
  }

  /** The stretches whose summed energy has a price, which no single slot shows. */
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
    return netKw * (netKw > 0 ? buy : sell).at(slot) + limit.excessPriceAt(slot) * excessKw;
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
