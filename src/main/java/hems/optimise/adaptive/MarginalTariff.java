package hems.optimise.adaptive;

import hems.plan.Plan;
import hems.plan.SlotTariff;
import hems.scenario.Scenario;
import hems.scenario.tariff.Charge;
import hems.scenario.tariff.Grid;
import hems.scenario.time.Series;
import hems.scenario.time.Span;
import hems.scenario.time.TimeGrid;

/**
 * A tariff as a price for each slot, which is right for small departures from a plan: a block that
 * the plan reaches adds its surcharge. A billed peak is kept as a limit instead; see {@link
 * hems.plan.ImportCap}.
 */
final class MarginalTariff implements Charge.Visitor {
  private final Grid grid;
  private final Plan plan;
  private final TimeGrid time;
  private final double[] buy;

  private MarginalTariff(Scenario scenario, Plan plan) {
    this.plan = plan;
    grid = scenario.grid();
    time = scenario.time();
    buy = new SlotTariff(grid).buy().toArray();
  }

  /** What each slot's import costs at the margin, beyond its buy price. */
  static Series surcharges(Scenario scenario, Plan plan) {
    MarginalTariff tariff = new MarginalTariff(scenario, plan);
    scenario.grid().charges().forEach(charge -> charge.accept(tariff));
    return Series.of(tariff.buy.length, slot -> tariff.buy[slot] - tariff.grid.buy().at(slot));
  }

  @Override
  public void standing(Charge.Standing standing) {}

  @Override
  public void carbon(Charge.Carbon carbon) {}

  @Override
  public void demand(Charge.Demand demand) {}

  @Override
  public void block(Charge.Block block) {
    Span period = block.period().intersect(time.all());
    if (period.slots().mapToDouble(plan.importKw()::at).sum() * time.slotHours()
        > block.aboveKwh()) {
      period.slots().forEach(slot -> buy[slot] += block.surcharge());
    }
  }
}
