package hems.milp;

import java.time.Duration;
import java.util.function.BooleanSupplier;

/**
 * The moment at which solving stops. It comes at once if the thread is interrupted or someone asks.
 */
public record Deadline(long nanoTime, BooleanSupplier stopAsked) {
  private static final Duration LONGEST = Duration.ofDays(365);

  public static Deadline after(Duration limit) {
    return new Deadline(
        System.nanoTime() + (limit.compareTo(LONGEST) < 0 ? limit : LONGEST).toNanos(),
        () -> false);
  }

  public Deadline orWhen(BooleanSupplier asked) {
    return new Deadline(nanoTime, asked);
  }

  /** Halfway from now, which leaves time for what comes after. */
  public Deadline halfway() {
    return new Deadline(nanoTime - Math.max(0, nanoTime - System.nanoTime()) / 2, stopAsked);
  }

  public boolean hasPassed() {
    return nanoTime - System.nanoTime() <= 0
        || Thread.currentThread().isInterrupted()
        || stopAsked.getAsBoolean();
  }

  /** At least 1, since OR-Tools takes 0 for no limit. */
  public long millisLeft() {
    return Math.max(1, (nanoTime - System.nanoTime()) / 1_000_000);
  }
}
