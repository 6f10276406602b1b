package hems.scenario.time;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;

/**
 * The slots of a plan: equal steps of real time, so a day with a clock change has more or fewer.
 *
 * <p>A plan that starts now may find its first slot begun. That slot keeps its stamp, and seconds
 * still count from {@code start}, but its powers are those of the time that is left.
 *
 * @param dated false if the scenario names no date; only the clock time of {@code start} counts
 * @param goneSeconds of the first slot
 */
public record TimeGrid(
    ZonedDateTime start, Duration step, int slots, boolean dated, long goneSeconds) {
  private static final LocalDate ANY_DAY = LocalDate.of(2001, 1, 1);
  private static final DateTimeFormatter CLOCK = DateTimeFormatter.ofPattern("HH:mm", Locale.ROOT);
  private static final DateTimeFormatter CLOCK_AND_ZONE =
      DateTimeFormatter.ofPattern("HH:mm z", Locale.UK);
  private static final DateTimeFormatter STAMP =
      DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ssxxx", Locale.ROOT);

  public TimeGrid(ZonedDateTime start, Duration step, int slots, boolean dated) {
    this(start, step, slots, dated, 0);
  }

  public static TimeGrid undated(LocalTime start, Duration step, int slots) {
    return new TimeGrid(ANY_DAY.atTime(start).atZone(ZoneOffset.UTC), step, slots, false);
  }

  public long slotSeconds() {
    return step.toSeconds();
  }

  public double slotHours() {
    return slotSeconds() / 3600.0;
  }

  public boolean hasBegun() {
    return goneSeconds > 0;
  }

  public TimeGrid begunBy(long seconds) {
    return new TimeGrid(start, step, slots, dated, seconds);
  }

  /** What the plan has of a slot. */
  public long seconds(int slot) {
    return slotSeconds() - (slot == 0 ? goneSeconds : 0);
  }

  public long seconds(Span span) {
    return span.length() * slotSeconds() - (span.contains(0) ? goneSeconds : 0);
  }

  public double hours(int slot) {
    return seconds(slot) / 3600.0;
  }

  public double hours(Span span) {
    return wholeSlots(span) * slotHours();
  }

  /** 1 for every slot but one that has begun. */
  public double shareLeft(int slot) {
    return slot == 0 ? (double) seconds(0) / slotSeconds() : 1;
  }

  /** The length of a span, in which a slot that has begun counts by what is left of it. */
  public double wholeSlots(Span span) {
    return span.length() - (span.contains(0) ? 1 - shareLeft(0) : 0);
  }

  /** The energy of a power in some slots. */
  public double kwh(Series kw, Span span) {
    double sum = 0;
    for (int slot = Math.max(0, span.from()); slot < Math.min(span.to(), kw.size()); slot++) {
      sum += kw.at(slot) * shareLeft(slot);
    }
    return sum * slotHours();
  }

  /** Something that depends on a slot's hours, made once for each length that there is. */
  public <T> IntFunction<T> bySlot(DoubleFunction<T> ofHours) {
    T whole = ofHours.apply(slotHours());
    T first = hasBegun() ? ofHours.apply(hours(0)) : whole;
    return slot -> slot == 0 ? first : whole;
  }

  /** The second at which the plan's part of a slot begins. */
  public long secondAt(int slot) {
    return slot == 0 ? goneSeconds : slot * slotSeconds();
  }

  /** The same as a time. */
  public ZonedDateTime moment(int slot) {
    return start.plusSeconds(secondAt(slot));
  }

  /** In 24 hours, whatever the clock does. */
  public int slotsADay() {
    return (int) (Duration.ofDays(1).toSeconds() / slotSeconds());
  }

  public double hours() {
    return slots * slotHours();
  }

  public Span all() {
    return new Span(0, slots);
  }

  public TimeGrid during(Span span) {
    return new TimeGrid(
        at(span.from()), step, span.length(), dated, span.from() == 0 ? goneSeconds : 0);
  }

  /** The start of a slot; {@code at(slots())} is the end of the plan. */
  public ZonedDateTime at(int slot) {
    return start.plusSeconds(slot * slotSeconds());
  }

  /** A slot's start as files show it: {@code HH:MM}, or ISO 8601 with offset if dated. */
  public String stamp(int slot) {
    return stamp(at(slot));
  }

  public String stamp(ZonedDateTime moment) {
    return (dated ? STAMP : CLOCK).format(moment);
  }

  /** A slot's start as a sentence shows it: the clock, and the day if the plan has several. */
  public String describe(int slot) {
    return describe(moment(slot));
  }

  public String describe(ZonedDateTime moment) {
    if (namesDays()) {
      long day = ChronoUnit.DAYS.between(start.toLocalDate(), moment.toLocalDate()) + 1;
      return (dated ? moment.toLocalDate() : "day " + day) + " " + clock(moment);
    }
    return moment.equals(at(slots)) && isMidnight(moment) ? "24:00" : clock(moment);
  }

  /** The end of something that began in a slot, without the day if that is still the same. */
  public String describeEnd(int fromSlot, ZonedDateTime end) {
    if (namesDays() && endsOnItsDay(fromSlot, end)) {
      return isMidnight(end) ? "24:00" : clock(end);
    }
    return describe(end);
  }

  public String describe(Span span) {
    return describe(span.from()) + until(span);
  }

  /** Stretches in time order. A day is named only where it changes. */
  public List<String> describe(List<Span> spans) {
    List<String> words = new ArrayList<>();
    for (Span span : spans) {
      ZonedDateTime from = moment(span.from());
      boolean sameDay =
          !words.isEmpty()
              && from.toLocalDate().equals(at(spans.get(words.size() - 1).from()).toLocalDate());
      words.add((sameDay ? clock(from) : describe(from)) + until(span));
    }
    return words;
  }

  private String until(Span span) {
    ZonedDateTime end = moment(span.to());
    boolean namesEndDay = namesDays() && !endsOnItsDay(span.from(), end);
    return (namesEndDay ? " to " : "-") + describeEnd(span.from(), end);
  }

  /** In the hour that comes twice when the clocks go back, the zone's name tells which is meant. */
  public static String clock(ZonedDateTime moment) {
    boolean comesTwice =
        !moment.withEarlierOffsetAtOverlap().equals(moment.withLaterOffsetAtOverlap());
    return (comesTwice ? CLOCK_AND_ZONE : CLOCK).format(moment);
  }

  private boolean namesDays() {
    return hours() > 25;
  }

  private boolean endsOnItsDay(int fromSlot, ZonedDateTime end) {
    return end.minusSeconds(1).toLocalDate().equals(at(fromSlot).toLocalDate());
  }

  private static boolean isMidnight(ZonedDateTime moment) {
    return moment.toLocalTime().equals(LocalTime.MIDNIGHT);
  }

  /** The whole slots that it takes to cover so many seconds. */
  public long slotsFor(long seconds) {
    return -Math.floorDiv(-seconds, slotSeconds());
  }

  /** The same for the plan's first seconds. */
  public long firstSlotsFor(long seconds) {
    return slotsFor(seconds > 0 ? seconds + goneSeconds : seconds);
  }
}
