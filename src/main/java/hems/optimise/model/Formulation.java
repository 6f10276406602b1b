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

  /** If so, it is added in a second phase, when all generation is on the balances. */
  default boolean dependsOnGeneration() {
    return false;
  }

  /** Whether it takes power only while one of its switched loads on the balance is on. */
  default boolean isSwitched() {
    return false;
  }

  default List<PlannedRun> runs(Solution solution) {
    return List.of();
  }
}
