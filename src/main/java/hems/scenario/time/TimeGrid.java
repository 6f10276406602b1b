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

/**
 * The slots of a plan: equal steps of real time, so a day with a clock change has more or fewer.
 *
 * @param dated false if the scenario names no date; only the clock time of {@code start} counts
 */
public record TimeGrid(ZonedDateTime start, Duration step, int slots, boolean dated) {
  private static final LocalDate ANY_DAY = LocalDate.of(2001, 1, 1);
  private static final DateTimeFormatter CLOCK = DateTimeFormatter.ofPattern("HH:mm", Locale.ROOT);
  private static final DateTimeFormatter CLOCK_AND_ZONE =
      DateTimeFormatter.ofPattern("HH:mm z", Locale.UK);
  private static final DateTimeFormatter STAMP =
      DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ssxxx", Locale.ROOT);

  public static TimeGrid undated(LocalTime start, Duration step, int slots) {
    return new TimeGrid(ANY_DAY.atTime(start).atZone(ZoneOffset.UTC), step, slots, false);
  }

  public long slotSeconds() {
    return step.toSeconds();
  }

  public double slotHours() {
    return slotSeconds() / 3600.0;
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
    return new TimeGrid(at(span.from()), step, span.length(), dated);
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
    return describe(at(slot));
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
      ZonedDateTime from = at(span.from());
      boolean sameDay =
          !words.isEmpty()
              && from.toLocalDate().equals(at(spans.get(words.size() - 1).from()).toLocalDate());
      words.add((sameDay ? clock(from) : describe(from)) + until(span));
    }
    return words;
  }

  private String until(Span span) {
    ZonedDateTime end = at(span.to());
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
}
