package hems.optimise.device;

import hems.milp.Linear;
import hems.milp.Solution;
import hems.milp.Sum;
import hems.milp.Variable;
import hems.optimise.elastic.Goal;
import hems.optimise.model.Edges;
import hems.optimise.model.Formulation;
import hems.optimise.model.Period;
import hems.optimise.model.Site;
import hems.plan.DeviceSchedule;
import hems.scenario.EndValue;
import hems.scenario.Scenario;
import hems.scenario.Storage;
import hems.scenario.StorePhysics;
import hems.scenario.time.Series;
import hems.scenario.time.TimeGrid;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * A battery or vehicle. Each period has a charge c, a discharge d and a level at its end:
 *
 * <pre>level = keep × level before + (c × ηc − d ÷ ηd) × hours − running loss − trip drain</pre>
 *
 * <p>Both c and d are 0 while a vehicle is away.
 */
public final class StorageFormulation implements Formulation {
  /** Among plans that are otherwise equal, against 1 for a kWh curtailed. */
  private static final double THROUGHPUT_WEIGHT = 0.25;

  private final Storage store;
  private final TimeGrid time;
  private final StorageFlows flows;
  private final StorageBand band;

  private final List<Linear> levels = new ArrayList<>();

  public StorageFormulation(Storage store, Scenario scenario) {
    this.store = store;
    time = scenario.time();
    flows = new StorageFlows(store, scenario);
    band = new StorageBand(store, time);
  }

  @Override
  public boolean dependsOnGeneration() {
    return true;
  }

  @Override
  public void markEdges(Edges edges) {
    store.trips().forEach(trip -> edges.atEndsOf(trip.away()));
    if (store.selfDischarge() > 0 || band.startsOutside()) {
      edges.aroundEverySlot();
    }
    flows.markEdges(edges);
    store.rules().reach().forEach(reach -> ReachRows.markEdges(reach, edges));
  }

  @Override
  public void addTo(Site site) {
    Map<Period, Sum> drains = band.addTrips(site);
    ChargerRows charger =
        new ChargerRows(site, store, slot -> !drains.containsKey(site.periodOf(slot)));
    Linear before = new Linear.Constant(store.levels().initialKwh());
    for (Period period : site.periods()) {
      Sum drain = drains.get(period);
      Variable level =
          site.model().variable(store.name() + " level", 0, store.levels().capacityKwh());
      StorageFlows.Pair pair =
          drain == null ? flows.addTo(site, period, charger, level) : StorageFlows.Pair.NONE;
      Linear charge = pair.charge();
      Linear discharge = pair.discharge();
      StorePhysics physics = store.physics(period.hours());
      Sum after =
          levelAfter(physics, before, charge, discharge)
              .plus(-physics.runningKwh(), pair.running());
      site.model()
          .carry(store.name() + " level", level, drain == null ? after : after.minus(drain));
      charger.taper(
          period, charge, level, Sum.of(before).plus(physics.storedPerKw(), charge).minus(level));
      band.keep(site, period, level, charge, discharge);
      site.goals().addCost(store.wearCost() * period.hours(), discharge);
      site.goals()
          .add(
              Goal.of(Goal.Rank.SMOOTHING),
              THROUGHPUT_WEIGHT * period.hours(),
              Sum.of(charge, discharge));

      levels.add(level);
      before = level;
    }
    band.addTargets(site, levels);
    valueTheEnd(site, before);
    site.goals()
        .addCost(-store.levels().finalValue(), Sum.of(before).plus(-store.levels().initialKwh()));
  }

  @Override
  public DeviceSchedule schedule(Site site, Solution solution) {
    double[] kwh = new double[time.slots()];
    double before = store.levels().initialKwh();
    for (Period period : site.periods()) {
      double after = solution.value(levels.get(period.index()));
      int length = period.span().length();
      for (int i = 1; i <= length; i++) {
        kwh[period.slot() + i - 1] = before + (after - before) * i / length;
      }
      before = after;
    }
    return DeviceSchedule.ofStore(store.name(), site.powerOf(store, solution), Series.of(kwh));
  }

  /** The last level is the sum of the steps that it fills. They fall in worth, so fill in order. */
  private void valueTheEnd(Site site, Linear lastLevel) {
    EndValue worth = store.levels().endValue();
    if (worth.steps().isEmpty()) {
      return;
    }
    Sum filled = new Sum();
    for (EndValue.Step step : worth.steps()) {
      Linear kwh = site.model().upTo(store.name() + " left", step.kwh());
      site.goals().addCost(-step.perKwh(), kwh);
      filled.plus(kwh);
    }
    site.model().equal(store.name() + " left", lastLevel, filled);
    site.goals().addCost(worth.at(store.levels().initialKwh()), Linear.ONE);
  }

  static Sum levelAfter(StorePhysics physics, Linear before, Linear charge, Linear discharge) {
    return Sum.of(physics.retention(), before)
        .plus(physics.storedPerKw(), charge)
        .plus(-physics.drawnPerKw(), discharge);
  }
}
