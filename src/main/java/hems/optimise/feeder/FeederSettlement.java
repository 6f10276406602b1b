package hems.optimise.feeder;

import hems.milp.Linear;
import hems.milp.Sum;
import hems.optimise.elastic.Goal;
import hems.optimise.grid.GridFormulation;
import hems.optimise.model.Balance;
import hems.optimise.model.Edges;
import hems.optimise.model.Period;
import hems.optimise.model.Settlement;
import hems.optimise.model.Site;

/** A home's own tariff, weighted, and the street's signal on top. */
record FeederSettlement(GridFormulation grid, double costWeight, Signal signal)
    implements Settlement {
  static Linear netKw(Site site, Period period) {
    Balance.Exchange meter = site.balance(period).meter().orElseThrow();
    return Sum.of(meter.in()).minus(meter.out());
  }

  @Override
  public void markEdges(Edges edges) {
    grid.markEdges(edges);
    signal.markEdges(edges);
  }

  @Override
  public void addTo(Site site) {
    grid.addTo(site);
    site.goals().addCost(costWeight - 1, site.goals().expression(Goal.COST));
    for (Period period : site.periods()) {
      site.goals().addCost(1, signal.cost(site.model(), period, netKw(site, period)));
    }
  }

  /** Only a plan that is made for its room may be followed. */
  @Override
  public boolean needsTieBreaks() {
    return costWeight > 0 && signal instanceof Signal.Room;
  }
}
