package hems.optimise.device;

import hems.milp.Solution;
import hems.milp.Sum;
import hems.optimise.elastic.Elasticity;
import hems.optimise.model.Edges;
import hems.optimise.model.Formulation;
import hems.optimise.model.Period;
import hems.optimise.model.Site;
import hems.plan.DeviceSchedule;
import hems.plan.PlannedRun;
import hems.plan.Schedules;
import hems.scenario.Controllable;
import hems.scenario.Link;
import hems.scenario.time.TimeGrid;
import java.util.List;

/** An appliance's runs, of which at most one is under way or paused in any slot. */
public final class ControllableFormulation implements Formulation {
  private final Controllable appliance;
  private final List<RunFormulation> runs;

  public ControllableFormulation(Controllable appliance, TimeGrid time, Elasticity elasticity) {
    this.appliance = appliance;
    runs =
        appliance.runs().stream()
            .map(run -> new RunFormulation(appliance, run, time, elasticity))
            .toList();
  }

  @Override
  public void markEdges(Edges edges) {
    runs.forEach(run -> edges.aroundEachSlotOf(run.reach()));
  }

  @Override
  public void addTo(Site site) {
    runs.forEach(run -> run.addTo(site));
    for (Period period : site.periods()) {
      int slot = period.slot();
      List<RunFormulation> here = runs.stream().filter(run -> run.reach().contains(slot)).toList();
      site.balance(period)
          .drawOneOf(appliance, here.stream().flatMap(run -> run.draws(slot).stream()).toList());
      if (here.size() > 1) {
        Sum busy = new Sum();
        here.forEach(run -> busy.plus(run.startedBy(slot)).minus(run.finishedBy(slot)));
        site.model().atMost(appliance.name() + " one run at a time", busy, 1);
      }
    }
    double price = Link.DiscomfortPrice.of(site.scenario()) * site.time().slotHours();
    runs.forEach(run -> site.goals().addCost(price, run.delaySlots()));
  }

  @Override
  public boolean isSwitched() {
    return true;
  }

  @Override
  public DeviceSchedule schedule(Site site, Solution solution) {
    return Schedules.ofAppliance(appliance, runs(solution), site.time());
  }

  RunFormulation run(int index) {
    return runs.get(index);
  }

  @Override
  public List<PlannedRun> runs(Solution solution) {
    return runs.stream().map(run -> run.planned(solution)).toList();
  }
}
