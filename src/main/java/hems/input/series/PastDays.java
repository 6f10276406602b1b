package hems.input.series;

import hems.input.fault.Limit;
import hems.input.keys.Kinds;
import hems.input.keys.Value;
import hems.input.time.Lengths;
import hems.input.time.PlanCalendar;
import hems.input.time.Times;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;

/** The days of a series' history: so many before the plan, or those that dates name. */
final class PastDays {
  private static final String EXPECTED =
      "past days, such as 28 days or weekdays 2024-05-01..2024-05-31";

  private PastDays() {}

  /** In order, each once, and at least two. */
  static List<LocalDate> read(Value value) {
    Kinds.requireDate(value);
    List<LocalDate> days =
        value.items().stream()
            .flatMap(item -> item.reading(() -> named(item)))
            .distinct()
            .limit(Limit.DAYS.most() + 1)
            .sorted()
            .toList();
    Limit.DAYS.check(days.size(), value.origin());
    if (days.size() < 2) {
      throw value.unexpected("two or more " + EXPECTED);
    }
    return days;
  }

  private static Stream<LocalDate> named(Value item) {
    String text = item.text(EXPECTED);
    if (text.matches("\\d+ ?(d|days?)")) {
      return before(item.context().calendar(), Lengths.seconds(text) / Lengths.DAY);
    }
    if (!Times.namesDays(text) || text.contains(":") || !Kinds.times(text, item).namesDates()) {
      throw item.unexpected(EXPECTED);
    }
    return Kinds.times(text, item).namedDates();
  }

  /** The latest days from which a horizon as long as the plan's ends before the plan begins. */
  private static Stream<LocalDate> before(PlanCalendar calendar, long count) {
    long horizonDays =
        Math.max(1, (calendar.seconds() - Lengths.HOUR + Lengths.DAY - 1) / Lengths.DAY);
    return Stream.iterate(calendar.firstDay().minusDays(horizonDays), day -> day.minusDays(1))
        .limit(count);
  }
}
