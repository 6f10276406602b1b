package hems.audit.run;

import hems.scenario.Mode;
import hems.scenario.Run;
import hems.scenario.time.Series;
import hems.scenario.time.Span;
import hems.scenario.time.TimeGrid;

/** What is left of a run, cut into steps of one slot. */
final class RunSteps {
  private final Run run;
  private final double[] kw;
  private final boolean[] mayWait;
  private final double energyKwh;
  private final boolean goesOnAtOnce;

  RunSteps(Run run, TimeGrid time) {
    this.run = run;
    long slotSeconds = time.slotSeconds();
    long done = run.progress().map(Run.Progress::doneSeconds).orElse(0L);
    long left = run.mode().phases().stream().mapToLong(Mode.Phase::seconds).sum() - done;
    goesOnAtOnce = time.hasBegun() && run.window().from() <= 0 && !run.isPaused();
    long now = goesOnAtOnce ? time.goneSeconds() : 0;
    int steps = left > 0 ? (int) -Math.floorDiv(-(now + left), slotSeconds) : 0;
    PhaseTrace trace = new PhaseTrace(steps, slotSeconds, now);
    trace.add(run.mode(), now - done, now + left);
    kw = trace.meanKw();
    mayWait = new boolean[steps + 1];
    mayWait[0] = run.progress().map(Run.Progress::paused).orElse(true);
    long phaseEnd = now - done;
    for (Mode.Phase phase : run.mode().phases()) {
      phaseEnd += phase.seconds();
      if (phaseEnd >= 0 && phaseEnd % slotSeconds == 0) {
        mayWait[(int) (phaseEnd / slotSeconds)] = true;
      }
    }
    energyKwh = time.begunBy(now).kwh(Series.of(kw), new Span(0, steps));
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
    return !(step == 0 && goesOnAtOnce && isUnderWay())
        && (run.pauses().anywhere() || mayWait[step]);
  }

  /** How a sentence names it. */
  String title() {
    return "the " + run.mode().name() + " run";
  }
}
