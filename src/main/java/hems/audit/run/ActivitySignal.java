package hems.audit.run;

import hems.audit.finding.Tolerance;
import hems.plan.DeviceSchedule;
import hems.scenario.time.Series;
import java.util.ArrayList;
import java.util.List;

/**
 * One way to tell from an appliance's columns when it is at work: by its power alone, or by its
 * mode cells too. Only the mode cells can tell a phase without power from a pause.
 */
final class ActivitySignal {
  private final Series powerKw;
  private final List<String> modes;
  private final int[] nextAtWork;

  private ActivitySignal(Series powerKw, List<String> modes) {
    this.powerKw = powerKw;
    this.modes = modes;
    int slots = powerKw.size();
    nextAtWork = new int[slots + 1];
    nextAtWork[slots] = slots;
    for (int slot = slots - 1; slot >= 0; slot--) {
      boolean atWork = hasPower(slot) || !(modes.isEmpty() || modes.get(slot).isBlank());
      nextAtWork[slot] = atWork ? slot : nextAtWork[slot + 1];
    }
  }

  /** The readings that the columns allow, the more trusting one first. */
  static List<ActivitySignal> of(DeviceSchedule schedule) {
    ActivitySignal byPower = new ActivitySignal(schedule.powerKw(), List.of());
    return schedule.modes().isEmpty()
        ? List.of(byPower)
        : List.of(new ActivitySignal(schedule.powerKw(), schedule.modes()), byPower);
  }

  int slots() {
    return powerKw.size();
  }

  boolean hasPower(int slot) {
    return Math.abs(powerKw.at(slot)) > Tolerance.CELL;
  }

  /** The first slot at work from this one on, or the number of slots. */
  int nextAtWork(int slot) {
    return nextAtWork[slot];
  }

  boolean namesAnotherMode(int slot, RunSteps program) {
    return !modes.isEmpty() && !modes.get(slot).equals(program.run().mode().name());
  }

  /**
   * The slots that a program takes if it is the next thing at work, from {@code from} on. They are
   * fewer than its steps if the plan ends first.
   */
  List<Integer> lay(RunSteps program, int from) {
    List<Integer> taken = new ArrayList<>();
    int slot = from;
    int nextSeen = -1;
    for (int step = 0; step < program.steps() && slot < slots(); step++) {
      while (nextSeen < step || (nextSeen < program.steps() && !shows(program, nextSeen))) {
        nextSeen++;
      }
      boolean anchored = nextSeen < program.steps() && nextAtWork[slot] < slots();
      if (anchored && (step == nextSeen || program.mayWaitBefore(step))) {
        slot = Math.max(slot, nextAtWork[slot] - (nextSeen - step));
      }
      taken.add(slot++);
    }
    return taken;
  }

  private boolean shows(RunSteps program, int step) {
    return !modes.isEmpty() || Math.abs(program.kw(step)) > Tolerance.CELL;
  }
}
