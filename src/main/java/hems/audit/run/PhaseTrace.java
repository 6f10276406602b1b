package hems.audit.run;

import hems.scenario.Mode;

/** Lays phases end to end on the clock, and gives each slot its share of their energy. */
final class PhaseTrace {
  private final double[] meanKw;
  private final long slotSeconds;

  private final long goneSeconds;

  /** The first {@code goneSeconds} are no part of the first slot. */
  PhaseTrace(int slots, long slotSeconds, long goneSeconds) {
    this.goneSeconds = goneSeconds;
    this.meanKw = new double[slots];
    this.slotSeconds = slotSeconds;
  }

  /** The phases begin at one second, which may lie before slot 0, and repeat until the other. */
  void add(Mode mode, long fromSecond, long toSecond) {
    long end = Math.min(toSecond, meanKw.length * slotSeconds);
    if (mode.phases().size() == 1) {
      addPower(mode.phases().get(0).powerKw(), fromSecond, end);
      return;
    }
    long now = fromSecond;
    for (int next = 0; now < end; next = (next + 1) % mode.phases().size()) {
      Mode.Phase phase = mode.phases().get(next);
      addPower(phase.powerKw(), now, Math.min(end, now + phase.seconds()));
      now += phase.seconds();
    }
  }

  private void addPower(double kw, long fromSecond, long toSecond) {
    long now = Math.max(goneSeconds, fromSecond);
    while (now < toSecond) {
      int slot = (int) (now / slotSeconds);
      long until = Math.min(toSecond, (slot + 1) * slotSeconds);
      meanKw[slot] += kw * (until - now) / (slotSeconds - (slot == 0 ? goneSeconds : 0));
      now = until;
    }
  }

  double[] meanKw() {
    return meanKw;
  }
}
