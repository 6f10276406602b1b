package hems.input.data.time;

import hems.input.data.query.Notes;
import hems.input.data.table.DataTable;
import hems.input.fault.DataFault;
import hems.text.Durations;

/** Turns the readings of a meter that counts up into the amounts between them. */
public final class Counters {
  private static final int LONGEST_GLITCH = 6;
  private static final int FEWEST_CHANGES = 10;

  /** How much values look like the readings of a counter. */
  public enum Likeness {
    NONE,
    /** They hardly ever fall. */
    RISING,
    /** They also stand far above their own changes. */
    PLAIN
  }

  private Counters() {}

  public static Likeness likeness(Timeline rows) {
    int rises = 0;
    int falls = 0;
    double risen = 0;
    double previous = Double.NaN;
    for (int i = 0; i < rows.size(); i++) {
      double value = rows.value(i);
      rises += value > previous ? 1 : 0;
      falls += value < previous ? 1 : 0;
      risen += value > previous ? value - previous : 0;
      previous = Double.isNaN(value) ? previous : value;
    }
    if (rises < FEWEST_CHANGES || falls * 10 > rises) {
      return Likeness.NONE;
    }
    return rows.value(0) > 200 * risen / rises ? Likeness.PLAIN : Likeness.RISING;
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
