package hems.input.time;

import hems.input.fault.BadText;
import hems.scenario.time.Interval;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * When something holds: days, a range of clock times, or both, as in {@code weekdays 07:00-09:00}.
 * The end of the range may name a later day: {@code fri 18:00-sun 20:00}.
 */
public final class Times {
  private static final int LONGEST_RANGE_DAYS = 366;
  private static final int LONGEST_TEXT = 2000;
  private static final Pattern DASH =
      Pattern.compile("[\\p{Pd}\u2212]+|\\.\\.+|\\b(?:to|until)\\b");
  private static final Pattern SPACE = Pattern.compile("\\s+|(?<=\\d)t(?=\\d)");
  private static final Pattern SEASON = Pattern.compile("summer|winter|spring|autumn|fall");

  /** Minutes since midnight; {@code to} counts from the start of {@code endDays}, if present. */
  private record Range(int from, int to, boolean fromNow, Optional<Days> endDays) {}

  private final PlanCalendar calendar;
  private final Days days;
  private final Range range;

  private Times(PlanCalendar calendar, Days days, Range range) {
    this.calendar = calendar;
    this.days = days;
    this.range = range;
  }

  public static Times parse(String typed, PlanCalendar calendar) {
    String dashed = DASH.matcher(typed.toLowerCase(Locale.ROOT)).replaceAll("-");
    String text = SPACE.matcher(dashed).replaceAll(" ").strip();
    List<MatchResult> clocks = ClockTimes.CLOCK.matcher(text).results().toList();
    if (text.isEmpty() || text.length() > LONGEST_TEXT) {
      throw unreadable(typed);
    }
    if (clocks.isEmpty()) {
      Range allDay = new Range(0, ClockTimes.MINUTES_A_DAY, false, Optional.empty());
      return new Times(calendar, days(text, typed, calendar), allDay);
    }
    MatchResult from = clocks.get(0);
    MatchResult to = clocks.get(clocks.size() - 1);
    String between = clocks.size() == 2 ? text.substring(from.end(), to.start()).strip() : "";
    if (!between.startsWith("-") || ClockTimes.isNow(to)) {
      throw unreadable(typed);
    }
    if (ClockTimes.lacksHalfOfDay(from, to)) {
      throw new BadText("in " + BadText.quote(typed) + ", write am or pm after both times");
    }
    Optional<Days> endDays =
        Optional.of(between.substring(1))
            .filter(words -> !words.isBlank())
            .map(words -> days(words, typed, calendar));
    boolean fromNow = ClockTimes.isNow(from);
    int start =
        fromNow
            ? calendar.grid().start().toLocalTime().toSecondOfDay() / 60
            : ClockTimes.minute(from);
    String around = fromNow ? "today" : text.substring(0, from.start());
    return new Times(
        calendar,
        days(around + text.substring(to.end()), typed, calendar),
        new Range(start, ClockTimes.minute(to), fromNow, endDays));
  }

  private static Days days(String words, String typed, PlanCalendar calendar) {
    return Days.parse(words.strip(), calendar).orElseThrow(() -> unreadable(typed));
  }

  private static BadText unreadable(String typed) {
    return SEASON.matcher(typed.toLowerCase(Locale.ROOT)).find()
        ? BadText.expected("a season by its months, such as nov-mar or 15 jun-15 sep", typed)
        : BadText.expected(
            "a time range such as 14:00-18:00, weekdays 07:00-09:00 or 2025-01-15 16:00-20:00",
            typed);
  }

  /** Whether a word is about days, rather than some other key. */
  public static boolean namesDays(String text) {
    return Days.beginsWithDays(text.toLowerCase(Locale.ROOT));
  }

  public boolean needsDate() {
    return days.needsDate() || range.endDays().filter(Days::needsDate).isPresent();
  }

  /** Whether it names dates, and so is an exception to what holds on other days. */
  public boolean namesDates() {
    return days.namesDates();
  }

  /** The dates that it names, inside the plan or not. */
  public Stream<LocalDate> namedDates() {
    return days.namedDates();
  }

  /** Whether it comes back by a rule, as {@code daily} or {@code sat} does. */
  public boolean isRoutine() {
    return days.isRoutine();
  }

  public boolean startsNow() {
    return range.fromNow();
  }

  /** Every occurrence that touches the plan, whole. Its days are those on which it begins. */
  public List<Interval> occurrences() {
    int lookBack = range.endDays().isPresent() ? LONGEST_RANGE_DAYS : 1;
    return calendar
        .firstDay()
        .minusDays(lookBack)
        .datesUntil(calendar.lastDay().plusDays(1))
        .filter(days::contains)
        .map(this::beginningOn)
        .filter(calendar::touches)
        .toList();
  }

  /**
   * The occurrences that began by the plan's start and ended after an earlier second. One that
   * starts {@code now} has been open since its end last came round.
   */
  public List<Interval> begunSince(long second) {
    if (range.fromNow()) {
      return requests().stream()
          .map(time -> new Interval(Math.min(0, time.toSecond() - Lengths.DAY), time.toSecond()))
          .toList();
    }
    long lookBack = (range.endDays().isPresent() ? LONGEST_RANGE_DAYS : 2) - second / Lengths.DAY;
    return calendar
        .firstDay()
        .minusDays(lookBack)
        .datesUntil(calendar.firstDay().plusDays(1))
        .filter(days::contains)
        .map(this::beginningOn)
        .filter(time -> time.fromSecond() <= 0 && time.toSecond() > second)
        .toList();
  }

  /** What a run or trip asks for: without any days, only the first occurrence. */
  public List<Interval> requests() {
    return isRoutine() || namesDates() ? occurrences() : occurrences().stream().limit(1).toList();
  }

  /** The moments at which it begins after the plan's start; without any days, only the first. */
  public List<Interval> beginnings() {
    return calendar
        .firstDay()
        .datesUntil(calendar.lastDay().plusDays(2))
        .filter(days::contains)
        .map(day -> beginningOn(day).fromSecond())
        .filter(second -> second > 0)
        .limit(isRoutine() || namesDates() ? Long.MAX_VALUE : 1)
        .map(second -> new Interval(second, second))
        .toList();
  }

  /**
   * When a tariff's rule holds. Past midnight a weekday or season is that of the new day, so that
   * rules for weekdays and for weekends fit together.
   */
  public List<Interval> periods() {
    if (range.to() > range.from() || range.endDays().isPresent() || namesDates()) {
      return occurrences();
    }
    return Stream.concat(part(0, range.to()), part(range.from(), ClockTimes.MINUTES_A_DAY))
        .toList();
  }

  private Stream<Interval> part(int from, int to) {
    Range part = new Range(from, to, false, Optional.empty());
    return from < to ? new Times(calendar, days, part).occurrences().stream() : Stream.empty();
  }

  private Interval beginningOn(LocalDate day) {
    LocalDate earliestEnd = range.to() > range.from() ? day : day.plusDays(1);
    LocalDate end = range.endDays().map(ends -> firstOf(ends, earliestEnd)).orElse(earliestEnd);
    return new Interval(calendar.secondOf(day, range.from()), calendar.secondOf(end, range.to()));
  }

  private static LocalDate firstOf(Days ends, LocalDate earliest) {
    return earliest
        .datesUntil(earliest.plusDays(LONGEST_RANGE_DAYS))
        .filter(ends::contains)
        .findFirst()
        .orElseThrow(() -> new BadText("a range must end after it begins, and within a year"));
  }

  /** The same moments as stretches in order, of which none overlaps or touches another. */
  public static List<Interval> union(Stream<Interval> times) {
    List<Interval> joined = new ArrayList<>();
    for (Interval time : times.sorted(Comparator.comparingLong(Interval::fromSecond)).toList()) {
      int last = joined.size() - 1;
      if (last >= 0 && time.fromSecond() <= joined.get(last).toSecond()) {
        long end = Math.max(time.toSecond(), joined.get(last).toSecond());
        joined.set(last, new Interval(joined.get(last).fromSecond(), end));
      } else {
        joined.add(time);
      }
    }
    return joined;
  }
}
