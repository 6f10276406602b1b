package hems.study.replay;

import hems.scenario.Controllable;
import hems.scenario.Flexible;
import hems.scenario.Scenario;
import hems.scenario.time.Span;
import hems.scenario.time.TimeGrid;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.UnaryOperator;

/** Lays the calendar over the slots: when plans are made, and where days and months begin. */
final class ReplayCalendar {
  private static final Duration DAY = Duration.ofDays(1);

  private ReplayCalendar() {}

  /** From each plan to the next. */
  static List<Span> legs(Scenario scenario, ReplayOptions options) {
    TimeGrid time = scenario.time();
    BitSet starts = regular(time, options.interval());
    if (!scenario.adaptiveBatteries().isEmpty()) {
      options.pricesAt().ifPresent(clock -> starts.or(daily(time, clock)));
    }
    int notice = slots(time, options.notice());
    scenario.devices(Controllable.class).stream()
        .flatMap(appliance -> appliance.runs().stream())
        .forEach(run -> starts.set(Math.max(0, run.window().from() - notice)));
    scenario.devices(Flexible.class).stream()
        .flatMap(load -> load.needs().stream())
        .forEach(need -> starts.set(Math.max(0, need.window().from() - notice)));
    return between(starts, time);
  }

  /** Up to a day, the count starts afresh each day, so that plans keep to the clock. */
  private static BitSet regular(TimeGrid time, Duration interval) {
    BitSet starts = new BitSet();
    boolean wholeDays = interval.toSeconds() % DAY.toSeconds() == 0;
    long days = wholeDays ? interval.toDays() : interval.compareTo(DAY) < 0 ? 1 : time.slots();
    for (long day = 0; slotAt(time, time.start().plusDays(day)) < time.slots(); day += days) {
      int from = slotAt(time, time.start().plusDays(day));
      int to = wholeDays ? from + 1 : slotAt(time, time.start().plusDays(day + days));
      for (int slot = from; slot < to; slot += Math.max(1, slots(time, interval))) {
        starts.set(slot);
      }
    }
    return starts;
  }

  private static BitSet daily(TimeGrid time, LocalTime clock) {
    BitSet starts = new BitSet();
    for (Span day : days(time)) {
      starts.set(Math.max(0, slotAt(time, time.at(day.from()).with(clock))));
    }
    return starts;
  }

  static List<Span> days(TimeGrid time) {
    return periods(time, day -> day.plusDays(1));
  }

  static List<Span> months(TimeGrid time) {
    return periods(time, day -> day.withDayOfMonth(1).plusMonths(1));
  }

  private static List<Span> periods(TimeGrid time, UnaryOperator<LocalDate> next) {
    BitSet starts = new BitSet();
    LocalDate day = time.start().toLocalDate();
    for (int slot = 0; slot < time.slots(); ) {
      starts.set(slot);
      day = next.apply(day);
      slot = slotAt(time, day.atStartOfDay(time.start().getZone()));
    }
    return between(starts, time);
  }

  private static List<Span> between(BitSet starts, TimeGrid time) {
    List<Span> spans = new ArrayList<>();
    starts.set(time.slots());
    for (int from = 0; from < time.slots(); from = starts.nextSetBit(from + 1)) {
      spans.add(new Span(from, starts.nextSetBit(from + 1)));
    }
    return spans;
  }

  /** The first slot that begins at a moment or later; at most the number of slots. */
  static int slotAt(TimeGrid time, ZonedDateTime moment) {
    return slots(time, Duration.between(time.start(), moment));
  }

  /** A length in slots, rounded up; at most the number of slots. */
  static int slots(TimeGrid time, Duration length) {
    return (int) Math.min(time.slots(), time.slotsFor(length.toSeconds()));
  }
}
