package hems.input.data.time;

import hems.input.data.cell.Moment;
import hems.input.data.column.HeaderUnit;
import hems.input.data.column.Meanings;
import hems.input.data.table.DataColumn;
import java.time.LocalDate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A whole date or moment in one number: Unix time, a spreadsheet's days, or yyyymmddHHMM. */
final class NumericStamps {
  private static final long SPREADSHEET_EPOCH =
      LocalDate.of(1899, 12, 30).toEpochDay() * Moment.DAY;

  private NumericStamps() {}

  /** Under any name, dates in order are times; left unread, they would pass for a plain list. */
  static boolean areAllIn(DataColumn column, int rows) {
    double first = column.number(0);
    double last = column.number(rows - 1);
    boolean bareDate = first < 21_000_000;
    return (bareDate || first != last)
        && !Meanings.isIdentifier(column.name())
        && HeaderUnit.find(column.name()).isEmpty()
        && IntStream.range(0, rows)
            .mapToDouble(column::number)
            .filter(Double::isFinite)
            .allMatch(number -> isBetween(number, first, last));
  }

  private static boolean isBetween(double number, double first, double last) {
    Moment moment = read(number);
    return moment != null
        && moment.exists()
        && number >= Math.min(first, last)
        && number <= Math.max(first, last);
  }

  /** The size of the number tells its kind; the ranges below do not overlap for these decades. */
  static @Nullable Moment read(double number) {
    for (long scale = 1; scale <= 1_000_000; scale *= 100) {
      if (number >= 19_900_101.0 * scale && number < 21_000_000.0 * scale) {
        return compact(Math.round(number) * (1_000_000 / scale), scale > 1);
      }
    }
    if (number >= 20_000 && number < 80_000) {
      return Moment.ofEpochSecond(
          SPREADSHEET_EPOCH + Math.round(number * Moment.DAY), Moment.NO_OFFSET);
    }
    for (double perSecond = 1; perSecond <= 1e9; perSecond *= 1000) {
      if (number >= 6e8 * perSecond && number < 4e9 * perSecond) {
        return Moment.ofEpochSecond(Math.round(number / perSecond), 0);
      }
    }
    return null;
  }

  /** From the digits yyyymmddHHMMSS. */
  private static Moment compact(long digits, boolean hasClock) {
    int date = (int) (digits / 1_000_000);
    int clock = (int) (digits % 1_000_000);
    int second = clock / 10_000 * 3600 + clock / 100 % 100 * 60 + clock % 100;
    return Moment.of(
        date / 10_000, date / 100 % 100, date % 100, hasClock ? second : Moment.NO_CLOCK);
  }
}
