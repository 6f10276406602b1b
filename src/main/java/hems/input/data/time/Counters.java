package hems.input.data.time;

import hems.input.data.cell.CellType;
import hems.input.data.query.Notes;
import hems.input.data.table.DataColumn;
import hems.input.data.table.DataTable;
import hems.input.fault.DataFault;
import hems.text.Durations;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** Turns the readings of a meter that counts up into the amounts between them. */
public final class Counters {
  private static final int LONGEST_GLITCH = 6;
  private static final int FEWEST_CHANGES = 10;
  private static final int ROWS_COMPARED = 5_000;

  /** How much values look like the readings of a counter. */
  public enum Likeness {
    NONE,
    /** They hardly ever fall. */
    RISING,
    /** They also stand far above their own changes. */
    PLAIN
  }

  private Counters() {}

  /** Zeros are passed over, as loggers write them for a reading that failed. */
  public static Likeness likeness(Timeline rows) {
    int rises = 0;
    int dips = 0;
    int resets = 0;
    double risen = 0;
    double dipped = 0;
    double first = Double.NaN;
    double previous = Double.NaN;
    for (int i = 0; i < rows.size(); i++) {
      double value = rows.value(i);
      if (value > previous) {
        rises++;
        risen += value - previous;
      } else if (value < previous / 2) {
        resets += value == 0 ? 0 : 1;
      } else if (value < previous) {
        dips++;
        dipped += previous - value;
      }
      previous = Double.isNaN(value) || value == 0 ? previous : value;
      first = Double.isNaN(first) ? previous : first;
    }
    double heightInRises = first * rises / risen;
    boolean climbs = resets == 0 && dipped * 2 <= risen;
    if (climbs && rises >= 2 && heightInRises > 2_000) {
      return Likeness.PLAIN;
    }
    boolean daily = dips == 0 ? resets * 4 <= rises : dips * 3 <= rises && resets * 20 <= rises;
    if (rises < FEWEST_CHANGES || (!climbs && !daily && (dips + resets) * 10 > rises)) {
      return Likeness.NONE;
    }
    return heightInRises > 200 ? Likeness.PLAIN : Likeness.RISING;
  }

  /**
   * The counter in another column that has risen by each amount when that amount's row is written.
   */
  public static Optional<DataColumn> thatEndsWith(DataColumn amounts, TimeAxis axis, int[] rows) {
    return axis.table().columns(CellType.NUMBER).stream()
        .filter(other -> !other.equals(amounts) && !axis.columns().contains(other))
        .filter(
            other ->
                DoubleStream.of(1, 1000, 0.001)
                    .anyMatch(unit -> endsWith(other, unit, amounts, rows)))
        .findFirst();
  }

  private static boolean endsWith(DataColumn counter, double unit, DataColumn amounts, int[] rows) {
    int count = Math.min(rows.length, ROWS_COMPARED);
    boolean newestFirst = counter.number(rows[0]) > counter.number(rows[count - 1]);
    int misses = 0;
    int telling = 0;
    for (int i = 1; i < count && misses * 10 <= count; i++) {
      int earlier = rows[newestFirst ? i : i - 1];
      int later = rows[newestFirst ? i - 1 : i];
      double rise = (counter.number(later) - counter.number(earlier)) * unit;
      boolean fitsLater = isNear(rise, amounts.number(later));
      boolean fitsEarlier = isNear(rise, amounts.number(earlier));
      misses += fitsLater ? 0 : 1;
      telling += fitsLater == fitsEarlier ? 0 : fitsLater ? 1 : -10;
    }
    return misses * 10 <= count && telling >= 2;
  }

  /** Each is rounded by itself. */
  private static boolean isNear(double rise, double amount) {
    return Math.abs(rise - amount) <= 0.05 * Math.abs(amount);
  }

  /** After this, each row holds the amount from its reading until the next. */
  static void difference(Timeline rows, DataTable table, long longestPlain, Notes notes) {
    rows.retain(i -> !Double.isNaN(rows.value(i)));
    dropGlitches(rows, table, notes);
    if (rows.size() < 2) {
      throw new DataFault(table.line(0), "a counter needs at least two readings");
    }
    for (int i = 0; i + 1 < rows.size(); i++) {
      double before = rows.value(i);
      double after = rows.value(i + 1);
      long from = rows.start(i);
      long to = rows.start(i + 1);
      int line = table.line(rows.row(i + 1));
      boolean reset = after < before / 2;
      if (after < before && !reset) {
        notes.warnAround(
            from, to, line, "the counter falls here; nothing is counted since the reading before");
      } else if (to - from > longestPlain && after > before) {
        notes.warnAround(
            from,
            to,
            line,
            "the reading before this one is %s older; the amount is spread evenly between them"
                .formatted(Durations.rounded(to - from)));
      }
      rows.place(i, from, to - from);
      rows.setValue(i, Math.max(0, reset ? after : after - before));
    }
    rows.dropLast();
  }

  /** Readings that dip or leap and then return to the count are faults of the logger. */
  private static void dropGlitches(Timeline rows, DataTable table, Notes notes) {
    int good = 0;
    for (int i = 1; i < rows.size(); i++) {
      if (isDip(rows, rows.value(good), i) || isLeap(rows, rows.value(good), i)) {
        notes.warnAround(
            rows.start(i),
            rows.start(i) + 1,
            table.line(rows.row(i)),
            "this reading is left out, as the counter returns to its count after it");
        rows.setValue(i, Double.NaN);
      } else {
        good = i;
      }
    }
    rows.retain(i -> !Double.isNaN(rows.value(i)));
  }

  /** A counter that was reset climbs back step by step; one that dipped is back at once. */
  private static boolean isDip(Timeline rows, double count, int at) {
    for (int i = at + 1;
        rows.value(at) < count && i < Math.min(rows.size(), at + 1 + LONGEST_GLITCH);
        i++) {
      if (rows.value(i) >= count) {
        return rows.value(at) >= count / 2
            || (rows.value(i - 1) < count / 2 && rows.value(i) - count < count / 10);
      }
    }
    return false;
  }

  private static boolean isLeap(Timeline rows, double count, int at) {
    return at + 2 < rows.size()
        && count > 0
        && rows.value(at + 1) >= count
        && rows.value(at + 2) >= rows.value(at + 1)
        && rows.value(at) - rows.value(at + 2) > 10 * (rows.value(at + 2) - count)
        && rows.value(at + 1) < count * 1.1;
  }
}
