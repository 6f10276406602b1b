package hems.input.data.time;

import hems.input.data.cell.Moment;
import java.util.Arrays;
import java.util.stream.LongStream;

/** The middle between first and last light on each day of a column of sunlight or solar power. */
public final class Middays {
  public static final Middays NONE = new Middays(new long[0]);

  private static final int HOUR = 3600;
  private static final double LIT_SHARE_OF_PEAK = 0.01;
  private static final int DAYS_EITHER_WAY = 7;

  private final long[] seconds;

  private Middays(long[] seconds) {
    this.seconds = seconds;
  }

  /**
   * None if most of the light does not come in spells as long as days are, as with a wind turbine.
   */
  public static Middays of(Timeline rows) {
    double peak = 0;
    for (int i = 0; i < rows.size(); i++) {
      peak = rows.value(i) > peak ? rows.value(i) : peak;
    }
    LongStream.Builder middays = LongStream.builder();
    long daysLessOthers = 0;
    int first = -1;
    int last = -1;
    for (int i = 0; i <= rows.size(); i++) {
      if (i < rows.size() && !(rows.value(i) > peak * LIT_SHARE_OF_PEAK)) {
        continue;
      }
      if (first >= 0 && (i == rows.size() || rows.start(i) - rows.end(last) >= 3 * HOUR)) {
        long length = rows.end(last) - rows.start(first);
        boolean day = length >= 5 * HOUR && length <= 20 * HOUR;
        daysLessOthers += day ? length : -5 * length;
        if (day && isDark(rows, first - 1) && isDark(rows, last + 1)) {
          middays.add(rows.start(first) + length / 2);
        }
        first = -1;
      }
      first = first < 0 ? i : first;
      last = i;
    }
    return daysLessOthers > 0 ? new Middays(middays.build().toArray()) : NONE;
  }

  private static boolean isDark(Timeline rows, int index) {
    return index >= 0 && index < rows.size() && !Double.isNaN(rows.value(index));
  }

  /** By how many seconds each midday of the weeks around a second is later in its day, in order. */
  public long[] after(long second) {
    int from = -Arrays.binarySearch(seconds, second - DAYS_EITHER_WAY * Moment.DAY);
    int to = -Arrays.binarySearch(seconds, second + DAYS_EITHER_WAY * Moment.DAY);
    return Arrays.stream(seconds, from > 0 ? from - 1 : -from, to > 0 ? to - 1 : -to)
        .map(midday -> Math.floorMod(midday - second + Moment.DAY / 2, Moment.DAY) - Moment.DAY / 2)
        .sorted()
        .toArray();
  }
}
