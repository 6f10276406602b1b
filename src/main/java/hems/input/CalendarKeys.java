package hems.input;

import hems.input.data.cell.Moment;
import hems.input.fault.BadText;
import hems.input.fault.Limit;
import hems.input.keys.Key;
import hems.input.keys.Kind;
import hems.input.keys.Kinds;
import hems.input.keys.Section;
import hems.input.keys.Shape;
import hems.input.keys.Spelling;
import hems.input.time.ClockTimes;
import hems.input.time.Lengths;
import hems.input.time.PlanCalendar;
import hems.scenario.time.TimeGrid;
import hems.text.Durations;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** The keys that lay out the slots of a plan. */
final class CalendarKeys {
  private static final Pattern FULL_YEAR = Pattern.compile("(19|20|21)\\d\\d");
  private static final Map<String, Integer> DAYS_FROM_NOW =
      Map.of("yesterday", -1, "today", 0, "tomorrow", 1);

  private static final Key<Function<LocalDate, LocalDate>> DATE =
      Key.optional(
              "date",
              Kind.single("date", "2025-03-30", Shape.Bare.NONE, CalendarKeys::date),
              "the first day; also `today` or `tomorrow`")
          .whenAbsent("an undated day");
  private static final Key<ZoneId> TIMEZONE =
      Key.optional(
              "timezone",
              Kind.single("IANA zone", "Europe/Berlin", Shape.Bare.NONE, CalendarKeys::zone),
              "the zone of every date and clock time")
          .whenAbsent("no clock changes");
  private static final Key<Optional<LocalTime>> START =
      Key.withDefault(
          "start",
          Kind.single("clock time", "06:00", Shape.Bare.NONE, CalendarKeys::start),
          "00:00",
          "when the first slot begins; `now` is what is left of the slot that has begun");
  private static final Key<Long> HORIZON =
      Key.optional(
              "horizon",
              Kinds.POSITIVE_LENGTH,
              "the length of the plan; `days` follow the clock, `h` are real hours")
          .whenAbsent("1 day");
  private static final Key<Long> STEP =
      Key.withDefault(
          "step",
          Kinds.LENGTH.where(
              s -> s > 0 && s % Lengths.MINUTE == 0 && Lengths.HOUR % s == 0,
              "whole minutes that divide an hour: 1, 2, 3, 4, 5, 6, 10, 12, 15, 20, 30 or 60 min"),
          "15 min",
          "the length of a slot, dividing an hour");

  private static final Key<Moment> NOW =
      Key.optional(
              "now",
              Kind.single(
                  "date and time", "2025-03-30 17:10", Shape.Bare.NONE, CalendarKeys::moment),
              "what `now`, `today` and `tomorrow` refer to; `--now` sets it")
          .whenAbsent("the clock");

  static final List<Key<?>> KEYS = List.of(DATE, TIMEZONE, START, HORIZON, STEP, NOW);

  private CalendarKeys() {}

  static PlanCalendar read(Section root, Instant instant) {
    Duration step = Duration.ofSeconds(root.get(STEP));
    Optional<ZoneId> zone = root.find(TIMEZONE);
    Supplier<ZonedDateTime> now = () -> now(root, instant);
    LocalTime time = root.get(START).orElseGet(() -> slotStart(now.get().toLocalTime(), step));
    Optional<LocalDate> date = root.find(DATE).map(day -> day.apply(now.get().toLocalDate()));
    ZonedDateTime start =
        date.map(day -> day.atTime(time).atZone(zone.orElse(ZoneOffset.UTC)))
            .orElseGet(() -> TimeGrid.undated(time, step, 0).start());
    if (root.get(START).isEmpty() && date.isPresent() && zone.isPresent()) {
      // In the hour that the clock repeats, now may be its second time.
      start = ZonedDateTime.ofLocal(start.toLocalDateTime(), zone.get(), now.get().getOffset());
    }
    boolean startsNow =
        root.get(START).isEmpty() && date.map(now.get().toLocalDate()::equals).orElse(true);
    long gone =
        startsNow
            ? Duration.between(time, now.get().toLocalTime()).toMinutes() * Lengths.MINUTE
            : 0;
    int slots = slots(root, horizonSeconds(root, start, time), step.toSeconds());
    return new PlanCalendar(
        new TimeGrid(start, step, slots, date.isPresent(), gone), zone.isPresent());
  }

  /** In the scenario's zone. Without one, a time that is given counts as it is written. */
  static ZonedDateTime now(Section root, Instant clock) {
    Optional<ZoneId> zone = root.find(TIMEZONE);
    if (!root.has(NOW)) {
      return clock.atZone(zone.orElseGet(ZoneId::systemDefault));
    }
    Moment given = root.get(NOW);
    ZoneId writtenIn =
        given
            .offset()
            .<ZoneId>map(offset -> offset)
            .or(() -> zone)
            .orElseGet(ZoneId::systemDefault);
    LocalDate day =
        given.dates().stream().findFirst().orElseGet(() -> clock.atZone(writtenIn).toLocalDate());
    ZonedDateTime now =
        day.atStartOfDay().plusSeconds(Math.max(0, given.second())).atZone(writtenIn);
    return zone.map(now::withZoneSameInstant).orElse(now);
  }

  private static Moment moment(String text) {
    Moment moment =
        Moment.parse(text)
            .filter(
                found ->
                    found.hasDate()
                        ? !found.dates().isEmpty() && FULL_YEAR.matcher(text).find()
                        : found.hasClock())
            .orElseThrow(
                () ->
                    BadText.expected("a time such as 2025-03-30T17:10, or 17:10 for today", text));
    if (moment.dates().size() > 1) {
      throw BadText.ambiguous(text, moment.dates().get(0), moment.dates().get(1));
    }
    return moment;
  }

  private static LocalTime slotStart(LocalTime time, Duration step) {
    return LocalTime.ofSecondOfDay(time.toSecondOfDay() / step.toSeconds() * step.toSeconds());
  }

  private static long horizonSeconds(Section root, ZonedDateTime start, LocalTime time) {
    long seconds = root.find(HORIZON).orElse(Lengths.DAY);
    Limit.DAYS.check((double) seconds / Lengths.DAY, root.at(HORIZON).origin());
    boolean inDays = !root.has(HORIZON) || Lengths.isInDays(root.at(HORIZON).text("a length"));
    if (!inDays) {
      return seconds;
    }
    LocalDateTime end = start.toLocalDate().atTime(time).plusSeconds(seconds);
    return end.atZone(start.getZone()).toEpochSecond() - start.toEpochSecond();
  }

  private static int slots(Section root, long seconds, long step) {
    if (seconds < step || seconds % step != 0) {
      throw root.at(HORIZON)
          .error(
              "%s is not a whole number of slots of %s; change `horizon` or `step`"
                  .formatted(Durations.exact(Math.max(0, seconds)), Durations.exact(step)));
    }
    int slots = (int) (seconds / step);
    Limit.SLOTS.check(slots, root.at(HORIZON).origin());
    return slots;
  }

  /** The date, given today's. */
  private static Function<LocalDate, LocalDate> date(String text) {
    Integer fromNow = DAYS_FROM_NOW.get(text.toLowerCase(Locale.ROOT));
    if (fromNow != null) {
      return today -> today.plusDays(fromNow);
    }
    List<LocalDate> days =
        Moment.parse(text)
            .filter(moment -> !moment.hasClock())
            .map(Moment::dates)
            .orElse(List.of());
    if (days.size() > 1) {
      throw BadText.ambiguous(text, days.get(0), days.get(1));
    }
    if (days.isEmpty() || !FULL_YEAR.matcher(text).find()) {
      throw BadText.expected(
          "a day of the calendar, such as 2025-03-30, or today or tomorrow", text);
    }
    return today -> days.get(0);
  }

  /** Empty for now. */
  private static Optional<LocalTime> start(String text) {
    return text.equalsIgnoreCase("now") ? Optional.empty() : Optional.of(ClockTimes.parse(text));
  }

  private static ZoneId zone(String text) {
    try {
      ZoneId zone = ZoneId.of(text);
      // A bare UTC offset is how a grid says that the scenario names no zone.
      return zone.equals(ZoneOffset.UTC) ? ZoneId.of("UTC") : zone;
    } catch (DateTimeException e) {
      List<String> ids = ZoneId.getAvailableZoneIds().stream().sorted().toList();
      Optional<String> exact =
          ids.stream().filter(text.replace(' ', '_')::equalsIgnoreCase).findFirst();
      String advice =
          Spelling.nearest(text, ids)
              .map(id -> "did you mean `" + id + "`?")
              .orElse("expected an IANA name, such as Europe/Berlin or America/New_York");
      return exact
          .map(ZoneId::of)
          .orElseThrow(() -> new BadText(BadText.quote(text) + " is not a time zone; " + advice));
    }
  }
}
