package hems.input.data.time;

import hems.input.data.column.RowChoice;
import hems.input.data.table.DataColumn;
import hems.input.data.table.DataTable;
import java.util.HashMap;
import java.util.Map;

/** Finds rows that cannot be used, and keeps the reasons for a plan that turns out to need them. */
public final class Flaws {
  private static final int MOST = 10_000;

  private final DataTable table;
  private final DataColumn values;
  private final Map<Integer, String> byRow = new HashMap<>();

  public Flaws(DataTable table, DataColumn values) {
    this.table = table;
    this.values = values;
  }

  /**
   * Leaves one row for each time. Rows that disagree have no value, unless they are samples of a
   * log, of which the last counts.
   */
  void mergeRepeats(Timeline rows, boolean lastCounts) {
    int repeats = 0;
    int firstClash = -1;
    for (int i = 1; i < rows.size(); i++) {
      if (rows.start(i) == rows.start(i - 1)) {
        repeats++;
        firstClash = firstClash < 0 && clash(rows.value(i - 1), rows.value(i)) ? i : firstClash;
      }
    }
    if (firstClash > 0 && repeats * 4 >= rows.size() && !lastCounts) {
      throw RowChoice.severalSeries(table, values, rows.row(firstClash - 1), rows.row(firstClash));
    }
    for (int i = 0; repeats > 0 && i + 1 < rows.size(); i++) {
      if (rows.start(i + 1) == rows.start(i)) {
        mergeIntoNext(rows, i, lastCounts);
      }
    }
    int count = rows.size();
    rows.retain(i -> i + 1 == count || rows.start(i + 1) != rows.start(i));
  }

  /**
   * Where rows give their own ends, a row that runs into the next is cut, and the next is in doubt.
   */
  void cutOverlaps(Timeline rows) {
    for (int i = 0; i + 1 < rows.size(); i++) {
      if (rows.end(i) > rows.start(i + 1)) {
        if (clash(rows.value(i), rows.value(i + 1))) {
          flag(rows, i + 1, "this row's time overlaps that of line " + table.line(rows.row(i)));
        }
        rows.place(i, rows.start(i), rows.start(i + 1) - rows.start(i));
      }
    }
  }

  /** Why the row has no value. */
  public String reason(int row) {
    return byRow.getOrDefault(row, values.whyNoNumber(row));
  }

  private void mergeIntoNext(Timeline rows, int i, boolean lastCounts) {
    if (byRow.containsKey(rows.row(i))
        || (!lastCounts && clash(rows.value(i), rows.value(i + 1)))) {
      flag(
          rows,
          i + 1,
          "this row has the same time as line %s but another value (if the clocks changed, check the file's `timezone`; if it is a correction, give `block: last`)"
              .formatted(table.line(rows.row(i))));
    } else if (Double.isNaN(rows.value(i + 1))) {
      rows.setValue(i + 1, rows.value(i));
    }
  }

  private void flag(Timeline rows, int index, String reason) {
    rows.setValue(index, Double.NaN);
    if (byRow.size() < MOST) {
      byRow.put(rows.row(index), reason);
    }
  }

  private static boolean clash(double one, double other) {
    return one < other || one > other;
  }
}
