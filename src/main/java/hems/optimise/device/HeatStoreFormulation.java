package hems.optimise.device;

import hems.milp.Linear;
import hems.milp.LinearModel;
import hems.milp.Solution;
import hems.milp.Sum;
import hems.milp.Variable;
import hems.optimise.elastic.Adjustment;
import hems.optimise.elastic.Amounts;
import hems.optimise.elastic.Goal;
import hems.optimise.elastic.Request;
import hems.optimise.model.Edges;
import hems.optimise.model.Formulation;
import hems.optimise.model.Period;
import hems.optimise.model.Site;
import hems.plan.DeviceSchedule;
import hems.plan.Schedules;
import hems.scenario.Firmness;
import hems.scenario.HeatStore;
import hems.scenario.time.Span;
import java.util.ArrayList;
import java.util.List;

/**
 * A buffer on the heat circuit, with a charge c and a discharge d that are never both above 0:
 *
 * <pre>level = keep × level before + (c × η − d ÷ η) × hours</pre>
 */
public final class HeatStoreFormulation implements Formulation {
  private final HeatStore store;
  private final List<Linear> heat = new ArrayList<>();
  private final List<Linear> levels = new ArrayList<>();

  public HeatStoreFormulation(HeatStore store) {
    this.store = store;
  }

  @Override
  public void markEdges(Edges edges) {
    edges.aroundEverySlot();
  }

  @Override
  public void addTo(Site site) {
    LinearModel model = site.model();
    Linear before = new Linear.Constant(store.initialKwh());
    for (Period period : site.periods()) {
      Linear charge = model.upTo(store.name() + " charge", store.chargeKw());
      Linear discharge = model.upTo(store.name() + " discharge", store.dischargeKw());
      Variable level = model.variable(store.name() + " level", 0, store.capacityKwh());
      Sum after =
          StorageFormulation.levelAfter(store.physics(period.hours()), before, charge, discharge);
      model.equal(store.name() + " level", level, after);
      site.disjunctions().notBoth(store.name() + " charges", period, false, charge, discharge);
      site.goals().addCost(store.upkeepCost() * period.hours(), discharge);
      site.goals().add(Goal.of(Goal.Rank.SMOOTHING), period.hours() / 4, Sum.of(charge, discharge));
      heat.add(Sum.of(charge).minus(discharge));
      site.heat().take(period, heat.get(period.index()));
      levels.add(level);
      before = level;
    }
    if (store.ending() == Firmness.EASED) {
      StorageBand.endAsNearAsItCan(site, store, before, store.finalKwh());
      return;
    }
    Request full =
        Request.missable(
            store.key() + ".final_level",
            store.name(),
            store.name() + " must end with " + Amounts.about(store.finalKwh()) + " kWh",
            new Adjustment.Lower(store.finalKwh(), "kWh", store.capacityKwh()),
            Goal.of(Goal.Rank.UNMET));
    int end = site.time().slots();
    site.slacks().atLeast(full, new Span(end, end), 1, before, store.finalKwh(), 0);
  }

  @Override
  public DeviceSchedule schedule(Site site, Solution solution) {
    return Schedules.ofHeatStore(store, site.bySlot(heat, solution), site.bySlot(levels, solution));
  }
}
