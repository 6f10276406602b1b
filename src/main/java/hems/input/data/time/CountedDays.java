package hems.input.data.time;

import hems.input.data.cell.Moment;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToLongFunction;

/**
 * The days whose times count from midnight and are not what the clock shows. Numbered periods
 * always do. Ranges do on a day that they fill only by counting: up to 24-25, or through a skipped
 * hour.
 */
final class CountedDays {
  private static final int LATE = 22 * 3600;

  private final TimeAxis axis;
  private final ZoneId zone;
  private final Set<Long> midnights = new HashSet<>();

  /**
   * @param midnight what the clock shows at the start of a row's day
   */
  CountedDays(TimeAxis axis, ZoneId zone, int[] rows, IntToLongFunction midnight) {
    this.axis = axis;
    this.zone = zone;
    if (axis.kind() != TimeAxis.Kind.DATED
        || axis.times().ends().isEmpty()
        || axis.times().columns().size() < 2) {
      return;
    }
    Map<Long, Long> filled = new HashMap<>();
    Map<Long, Integer> latest = new HashMap<>();
    for (int row : rows) {
      Moment start = axis.at(row);
      Moment end = axis.times().ends().get().at(row);
      if (start != null && end != null) {
        int until = end.second() == 0 ? Moment.DAY : end.second();
        filled.merge(midnight.applyAsLong(row), (long) until - start.second(), Long::sum);
        latest.merge(midnight.applyAsLong(row), until, Math::max);
      }
    }
    latest.forEach(
        (day, until) -> {
          if (until > Moment.DAY
              || (until < Moment.DAY
                  && until == length(day)
                  && filled.getOrDefault(day, 0L) == length(day))) {
            midnights.add(day);
          }
        });
  }

  boolean has(long midnight) {
    return axis.kind() == TimeAxis.Kind.DATED
        && (axis.times().nature() == TimeField.Nature.ELAPSED
            || (!midnights.isEmpty() && midnights.contains(midnight)));
  }

  /** Whether a counted time lies past the end of its day. */
  boolean overruns(long midnight, int second) {
    return second > LATE && second >= length(midnight);
  }

  long length(long midnight) {
    LocalDate day = LocalDate.ofEpochDay(Math.floorDiv(midnight, Moment.DAY));
    return Duration.between(day.atStartOfDay(zone), day.plusDays(1).atStartOfDay(zone)).toSeconds();
  }
}
