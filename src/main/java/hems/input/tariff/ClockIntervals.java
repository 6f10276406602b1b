package hems.input.tariff;

import hems.input.keys.Kind;
import hems.input.keys.Kinds;
import hems.input.keys.Value;
import hems.input.time.Lengths;
import hems.scenario.time.Span;
import hems.scenario.time.TimeGrid;
import hems.text.Durations;
import java.util.ArrayList;
import java.util.List;

/** Intervals of one length, counted from midnight. */
record ClockIntervals(long seconds, TimeGrid time) {
  static final Kind<Long> LENGTH =
      Kinds.POSITIVE_LENGTH.where(s -> Lengths.DAY % s == 0, "a length that divides a day");

  /** Intervals of whole slots; {@code ifShorter} says what that means for a shorter length. */
  static ClockIntervals of(long seconds, Value where, String ifShorter) {
    TimeGrid time = where.context().time();
    long step = time.slotSeconds();
    if (seconds < step) {
      where.warn("this is shorter than `step`, so " + ifShorter);
    } else if (seconds % step != 0) {
      throw where.unexpected("a multiple of `step`, which is " + Durations.exact(step));
    }
    return new ClockIntervals(Math.max(step, seconds), time);
  }

  /** A new interval begins wherever the clock passes a multiple of its length. */
  List<Span> in(Span period) {
    List<Span> intervals = new ArrayList<>();
    int from = period.from();
    for (int slot = from + 1; slot <= period.to(); slot++) {
      if (slot == period.to() || secondsBefore(slot) < time.slotSeconds()) {
        intervals.add(new Span(from, slot));
        from = slot;
      }
    }
    return intervals;
  }

  /** How much of its interval has passed when a slot begins. */
  long secondsBefore(int slot) {
    return time.moment(slot).toLocalTime().toSecondOfDay() % seconds;
  }
}
