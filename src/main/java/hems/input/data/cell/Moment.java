package hems.input.data.cell;

import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Month;
import java.time.Year;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A date, a clock time or both, as a cell spells it.
 *
 * @param year 0 if there is none
 * @param month 0 if there is no date
 * @param swappable the date was written with the year last, and read with the day first
 * @param dotted the date's parts stood between points, as is done where the day comes first
 * @param second of the day, up to 24:00, or {@link #NO_CLOCK}
 * @param offsetMinutes ahead of UTC, or {@link #NO_OFFSET}
 */
public record Moment(
    int year,
    int month,
    int day,
    boolean swappable,
    boolean dotted,
    int second,
    int offsetMinutes) {
  public static final int DAY = 86_400;
  public static final int NO_CLOCK = -1;
  public static final int NO_OFFSET = -2_000;

  /** The moment in a cell, or the start of the range in it. */
  public static Optional<Moment> parse(String cell) {
    return Optional.ofNullable(TimeText.parse(cell)).map(TimeText.Range::start);
  }

  public static Moment of(int year, int month, int day, int second) {
    return new Moment(year, month, day, false, false, second, NO_OFFSET);
  }

  /** What a clock shows so many seconds after it showed the start of 1970. */
  public static Moment ofEpochSecond(long seconds, int offsetMinutes) {
    LocalDate date = LocalDate.ofEpochDay(Math.floorDiv(seconds, DAY));
    return of(date.getYear(), date.getMonthValue(), date.getDayOfMonth(), 0)
        .at(Math.floorMod(seconds, DAY), offsetMinutes);
  }

  public boolean hasDate() {
    return month > 0;
  }

  public boolean hasClock() {
    return second != NO_CLOCK;
  }

  public boolean hasOffset() {
    return offsetMinutes != NO_OFFSET;
  }

  /** Whether the calendar has this date, in a leap year if it names none. */
  public boolean exists() {
    return month >= 1
        && month <= 12
        && day >= 1
        && day <= Month.of(month).length(Year.isLeap(year));
  }

  /** The same text read with the month first. */
  public Moment monthFirst() {
    return swappable
        ? new Moment(year, /* month= */ day, /* day= */ month, true, dotted, second, offsetMinutes)
        : this;
  }

  public Moment at(int newSecond, int newOffsetMinutes) {
    return new Moment(year, month, day, swappable, dotted, newSecond, newOffsetMinutes);
  }

  public Optional<LocalTime> clock() {
    return hasClock() ? Optional.of(LocalTime.ofSecondOfDay(second % DAY)) : Optional.empty();
  }

  public Optional<ZoneOffset> offset() {
    return hasOffset()
        ? Optional.of(ZoneOffset.ofTotalSeconds(offsetMinutes * 60))
        : Optional.empty();
  }

  /** The dates that may be meant: two where day and month could be swapped. */
  public List<LocalDate> dates() {
    return Stream.of(this, monthFirst())
        .filter(moment -> moment.year > 0 && moment.exists())
        .map(moment -> LocalDate.of(moment.year, moment.month, moment.day))
        .distinct()
        .toList();
  }

  /** All fields in one number that is never 0, which is how a column stores them. */
  public long pack() {
    long bits = year;
    bits = bits << 5 | month;
    bits = bits << 5 | day;
    bits = bits << 2 | (swappable ? 2 : 0) | (dotted ? 1 : 0);
    bits = bits << 17 | (second - NO_CLOCK);
    bits = bits << 12 | (offsetMinutes - NO_OFFSET);
    return bits << 1 | 1;
  }

  public static Moment unpack(long bits) {
    return new Moment(
        (int) (bits >> 42),
        (int) (bits >> 37) & 31,
        (int) (bits >> 32) & 31,
        (bits >> 31 & 1) == 1,
        (bits >> 30 & 1) == 1,
        ((int) (bits >> 13) & 0x1ffff) + NO_CLOCK,
        ((int) (bits >> 1) & 0xfff) + NO_OFFSET);
  }
}
