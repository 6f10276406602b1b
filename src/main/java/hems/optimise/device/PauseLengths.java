package hems.optimise.device;

import hems.milp.Linear;
import hems.milp.LinearModel;
import hems.milp.Sum;
import hems.milp.Variable;
import hems.scenario.Run;
import hems.scenario.Switching;
import hems.scenario.time.Span;
import hems.scenario.time.TimeGrid;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;

/**
 * The least and the most length of each of a run's pauses. With p(t) = 1 while it is paused:
 *
 * <pre>
 * begins(t) ≥ p(t) − p(t − 1)
 * Σ begins over the last `shortest` slots ≤ p(t)
 * Σ p over any `longest` + 1 slots ≤ longest
 * </pre>
 *
 * @param reach the slots in which the run may be under way
 */
record PauseLengths(Run run, TimeGrid time, Span reach) {
  void addTo(LinearModel model, String name, IntFunction<Linear> isPaused) {
    long shortest = time.slotsFor(run.pauses().shortestSeconds());
    if (run.pauses().shortestSeconds() == 0
        && run.pauses().longestSeconds() == Run.Pauses.UNLIMITED) {
      return;
    }
    List<Linear> paused = new ArrayList<>();
    for (int slot = reach.from(); slot < reach.to(); slot++) {
      Variable now = model.variable(name, 0, 1);
      model.equal(name, now, isPaused.apply(slot));
      paused.add(now);
    }
    Optional<Run.Progress> present = run.progress().filter(Run.Progress::paused);
    if (shortest > 1) {
      keepShortest(model, name, paused, shortest, present.isPresent() ? Linear.ONE : Linear.ZERO);
    }
    long longest = run.pauses().longestSeconds() / time.slotSeconds();
    for (int from = 0; longest < paused.size() - from; from++) {
      model.atMost(name, sum(paused.subList(from, from + (int) longest + 1)), (double) longest);
    }
    present.ifPresent(
        progress ->
            finish(model, name, paused, progress.presentPauseSeconds() - time.goneSeconds()));
  }

  private static void keepShortest(
      LinearModel model, String name, List<Linear> paused, long shortest, Linear before) {
    List<Linear> begins = new ArrayList<>();
    for (int t = 0; t < paused.size(); t++) {
      begins.add(model.variable(name, 0, 1));
      model.atMost(name, paused.get(t), Sum.of(begins.get(t), t == 0 ? before : paused.get(t - 1)));
      model.atMost(
          name, sum(begins.subList((int) Math.max(0, t + 1 - shortest), t + 1)), paused.get(t));
    }
  }

  /** The pause that the plan begins in has lasted so long at the first slot's stamp. */
  private void finish(LinearModel model, String name, List<Linear> paused, long seconds) {
    long owed = Math.min(paused.size(), time.slotsFor(run.pauses().shortestSeconds() - seconds));
    for (int t = 0; t < owed; t++) {
      model.atLeast(name, paused.get(t), 1);
    }
    long left =
        Math.max(0, Math.min(Switching.LONG, run.pauses().longestSeconds()) - seconds)
            / time.slotSeconds();
    if (left < paused.size()) {
      model.atMost(name, sum(paused.subList(0, (int) left + 1)), (double) left);
    }
  }

  private static Sum sum(List<Linear> terms) {
    return Sum.of(terms.toArray(Linear[]::new));
  }
}
