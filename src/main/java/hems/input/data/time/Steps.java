package hems.input.data.time;

import hems.text.Durations;
import java.util.Arrays;

/**
 * The spacing of a file's rows, which tells how long each value lasts and where rows are missing.
 *
 * @param usual the median, in seconds
 * @param regular rows are due at every step, so a longer one is a gap
 * @param longestHold how long a value lasts at most where rows are irregular
 */
public record Steps(long usual, boolean regular, long longestHold) {
  private static final int MOST_SAMPLED = 20_000;
  private static final int HOUR = 3600;

  /** So many equal steps in a row are a change of resolution rather than missing rows. */
  private static final int NEW_RESOLUTION = 5;

  /** A pattern with fewer rows than this lists the times at which its value changes. */
  private static final int FEWEST_IN_A_SERIES = 12;

  /** Takes at least two rows in order. {@code pattern} is for times without dates. */
  static Steps of(Timeline rows, boolean pattern) {
    int stride = 1 + rows.size() / MOST_SAMPLED;
    long[] steps = new long[(rows.size() - 2) / stride + 1];
    int likeTheLast = 0;
    for (int i = 0; i < steps.length; i++) {
      steps[i] = step(rows, i * stride);
      likeTheLast += i > 0 && isNear(steps[i], steps[i - 1]) ? 1 : 0;
    }
    Arrays.sort(steps);
    long usual = steps[(steps.length - 1) / 2];
    long likeUsual = Arrays.stream(steps).filter(step -> isNear(step, usual)).count();
    double share = Math.max(likeUsual, likeTheLast) / (double) steps.length;
    boolean regular =
        pattern
            ? usual <= HOUR && share >= (rows.size() < FEWEST_IN_A_SERIES ? 1 : 0.75)
            : share >= 0.5;
    // Loggers that write every few seconds miss a beat now and then.
    return new Steps(
        usual, regular && usual >= 60, pattern ? Long.MAX_VALUE : Math.max(HOUR, 10 * usual));
  }

  /** For rows that are written only when there is something new. */
  Steps neverMissing() {
    return new Steps(usual, false, Long.MAX_VALUE);
  }

  /** Gives each row without a length the time until the next row, or since the one before. */
  void measure(Timeline rows, boolean stampsAreEnds) {
    long resolution = usual;
    long lastStamp = rows.start(0);
    long lastCovered = usual;
    for (int i = 0; i < rows.size(); i++) {
      long stamp = rows.start(i);
      long covered = regular ? resolution : usual;
      if (i + 1 < rows.size()) {
        long step = step(rows, i);
        resolution = beginsRun(rows, i) ? step : resolution;
        boolean gap = regular ? step > resolution * 3 / 2 : step > longestHold;
        covered = gap ? (regular ? resolution : usual) : step;
      }
      if (stampsAreEnds) {
        long length = i == 0 ? covered : Math.min(lastCovered, stamp - lastStamp);
        rows.place(i, stamp - length, length);
      } else if (rows.length(i) == 0) {
        rows.place(i, stamp, covered);
      }
      lastStamp = stamp;
      lastCovered = covered;
    }
  }

  String describe() {
    return (regular ? "every " : "at uneven steps of about ") + Durations.rounded(usual);
  }

  private static boolean beginsRun(Timeline rows, int from) {
    for (int i = from + 1; i < from + NEW_RESOLUTION; i++) {
      if (i + 1 >= rows.size() || step(rows, i) != step(rows, from)) {
        return false;
      }
    }
    return true;
  }

  private static long step(Timeline rows, int index) {
    return rows.start(index + 1) - rows.start(index);
  }

  private static boolean isNear(long step, long other) {
    return Math.abs(step - other) * 10 <= other;
  }
}
