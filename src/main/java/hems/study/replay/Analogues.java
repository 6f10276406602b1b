package hems.study.replay;

import hems.numeric.Epsilon;
import hems.scenario.random.RecentDays;
import hems.scenario.time.Series;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The past days as futures of the present one. Each is moved by as much as today differs from it so
 * far, times the share of such a difference that lasted, on those days, for that long.
 *
 * <p>Differences count in standard deviations of their time of day. Two of them predict, by least
 * squares for each lead: that of the present slot, and the mean of the last hours.
 */
final class Analogues {
  private static final double RECENT_HOURS = 6;

  /** The fits use at most so many starts, and so many leads, in a day. */
  private static final int MOST_POINTS_A_DAY = 24;

  /** Keeps a short history from promising much: so many more starts after which nothing lasted. */
  private static final double RIDGE = 24;

  /**
   * The longer the lead, the more the starts overlap and the less they show; so the ridge grows.
   */
  private static final double OVERLAP_HOURS = 2;

  private final RecentDays past;
  private final double present;
  private final int day;
  private final int stride;

  /** The days end to end, the oldest first, and then the present slot. */
  private final double[] scores;

  private final double[] recent;
  private final double[] deviation;
  private double least = Double.POSITIVE_INFINITY;

  Analogues(RecentDays past, double present) {
    this.past = past;
    this.present = present;
    day = past.slotsADay();
    stride = Math.max(1, day / MOST_POINTS_A_DAY);
    int[] starts = past.starts();
    scores = new double[starts.length * day + 1];
    for (int i = 0; i < scores.length - 1; i++) {
      scores[i] = past.values().applyAsDouble(starts[starts.length - 1 - i / day] + i % day);
      least = Math.min(least, scores[i]);
    }
    scores[scores.length - 1] = present;
    deviation = new double[day];
    recent = new double[scores.length];
    if (starts.length > 0) {
      standardise(starts.length);
    }
  }

  private void standardise(int days) {
    double[] mean = new double[day];
    for (int i = 0; i < days * day; i++) {
      mean[i % day] += scores[i] / days;
    }
    for (int i = 0; i < scores.length; i++) {
      scores[i] -= mean[i % day];
      deviation[i % day] += i < days * day ? scores[i] * scores[i] / days : 0;
    }
    Arrays.setAll(deviation, slot -> Math.sqrt(deviation[slot]));
    // A time of day at which little ever varies, such as dawn, says little.
    double floor = Arrays.stream(deviation).average().orElse(0) / 4 + Epsilon.ZERO;
    double keep = Math.exp(-24.0 / day / RECENT_HOURS);
    double sum = 0;
    double weight = 0;
    for (int i = 0; i < scores.length; i++) {
      sum = keep * sum + scores[i];
      weight = keep * weight + deviation[i % day] + floor;
      recent[i] = sum / weight;
      scores[i] /= deviation[i % day] + floor;
    }
    Arrays.setAll(deviation, slot -> deviation[slot] < Epsilon.ZERO ? 0 : deviation[slot] + floor);
  }

  /** One series for each past day, from the present slot on; none if no whole day is known. */
  List<Series> ahead(int slots) {
    List<Series> days = past.ahead(slots);
    int leads = Math.min(slots, day);
    double[][] weights = new double[leads][];
    for (int lead = 1; lead < leads; lead++) {
      weights[lead] = lead <= stride || lead % stride == 0 ? fit(lead) : weights[lead - 1];
    }
    int now = scores.length - 1;
    List<Series> moved = new ArrayList<>();
    for (Series each : days) {
      int then = now - (moved.size() + 1) * day;
      double[] values = each.toArray();
      values[0] = present;
      for (int lead = 1; lead < leads; lead++) {
        double score =
            weights[lead][0] * (scores[now] - scores[then])
                + weights[lead][1] * (recent[now] - recent[then]);
        values[lead] = Math.max(Math.min(least, present), values[lead] + score * deviation[lead]);
      }
      moved.add(Series.of(values));
    }
    return moved;
  }

  /** The weights of the present and the recent difference, for one lead. */
  private double[] fit(int lead) {
    double xx = RIDGE * (1 + lead * 24.0 / day / OVERLAP_HOURS);
    double zz = xx;
    double xz = 0;
    double xy = 0;
    double zy = 0;
    for (int i = 0; i + lead < scores.length; i += stride) {
      if (deviation[(i + lead) % day] > 0) {
        xx += scores[i] * scores[i];
        zz += recent[i] * recent[i];
        xz += scores[i] * recent[i];
        xy += scores[i] * scores[i + lead];
        zy += recent[i] * scores[i + lead];
      }
    }
    double determinant = xx * zz - xz * xz;
    return new double[] {(xy * zz - zy * xz) / determinant, (zy * xx - xy * xz) / determinant};
  }
}
