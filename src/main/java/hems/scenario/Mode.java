package hems.scenario;

import java.util.List;

/** A named power profile. A mode with one steady power has a single phase. */
public record Mode(String name, List<Phase> phases) {
  public Mode {
    phases = List.copyOf(phases);
  }

  /** A stretch of constant power. */
  public record Phase(double powerKw, long seconds) {}

  public long seconds() {
    long seconds = 0;
    for (Phase phase : phases) {
      seconds += phase.seconds();
    }
    return seconds;
  }

  /**
   * What the stretch between two seconds of the repeating phases adds to the mean power of a slot.
   * A slot inside one phase gets exactly that phase's power, so equal slots compare equal.
   */
  public double meanKw(long from, long to, long slotSeconds) {
    long cycle = seconds();
    long phaseStart = 0;
    double kw = 0;
    for (Phase phase : phases) {
      long inPhase = spent(to, cycle, phaseStart, phase) - spent(from, cycle, phaseStart, phase);
      kw += phase.powerKw() * ((double) inPhase / slotSeconds);
      phaseStart += phase.seconds();
    }
    return kw;
  }

  private static long spent(long elapsed, long cycle, long phaseStart, Phase phase) {
    long inLastCycle = Math.max(0, Math.min(phase.seconds(), elapsed % cycle - phaseStart));
    return elapsed / cycle * phase.seconds() + inLastCycle;
  }
}
