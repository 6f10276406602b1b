package hems.oracle;

import hems.plan.Bill;
import hems.plan.Plan;
import hems.plan.PlannedRun;
import hems.scenario.Scenario;

/**
 * What ranks plans: the objective, and among equals the import peak, the pauses and the finish.
 *
 * @param finish the sum of the slots in which the runs end
 */
public record Score(double objective, double peakKw, int pauses, int finish) {
  private static final double EQUAL = 1e-9;

  public static Score of(Scenario scenario, Plan plan) {
    return new Score(
        Bill.of(scenario, plan).objective(),
        plan.importKw().max(),
        plan.runs().stream().mapToInt(Score::newPauses).sum(),
        plan.runs().stream().filter(run -> !run.isLeftOut()).mapToInt(PlannedRun::endSlot).sum());
  }

  /** Staying in a pause that began before the plan is no new one. */
  private static int newPauses(PlannedRun planned) {
    boolean paused = planned.run().progress().filter(progress -> progress.paused()).isPresent();
    return (int) planned.pauses().stream().filter(pause -> !paused || pause.from() > 0).count();
  }

  boolean beats(Score other) {
    double[] lead = {
      other.objective - objective,
      other.peakKw - peakKw,
      other.pauses - pauses,
      other.finish - finish
    };
    for (double by : lead) {
      if (Math.abs(by) > EQUAL) {
        return by > 0;
      }
    }
    return false;
  }
}
