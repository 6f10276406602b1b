package hems.input.data.time;

import hems.input.data.cell.Moment;
import hems.input.data.query.FileOptions;
import hems.input.data.query.FileOptions.DateOrder;
import hems.input.data.query.Notes;
import hems.input.data.query.Zones;
import hems.input.data.time.TimeAxis.Kind;
import hems.input.fault.DataFault;
import hems.text.Durations;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;

/**
 * Gives rows their place in time. Dated rows get seconds since 1970. The others get what their own
 * clock shows, counted from a nominal year or from midnight.
 */
public record RowTimes(TimeAxis axis, DateOrder order, int nominalYear) {
  private static final int COMMON_YEAR = 2001;
  private static final int LEAP_YEAR = 2000;

  public static RowTimes of(TimeAxis axis, DateOrder order) {
    boolean hasLeapDay =
        axis.kind() == Kind.YEARLY
            && axis.times()
                .moments()
                .first(axis.table().rows())
                .map(moment -> ordered(moment, order))
                .anyMatch(moment -> moment.month() == 2 && moment.day() == 29);
    return new RowTimes(axis, order, hasLeapDay ? LEAP_YEAR : COMMON_YEAR);
  }

  /** Whether some row is stamped 24:00 and none 00:00, as only ends of intervals are. */
  public boolean closesDays(int[] rows) {
    boolean closing = false;
    for (int row : rows) {
      Moment moment = axis.at(row);
      if (moment != null && moment.second() == 0) {
        return false;
      }
      closing |= moment != null && moment.second() == Moment.DAY;
    }
    return closing
        && axis.times().nature() == TimeField.Nature.CLOCK
        && axis.kind() != Kind.UNTIMED;
  }

  /** The rows with their values, oldest first as far as the file is in any order. */
  public Timeline place(
      int[] rows,
      IntToDoubleFunction values,
      ZoneId zone,
      boolean zoneIsAssumed,
      boolean stampsAreEnds,
      Notes notes) {
    WallClock clock =
        new WallClock(axis.kind() == Kind.DATED ? zone : ZoneOffset.UTC, stampsAreEnds);
    boolean newestFirst = axis.kind() == Kind.DATED && isNewestFirst(rows);
    Timeline timeline = new Timeline(rows.length);
    CountedDays counted = new CountedDays(axis, zone, rows, this::midnight);
    for (int i = 0; i < rows.length; i++) {
      int row = rows[newestFirst ? rows.length - 1 - i : i];
      Moment moment = axis.at(row);
      if (moment == null) {
        continue;
      }
      long shown = shown(moment, row);
      long midnight = shown - moment.second();
      boolean counts = !moment.hasOffset() && counted.has(midnight);
      long start =
          counts ? clock.afterMidnight(midnight, moment.second()) : start(moment, shown, clock);
      double value = values.applyAsDouble(row);
      if (counts && counted.overruns(midnight, moment.second() - (stampsAreEnds ? 1 : 0))) {
        if (Math.abs(value) > 0) {
          notes.warnAround(
              start - Moment.DAY,
              start,
              axis.table().line(row),
              "this day has more values than its %s in %s hold, and the last are left out; check the file's `timezone`"
                  .formatted(Durations.rounded(counted.length(midnight)), Zones.describe(zone)));
        }
      } else if (start != WallClock.SKIPPED) {
        timeline.add(
            start,
            counts ? countedLength(row, moment) : length(row, start, shown, clock),
            value,
            row);
      } else if (zoneIsAssumed && Math.abs(value) > 0) {
        throw new DataFault(
            axis.table().line(row),
            "the file names no time zone, and cannot be in the scenario's, as the clocks in %s skip this row's time; give the file its `timezone`, such as UTC, or %s for a clock without summer time"
                .formatted(Zones.describe(zone), standardTime(zone, shown)));
      } else if (!Double.isNaN(value)) {
        long near = shown - Zones.standard(zone, Instant.ofEpochSecond(shown)).getTotalSeconds();
        notes.warnAround(
            near - 3600,
            near + 3600,
            axis.table().line(row),
            "this row is left out, as the clocks in %s skip its time; if the file ignores summer time, give its `timezone` as %s"
                .formatted(Zones.describe(zone), standardTime(zone, shown)));
      }
    }
    if (timeline.size() == 0) {
      throw new DataFault(axis.table().line(0), "no row has a time that can be read");
    }
    return timeline;
  }

  private static String standardTime(ZoneId zone, long second) {
    return Zones.describe(Zones.standard(zone, Instant.ofEpochSecond(second)));
  }

  private long start(Moment moment, long shown, WallClock clock) {
    if (axis.kind() != Kind.DATED) {
      return shown;
    }
    if (moment.hasOffset()) {
      return shown - moment.offsetMinutes() * 60L;
    }
    return clock.advanceTo(shown);
  }

  private long midnight(int row) {
    Moment moment = Objects.requireNonNull(axis.at(row));
    return shown(moment, row) - moment.second();
  }

  private long countedLength(int row, Moment start) {
    Moment end = axis.ends().isPresent() ? axis.ends().get().at(row) : null;
    return end == null ? 0 : Math.floorMod(end.second() - start.second(), Moment.DAY);
  }

  /** The length that the row gives itself, or 0. */
  private long length(int row, long start, long shownStart, WallClock clock) {
    Moment moment = axis.ends().isPresent() ? axis.ends().get().at(row) : null;
    if (moment == null) {
      return 0;
    }
    long shown =
        moment.hasDate()
            ? shown(moment, row)
            : shownStart - Math.floorMod(shownStart, Moment.DAY) + moment.second();
    long end =
        moment.hasOffset() && axis.kind() == Kind.DATED
            ? shown - moment.offsetMinutes() * 60L
            : clock.end(start, shownStart, shown);
    if (end <= start && (!moment.hasDate() || !moment.hasClock() || moment.second() == 0)) {
      end = clock.end(start, shownStart, shown + Moment.DAY);
    }
    // Around a clock change publishers write ends that cannot be; the next row's start serves then.
    return end <= start ? 0 : withLastTick(end - start, shown);
  }

  /**
   * An end such as 00:14 or 23:59:59 is the last minute or second that still belongs to the row.
   */
  private static long withLastTick(long length, long shownEnd) {
    if (length % 60 == 59 && Math.floorMod(shownEnd, 60) == 59) {
      return length + 1;
    }
    return length % 300 == 240 && Math.floorMod(shownEnd, 300) == 240 ? length + 60 : length;
  }

  private long shown(Moment written, int row) {
    long second = Math.max(0, written.second());
    if (axis.kind() != Kind.DATED && axis.kind() != Kind.YEARLY) {
      return second;
    }
    Moment moment = ordered(written, order);
    if (!moment.exists() || (axis.kind() == Kind.DATED && moment.year() <= 0)) {
      throw new DataFault(
          axis.table().line(row),
          written.swappable()
              ? "this date does not exist with `date_order: " + FileOptions.word(order) + "`"
              : "this row's date is incomplete or does not exist");
    }
    int year = axis.kind() == Kind.YEARLY ? nominalYear : moment.year();
    return LocalDate.of(year, moment.month(), moment.day()).toEpochDay() * Moment.DAY + second;
  }

  private static Moment ordered(Moment moment, DateOrder order) {
    return order == DateOrder.MONTH_FIRST ? moment.monthFirst() : moment;
  }

  private boolean isNewestFirst(int[] rows) {
    Moment top = axis.at(rows[0]);
    Moment bottom = axis.at(rows[rows.length - 1]);
    return top != null
        && bottom != null
        && shown(top, rows[0]) > shown(bottom, rows[rows.length - 1]);
  }
}
