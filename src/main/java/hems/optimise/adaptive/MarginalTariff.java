package hems.optimise.adaptive;

import hems.plan.Plan;
import hems.plan.SlotTariff;
import hems.scenario.Scenario;
import hems.scenario.Storage;
import hems.scenario.tariff.Charge;
import hems.scenario.tariff.NettedPeriod;
import hems.scenario.time.Series;
import hems.scenario.time.Span;

/**
 * A tariff as a price for each slot, which is right for small departures from a plan: a block that
 * the plan reaches adds its surcharge. A billed peak is kept as a limit instead; see {@link
 * hems.plan.ImportCap}.
 */
final class MarginalTariff implements Charge.Visitor {
  private final Scenario scenario;
  private final Plan plan;
  private final double[] buy;
  private final double[] sell;

  private MarginalTariff(Scenario scenario, Plan plan) {
    this.plan = plan;
    this.scenario = scenario;
    SlotTariff bySlot = new SlotTariff(scenario.grid());
    buy = bySlot.buy().toArray();
    sell = bySlot.sell().toArray();
    scenario.grid().charges().forEach(charge -> charge.accept(this));
  }

  /** What each slot's import costs at the margin, beyond its buy price. */
  static Series surcharges(Scenario scenario, Plan plan) {
    double[] buy = new MarginalTariff(scenario, plan).buy;
    return Series.of(buy.length, slot -> buy[slot] - scenario.grid().buy().at(slot));
  }

  /** What each slot's export earns at the margin, beyond its sell price. */
  static Series premiums(Scenario scenario, Plan plan) {
    double[] sell = new MarginalTariff(scenario, plan).sell;
    return Series.of(sell.length, slot -> sell[slot] - scenario.grid().sell().at(slot));
  }

  @Override
  public void standing(Charge.Standing standing) {}

  @Override
  public void carbon(Charge.Carbon carbon) {}

  @Override
  public void demand(Charge.Demand demand) {}

  @Override
  public void block(Charge.Block block) {
    Series kw = block.direction().of(plan.importKw(), plan.exportKw());
    if (block.times().stream().mapToDouble(span -> kwh(kw, span)).sum() > block.aboveKwh()) {
      double[] price = block.direction().of(buy, sell);
      double change = block.direction().of(block.surcharge(), -block.surcharge());
      block.times().forEach(span -> add(price, span, change));
    }
  }

  /** Where the stores cannot turn a period's net flow round, its one price holds both ways. */
  @Override
  public void netting(Charge.Netting netting) {
    double reachKwh =
        scenario.devices(Storage.class).stream()
            .mapToDouble(store -> store.levels().capacityKwh())
            .sum();
    for (NettedPeriod period : netting.pricedBy(scenario.grid())) {
      double netKwh =
          period.startKwh()
              + kwh(plan.importKw(), period.slots())
              - kwh(plan.exportKw(), period.slots());
      if (netKwh > reachKwh) {
        add(sell, period.slots(), period.buy() - period.sell());
      } else if (netKwh < -reachKwh) {
        add(buy, period.slots(), period.sell() - period.buy());
      }
    }
  }

  private double kwh(Series kw, Span span) {
    return scenario.time().kwh(kw, span);
  }

  private void add(double[] price, Span span, double change) {
    span.intersect(scenario.time().all()).slots().forEach(slot -> price[slot] += change);
  }
}
