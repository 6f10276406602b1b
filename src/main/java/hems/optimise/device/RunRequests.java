package hems.optimise.device;

import hems.milp.Linear;
import hems.optimise.elastic.Adjustment;
import hems.optimise.elastic.Goal;
import hems.optimise.elastic.Request;
import hems.optimise.model.Site;
import hems.plan.PlannedRun;
import hems.scenario.Run;
import hems.scenario.time.TimeGrid;

/** What a run asks for: to take place, and within its window. */
record RunRequests(String device, Run run) {
  Request happens() {
    String need = device + " must run " + run.mode().name();
    Adjustment optional = new Adjustment.Switch("true", "kWh");
    Goal goal = new Goal(Goal.Rank.UNMET, run.priority());
    return Request.missable(run.key() + ".optional", device, need, optional, goal)
        .as(Request.Kind.RUN);
  }

  Request windowStart() {
    return window(false).as(Request.Kind.WINDOW_START);
  }

  Request windowEnd() {
    return window(true).as(Request.Kind.WINDOW_END);
  }

  /** The size of the miss if the run is left out. */
  double kwh(TimeGrid time) {
    return Math.max(run.kwhIn(Integer.MAX_VALUE, time), 0.01);
  }

  /**
   * A required run that the rule could not fit in its window is missed, whatever else is planned.
   */
  static void holdTo(Site site, PlannedRun planned) {
    Run run = planned.run();
    boolean missed = planned.isLeftOut() ? !run.optional() : planned.endSlot() > run.window().to();
    if (missed && run.remainingSeconds() > 0) {
      RunRequests requests = new RunRequests(planned.device(), run);
      double kwh = requests.kwh(site.time());
      site.slacks().atLeast(requests.happens(), run.window(), 1, Linear.ZERO, kwh, 0);
    }
  }

  private Request window(boolean atEnd) {
    return Request.property(
        run.key() + ".window", device, new Adjustment.Widen(run.window(), atEnd));
  }
}
