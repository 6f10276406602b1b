package hems.optimise.device;

import hems.milp.Linear;
import hems.optimise.elastic.Adjustment;
import hems.optimise.elastic.Goal;
import hems.optimise.elastic.Request;
import hems.optimise.model.Site;
import hems.plan.PlannedRun;
import hems.scenario.Run;
import hems.scenario.TimeGrid;

/** What a run asks for: to take place, and within its window. */
final class RunRequests {
  private RunRequests() {}

  static Request happens(String device, Run run) {
    return Request.missable(
        run.key() + ".optional",
        device,
        device + " must run " + run.mode().name(),
        new Adjustment.Switch("true", "kWh"),
        new Goal(Goal.Rank.UNMET, run.priority()));
  }

  static Request endsInTime(String device, Run run) {
    return Request.property(windowKey(run), device, new Adjustment.EndLater(run.window()));
  }

  static Request startsInTime(String device, Run run) {
    return Request.property(windowKey(run), device, new Adjustment.StartEarlier(run.window()));
  }

  /** The size of the miss if the run is left out. */
  static double kwh(Run run, TimeGrid time) {
    return Math.max(run.profileKw(time).sum() * time.slotHours(), 0.01);
  }

  /**
   * A required run that the rule could not fit in its window is missed, whatever else is planned.
   */
  static void holdTo(Site site, PlannedRun planned) {
    Run run = planned.run();
    boolean missed = planned.isLeftOut() ? !run.optional() : planned.endSlot() > run.window().to();
    if (missed && run.remainingSeconds() > 0) {
      double kwh = kwh(run, site.time());
      site.slacks().atLeast(happens(planned.device(), run), run.window(), 1, Linear.ZERO, kwh, 0);
    }
  }

  private static String windowKey(Run run) {
    return run.key() + ".window";
  }
}
