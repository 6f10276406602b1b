package hems.study.replay;

import hems.plan.PlannedRun;
import hems.scenario.Run;
import hems.scenario.time.Span;
import hems.scenario.time.TimeGrid;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A run that has been asked for and is not finished.
 *
 * @param index its place among all runs of the replay
 * @param run as it stands now, with what is left of its window in the replay's slots
 * @param length the slots that it still needs
 */
record PendingRun(int index, String device, Run run, int length) {

  /** Those that are open at slot {@code now}. A run that no longer fits its window is given up. */
  static List<PendingRun> open(List<PlannedRun> past, TimeGrid time, int now, int noticeSlots) {
    List<PendingRun> open = new ArrayList<>();
    for (int index = 0; index < past.size(); index++) {
      PlannedRun sofar = past.get(index);
      Run run = sofar.run();
      int steps = (int) time.slotsFor(run.remainingSeconds());
      int length = steps - sofar.slots().size();
      Span window = new Span(Math.max(now, run.window().from()), run.window().to());
      if (length > 0 && (!sofar.isLeftOut() || run.progress().isPresent())) {
        Span enough = new Span(now, Math.max(window.to(), now + length));
        open.add(new PendingRun(index, sofar.device(), resumed(sofar, enough, time), length));
      } else if (length > 0 && window.from() <= now + noticeSlots && window.length() >= length) {
        open.add(new PendingRun(index, sofar.device(), run.within(window), length));
      }
    }
    return open;
  }

  private static Run resumed(PlannedRun sofar, Span window, TimeGrid time) {
    Run run = sofar.run();
    Run.Progress progress = run.progress().orElse(Run.Progress.JUST_STARTED);
    for (int slot = run.progress().isPresent() ? 0 : sofar.startSlot();
        slot < window.from();
        slot++) {
      progress = progress.then(sofar.slots().contains(slot), time.slotSeconds());
    }
    return new Run(
        run.key(), run.mode(), window, run.pauses(), false, run.priority(), Optional.of(progress));
  }

  /** Whether a plan over these slots has room for it. */
  boolean fits(Span ahead) {
    return run.window().intersect(ahead).length() >= length;
  }

  /** The run as a plan over these slots sees it. */
  Run within(Span ahead) {
    return run.within(run.window().intersect(ahead).countedFrom(ahead.from()));
  }
}
