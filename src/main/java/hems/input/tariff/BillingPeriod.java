package hems.input.tariff;

import hems.input.time.Lengths;
import hems.input.time.PlanCalendar;
import hems.scenario.time.Interval;
import hems.scenario.time.Span;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.LongStream;

/** A stretch of the calendar after which a charge starts afresh. */
enum BillingPeriod {
  DAY,
  MONTH,
  YEAR;

  /**
   * Each period that touches the plan, whole. An undated plan has one month and year, of mean
   * length.
   */
  List<Interval> touching(PlanCalendar calendar) {
    if (this != DAY && !calendar.grid().dated()) {
      long mean = 365 * Lengths.DAY / (this == MONTH ? 12 : 1);
      return LongStream.iterate(0, from -> from < calendar.seconds(), from -> from + mean)
          .mapToObj(from -> new Interval(from, from + mean))
          .toList();
    }
    List<Interval> periods = new ArrayList<>();
    for (LocalDate day = firstDayOf(calendar.firstDay());
        !day.isAfter(calendar.lastDay());
        day = next(day)) {
      periods.add(new Interval(calendar.secondOf(day, 0), calendar.secondOf(next(day), 0)));
    }
    return periods;
  }

  /** The slots of each period; a slot belongs to the period in which it starts. */
  List<Span> spans(PlanCalendar calendar) {
    return touching(calendar).stream()
        .map(time -> new Span(calendar.inward(time).from(), calendar.outward(time).to()))
        .map(span -> span.intersect(calendar.grid().all()))
        .filter(span -> !span.isEmpty())
        .toList();
  }

  /** Whether a slot begins in one of some time ranges; without any, each does. */
  static IntPredicate beginsIn(Optional<List<Interval>> ranges, PlanCalendar calendar) {
    BitSet counted = new BitSet();
    for (Interval time : ranges.orElse(List.of(new Interval(0, calendar.seconds())))) {
      counted.set(Math.max(0, calendar.inward(time).from()), calendar.outward(time).to());
    }
    return counted::get;
  }

  private LocalDate firstDayOf(LocalDate day) {
    return switch (this) {
      case DAY -> day;
      case MONTH -> day.withDayOfMonth(1);
      case YEAR -> day.withDayOfYear(1);
    };
  }

  private LocalDate next(LocalDate first) {
    return this == DAY ? first.plusDays(1) : first.plusMonths(this == MONTH ? 1 : 12);
  }
}
