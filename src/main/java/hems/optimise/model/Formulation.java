package hems.optimise.model;

import hems.milp.Solution;
import hems.plan.DeviceSchedule;
import hems.plan.PlannedRun;
import java.util.List;

/** One device's variables and rows. An instance serves one model. */
public interface Formulation {
  /** Marks every edge at which this device's data change, or across which it cannot be averaged. */
  void markEdges(Edges edges);

  void addTo(Site site);

  DeviceSchedule schedule(Site site, Solution solution);

  default List<PlannedRun> runs(Solution solution) {
    return List.of();
  }
}
