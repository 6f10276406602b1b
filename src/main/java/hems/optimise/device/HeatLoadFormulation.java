package hems.optimise.device;

import hems.milp.Linear;
import hems.milp.Solution;
import hems.milp.Sum;
import hems.optimise.elastic.Adjustment;
import hems.optimise.elastic.Goal;
import hems.optimise.elastic.Request;
import hems.optimise.model.Edges;
import hems.optimise.model.Formulation;
import hems.optimise.model.Period;
import hems.optimise.model.Site;
import hems.plan.DeviceSchedule;
import hems.plan.Schedules;
import hems.scenario.HeatLoad;
import java.util.ArrayList;
import java.util.List;

/** Takes its heat, less what a best-effort plan cannot supply. */
public final class HeatLoadFormulation implements Formulation {
  private final HeatLoad load;
  private final List<Linear> served = new ArrayList<>();

  public HeatLoadFormulation(HeatLoad load) {
    this.load = load;
  }

  @Override
  public void markEdges(Edges edges) {
    edges.atChangesOf(load.heatKw());
  }

  @Override
  public void addTo(Site site) {
    Request request =
        Request.missable(
            load.key() + ".power",
            load.name(),
            load.name() + " needs its heat",
            new Adjustment.Shift(load.heatKw(), -1, "kW", 0),
            Goal.of(Goal.Rank.UNMET));
    for (Period period : site.periods()) {
      double kw = load.heatKw().at(period.slot());
      Linear allowed = site.slacks().of(request, period, kw);
      Linear missed = site.model().upTo(request.key(), site.model().upperBound(allowed));
      site.model().atMost(request.key(), missed, allowed);
      served.add(Sum.of(-1, missed).plus(kw));
      site.heat().take(period, served.get(period.index()));
    }
  }

  @Override
  public DeviceSchedule schedule(Site site, Solution solution) {
    return Schedules.ofHeatLoad(load, site.bySlot(served, solution));
  }
}
