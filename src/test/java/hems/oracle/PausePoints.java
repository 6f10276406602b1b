package hems.oracle;

import hems.scenario.Mode;
import hems.scenario.Run;
import hems.scenario.time.TimeGrid;

/** Where the rest of a run may pause, and how much. */
record PausePoints(Run run, TimeGrid time) {
  /** Whether it may stand still before a step of its remaining profile. */
  boolean before(int step) {
    if (run.pauses().anywhere() || (step == 0 && isPausedNow())) {
      return true;
    }
    long phaseEnd = 0;
    for (Mode.Phase phase : run.mode().phases()) {
      phaseEnd += phase.seconds();
      if (phaseEnd == run.doneSeconds() + step * time.slotSeconds()) {
        return true;
      }
    }
    return false;
  }

  boolean isPausedNow() {
    return run.progress().filter(Run.Progress::paused).isPresent();
  }

  /** Of one pause; the present one has had some of that. */
  double leastSlots(boolean isPresent) {
    return Math.ceil(
        (double) lacking(run.pauses().shortestSeconds(), isPresent) / time.slotSeconds());
  }

  int mostSlots(boolean isPresent) {
    return (int)
        Math.min(
            time.slots(), lacking(run.pauses().longestSeconds(), isPresent) / time.slotSeconds());
  }

  private long lacking(long seconds, boolean isPresent) {
    return Math.max(
        0, seconds - (isPresent ? run.progress().orElseThrow().presentPauseSeconds() : 0));
  }

  int countLeft() {
    int used = run.progress().map(Run.Progress::pausesUsed).orElse(0);
    return Math.max(0, run.pauses().maxCount() - used);
  }

  int slotsLeft() {
    long used = run.progress().map(Run.Progress::pausedSeconds).orElse(0L);
    long seconds = Math.max(0, run.pauses().maxSeconds() - used);
    return (int) Math.min(time.slots(), seconds / time.slotSeconds());
  }
}
