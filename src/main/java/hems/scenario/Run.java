package hems.scenario;

import hems.scenario.time.Series;
import hems.scenario.time.Span;
import hems.scenario.time.TimeGrid;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * One pass through a mode's phases.
 *
 * @param key its dotted path in the file; the occurrences of a daily run share one
 * @param window already shrunk to slot edges and cut to the horizon
 * @param optional it is left out, rather than making the plan impossible
 * @param worth if present, it is optional, and leaving it out steers the plan by this much
 * @param priority where runs must be left out, those with a lower number go first
 * @param progress present if the run is under way when the plan starts
 */
public record Run(
    String key,
    Mode mode,
    Span window,
    Pauses pauses,
    boolean optional,
    OptionalDouble worth,
    int priority,
    Optional<Progress> progress) {
  /** One that has no price. */
  public Run(
      String key,
      Mode mode,
      Span window,
      Pauses pauses,
      boolean optional,
      int priority,
      Optional<Progress> progress) {
    this(key, mode, window, pauses, optional, OptionalDouble.empty(), priority, progress);
  }

  /**
   * How a run may pause, counted over the whole run.
   *
   * @param maxSeconds their total length; {@link #UNLIMITED} for no limit
   * @param anywhere at every slot edge, not only where a phase ends on one
   * @param shortestSeconds the least length of each pause, as {@code longestSeconds} is the most
   */
  public record Pauses(
      int maxCount, long maxSeconds, boolean anywhere, long shortestSeconds, long longestSeconds) {
    public static final long UNLIMITED = Long.MAX_VALUE;
    public static final Pauses NONE = new Pauses(0, UNLIMITED, false);

    public Pauses(int maxCount, long maxSeconds, boolean anywhere) {
      this(maxCount, maxSeconds, anywhere, 0, UNLIMITED);
    }
  }

  /**
   * The state of a run that has begun. A running one goes on in the first slot, unless it may pause
   * there. A paused one may stay so; that pause is already counted in {@code pausesUsed}.
   */
  public record Progress(
      long doneSeconds,
      boolean paused,
      int pausesUsed,
      long pausedSeconds,
      long presentPauseSeconds) {
    public static final Progress JUST_STARTED = new Progress(0, false, 0, 0);

    /** If it is paused, the present pause is taken to be all of its pause time. */
    public Progress(long doneSeconds, boolean paused, int pausesUsed, long pausedSeconds) {
      this(doneSeconds, paused, pausesUsed, pausedSeconds, paused ? pausedSeconds : 0);
    }

    /** After one more slot, in which it runs or pauses. */
    public Progress then(boolean runs, long slotSeconds) {
      return runs
          ? new Progress(doneSeconds + slotSeconds, false, pausesUsed, pausedSeconds)
          : new Progress(
              doneSeconds,
              true,
              pausesUsed + (paused ? 0 : 1),
              pausedSeconds + slotSeconds,
              presentPauseSeconds + slotSeconds);
    }
  }

  public Run within(Span other) {
    return new Run(key, mode, other, pauses, optional, worth, priority, progress);
  }

  public long doneSeconds() {
    return progress.map(Progress::doneSeconds).orElse(0L);
  }

  public long remainingSeconds() {
    return mode.seconds() - doneSeconds();
  }

  /**
   * What has gone of its first slot. In a slot that has begun, a program neither pauses nor
   * resumes, and a window is open only for a run that must start at once.
   */
  public long goneSeconds(TimeGrid time) {
    return window.from() <= 0 && !isPaused() ? time.goneSeconds() : 0;
  }

  public boolean isPaused() {
    return progress.filter(Progress::paused).isPresent();
  }

  /** The first slot that it could use, whatever its window. */
  public int firstPossibleSlot(TimeGrid time) {
    return time.hasBegun() && goneSeconds(time) == 0 ? 1 : 0;
  }

  /** How much of the program is done after it has run in so many slots. */
  public long doneAfter(int slots, TimeGrid time) {
    return doneSeconds() + Math.max(0, slots * time.slotSeconds() - goneSeconds(time));
  }

  /** The mean power in each slot that the rest of the run fills; the last may be part-filled. */
  public Series profileKw(TimeGrid time) {
    long slots = remainingSeconds() > 0 ? time.slotsFor(remainingSeconds() + goneSeconds(time)) : 0;
    return Series.of(
        (int) slots,
        slot -> {
          long from = doneAfter(slot, time);
          long to = doneAfter(slot + 1, time);
          return mode.meanKw(from, Math.min(mode.seconds(), to), to - from);
        });
  }

  /** What it takes in so many slots. */
  public double kwhIn(int slots, TimeGrid time) {
    return time.begunBy(goneSeconds(time)).kwh(profileKw(time), new Span(0, slots));
  }
}
