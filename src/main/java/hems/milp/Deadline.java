package hems.milp;

import java.time.Duration;

/** The moment at which solving stops. An interrupt of the solving thread brings it forward. */
public record Deadline(long nanoTime) {
  private static final Duration LONGEST = Duration.ofDays(365);

  public static Deadline after(Duration limit) {
    return new Deadline(
        System.nanoTime() + (limit.compareTo(LONGEST) < 0 ? limit : LONGEST).toNanos());
  }

  /** Halfway from now, which leaves time for what comes after. */
  public Deadline halfway() {
    return new Deadline(nanoTime - Math.max(0, nanoTime - System.nanoTime()) / 2);
  }

  public boolean hasPassed() {
    return nanoTime - System.nanoTime() <= 0 || Thread.currentThread().isInterrupted();
  }

  /** At least 1, since OR-Tools takes 0 for no limit. */
  public long millisLeft() {
    return Math.max(1, (nanoTime - System.nanoTime()) / 1_000_000);
  }
}
