package hems.input.data.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A layout with a row for each day and a column for each clock time, as some meter exports have.
 *
 * @param clocks the indices of the columns whose header is a clock time
 */
record DayRows(Row header, List<Integer> clocks) {
  private static final int FEWEST_CLOCKS = 12;

  static Optional<DayRows> of(Row header) {
    List<Integer> clocks = new ArrayList<>();
    for (int i = 0; i < header.width(); i++) {
      TimeText.Range range = TimeText.parse(header.cell(i));
      if (range != null && !range.start().hasDate()) {
        clocks.add(i);
      }
    }
    return clocks.size() < FEWEST_CLOCKS
        ? Optional.empty()
        : Optional.of(new DayRows(header, clocks));
  }

  /**
   * The header of the unfolded rows. Columns after the clock times hold totals, and are dropped.
   */
  List<String> names() {
    return cells(header, "time", "value");
  }

  /** One row for each clock time. Midnight as the last column is the end of the day. */
  List<Row> unfold(Row day) {
    List<Row> rows = new ArrayList<>();
    for (int column : clocks) {
      TimeText.Range range = TimeText.parse(header.cell(column));
      boolean closing =
          !rows.isEmpty() && range != null && range.end() == null && range.start().second() == 0;
      rows.add(
          new Row(
              day.line(), cells(day, closing ? "24:00" : header.cell(column), day.cell(column))));
    }
    return rows;
  }

  private List<String> cells(Row row, String time, String value) {
    List<String> cells = new ArrayList<>();
    for (int i = 0; i < clocks.get(0); i++) {
      cells.add(row.cell(i));
    }
    cells.add(time);
    cells.add(value);
    return cells;
  }
}
