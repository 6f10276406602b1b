package hems.optimise.device;

import hems.milp.Linear;
import hems.milp.LinearModel;
import hems.milp.Sum;
import hems.milp.Variable;
import hems.optimise.elastic.Goal;
import hems.optimise.model.Site;
import hems.scenario.Run;
import hems.scenario.time.TimeGrid;
import java.util.List;
import java.util.function.Supplier;

/** How often and how long one run may still pause. */
record PauseLimits(Run run, int count, int slots) {
  /** What is left of the run's limits, if its window has {@code spareSlots} more than it needs. */
  static PauseLimits of(Run run, TimeGrid time, int spareSlots) {
    int count = run.pauses().maxCount() - run.progress().map(Run.Progress::pausesUsed).orElse(0);
    long seconds =
        run.pauses().maxSeconds() - run.progress().map(Run.Progress::pausedSeconds).orElse(0L);
    seconds =
        Math.min(seconds, time.seconds(time.all())) + (run.isPaused() ? time.goneSeconds() : 0);
    return new PauseLimits(
        run,
        Math.max(0, count),
        (int) Math.max(0, Math.min(spareSlots, seconds / time.slotSeconds())));
  }

  boolean allowNewPause() {
    return count > 0 && slots > 0;
  }

  /** The last part's delay exceeds the first's, or 0 in a run under way, by at most the limit. */
  void limitLength(LinearModel model, String name, Delay first, Delay last) {
    if (run.progress().isPresent()) {
      model.atLeast(name, last.by(slots), 1);
    }
    for (int delay = 0; delay + slots < last.binaries().size(); delay++) {
      model.atMost(name, first.by(delay), last.by(delay + slots));
    }
  }

  /**
   * Keeps the number of pauses within the limit, and makes it a tie-break.
   *
   * @param places how many there are at which the program can pause
   * @param stops expressions that are 1 where a pause begins, and otherwise at most 0
   */
  void limitCount(Site site, String name, Delay first, int places, Supplier<List<Sum>> stops) {
    LinearModel model = site.model();
    Sum atOnce = new Sum();
    if (run.progress().filter(progress -> !progress.paused()).isPresent()) {
      boolean mayPauseNow =
          allowNewPause() && (run.pauses().anywhere() || RunPart.endsPhase(run, run.doneSeconds()));
      model.atMost(name, atOnce.plus(1).minus(first.by(0)), mayPauseNow ? 1 : 0);
    }
    Supplier<Linear> pauses =
        () -> {
          Sum total = Sum.of(atOnce);
          for (Sum stop : stops.get()) {
            Variable pause = model.variable(name, 0, 1);
            model.atMost(name, stop, pause);
            total.plus(pause);
          }
          return total;
        };
    int possible = Math.min(slots, places + (atOnce.isConstant() ? 0 : 1));
    if (possible > count) {
      Linear total = pauses.get();
      model.atMost(name, total, count);
      site.goals().add(Goal.of(Goal.Rank.PAUSES), 1, total);
    } else if (possible > 0) {
      site.goals().addLater(Goal.Rank.PAUSES, pauses);
    }
  }
}
