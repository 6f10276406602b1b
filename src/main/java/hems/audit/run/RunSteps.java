package hems.audit.run;

import hems.scenario.Mode;
import hems.scenario.Run;
import hems.scenario.time.TimeGrid;
import java.util.Arrays;

/** What is left of a run, cut into steps of one slot. */
final class RunSteps {
  private final Run run;
  private final double[] kw;
  private final boolean[] mayWait;
  private final double energyKwh;

  RunSteps(Run run, TimeGrid time) {
    this.run = run;
    long slotSeconds = time.slotSeconds();
    long done = run.progress().map(Run.Progress::doneSeconds).orElse(0L);
    long left = run.mode().phases().stream().mapToLong(Mode.Phase::seconds).sum() - done;
    int steps = (int) -Math.floorDiv(-left, slotSeconds);
    PhaseTrace trace = new PhaseTrace(steps, slotSeconds);
    trace.add(run.mode(), -done, left);
    kw = trace.meanKw();
    mayWait = new boolean[steps + 1];
    mayWait[0] = run.progress().map(Run.Progress::paused).orElse(true);
    long phaseEnd = -done;
    for (Mode.Phase phase : run.mode().phases()) {
      phaseEnd += phase.seconds();
      if (phaseEnd >= 0 && phaseEnd % slotSeconds == 0) {
        mayWait[(int) (phaseEnd / slotSeconds)] = true;
      }
    }
    energyKwh = Arrays.stream(kw).sum() * time.slotHours();
  }

  Run run() {
    return run;
  }

  int steps() {
    return kw.length;
  }

  double kw(int step) {
    return kw[step];
  }

  double energyKwh() {
    return energyKwh;
  }

  boolean isUnderWay() {
    return run.progress().isPresent();
  }

  boolean mayWaitBefore(int step) {
    return run.pauses().anywhere() || mayWait[step];
  }

  /** How a sentence names it. */
  String title() {
    return "the " + run.mode().name() + " run";
  }
}
