package hems.input.data.time;

import hems.input.data.cell.Moment;
import hems.input.data.cell.Vocabulary;
import hems.input.data.table.DataColumn;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds dates that are put together from columns of numbers. */
record NumericDates(NumericTimes numbers) {
  private static final Vocabulary YEAR = Vocabulary.of("year yr yyyy jahr annee jaar yil");
  private static final Vocabulary MONTH = Vocabulary.of("month mo monat mois maand ay");
  private static final Vocabulary DAY = Vocabulary.of("day dy tag jour dag gun");
  private static final Vocabulary DAY_OF_YEAR = Vocabulary.of("doy dayofyear");

  /** Dates in separate columns for the month, the day and perhaps the year. */
  Optional<TimeField> dates() {
    Optional<DataColumn> month = numbers.named(MONTH);
    Optional<DataColumn> day = numbers.named(DAY);
    if (month.isEmpty() || day.isEmpty()) {
      return numbers
          .named(YEAR)
          .flatMap(year -> numbers.named(DAY_OF_YEAR).map(count -> daysOfYear(year, count)));
    }
    Optional<DataColumn> year = numbers.named(YEAR);
    List<DataColumn> parts = Stream.of(year, month, day).flatMap(Optional::stream).toList();
    TimeField.Moments dates =
        row ->
            Double.isNaN(day.get().number(row))
                ? null
                : Moment.of(
                    year.isPresent() ? (int) Math.min(9999, year.get().number(row)) : 0,
                    (int) month.get().number(row),
                    (int) day.get().number(row),
                    Moment.NO_CLOCK);
    return Optional.of(TimeField.of(parts, dates, TimeField.Nature.CLOCK));
  }

  private static TimeField daysOfYear(DataColumn year, DataColumn day) {
    TimeField.Moments dates =
        row -> {
          if (!(year.number(row) >= 1900
              && year.number(row) <= 2200
              && day.number(row) >= 1
              && day.number(row) <= 366)) {
            return null;
          }
          LocalDate date =
              LocalDate.of((int) year.number(row), 1, 1).plusDays((long) day.number(row) - 1);
          return Moment.of(
              date.getYear(), date.getMonthValue(), date.getDayOfMonth(), Moment.NO_CLOCK);
        };
    return TimeField.of(List.of(year, day), dates, TimeField.Nature.CLOCK);
  }

  /** Hours that count through a year of 365 or 366 days, from 0 or from 1. */
  Optional<TimeField> hoursOfYear() {
    Optional<DataColumn> hour = numbers.named(NumericTimes.HOUR).filter(numbers::rises);
    if (hour.isEmpty()
        || (numbers.table().rows() != 365 * 24 && numbers.table().rows() != 366 * 24)) {
      return Optional.empty();
    }
    long newYear =
        LocalDate.of(numbers.table().rows() == 365 * 24 ? 2001 : 2000, 1, 1).toEpochDay()
            * Moment.DAY;
    TimeField.Moments moments =
        row -> {
          double hours = hour.get().number(row) - hour.get().number(0);
          Moment dated =
              hours < numbers.table().rows()
                  ? Moment.ofEpochSecond(newYear + Math.round(hours * 3600), Moment.NO_OFFSET)
                  : null;
          return dated == null ? null : Moment.of(0, dated.month(), dated.day(), dated.second());
        };
    return Optional.of(TimeField.of(List.of(hour.get()), moments, TimeField.Nature.CLOCK));
  }
}
