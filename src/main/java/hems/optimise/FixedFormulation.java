package hems.optimise;

import hems.milp.Solution;
import hems.plan.DeviceSchedule;
import hems.plan.PlannedRun;
import hems.scenario.Device;
import java.util.List;

/** A device whose schedule is settled before the optimiser starts. */
record FixedFormulation(Device device, DeviceSchedule fixed, List<PlannedRun> fixedRuns)
    implements Formulation {
  @Override
  public void markEdges(Edges edges) {
    edges.atChangesOf(fixed.powerKw());
  }

  @Override
  public void addTo(Site site) {
    fixedRuns.forEach(planned -> RunRequests.holdTo(site, planned));
    for (Period period : site.periods()) {
      site.balance(period).fix(device, fixed.powerKw().at(period.slot()));
    }
  }

  @Override
  public DeviceSchedule schedule(Site site, Solution solution) {
    return fixed;
  }

  @Override
  public List<PlannedRun> runs(Solution solution) {
    return fixedRuns;
  }
}
