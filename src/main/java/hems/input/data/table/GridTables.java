package hems.input.data.table;

import hems.input.fault.DataFault;
import hems.input.fault.Limit;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * Finds the tables in the rows of a text file or a sheet, which may hold several below one another.
 */
public final class GridTables {
  static final int ROWS_FOR_LAYOUT = 300;
  private static final int MOST_TABLES = 200;

  private GridTables() {}

  /** Empty if there are no rows of data. Several tables are numbered after the name. */
  public static List<DataTable> read(String name, RowSource rows, GridShape shape) {
    Deque<Row> ahead = new ArrayDeque<>();
    RowSource source = () -> ahead.isEmpty() ? rows.next() : ahead.poll();
    List<DataTable> tables = new ArrayList<>();
    do {
      Optional<DataTable> next;
      try {
        next = begin(name, source, ahead, shape).map(reader -> reader.read(source, ahead));
      } catch (DataFault fault) {
        if (tables.isEmpty()) {
          throw fault;
        }
        // A faulty table must not cost those above it. With `header_row`, its fault is shown.
        break;
      }
      if (next.isEmpty()) {
        break;
      }
      DataTable table = next.get();
      if (!tables.isEmpty()) {
        table.facts().inherit(tables.get(0).facts());
      }
      if (table.rows() > 0) {
        tables.add(table);
      }
    } while (!ahead.isEmpty()
        && shape.headerRow().isEmpty()
        && !tables.isEmpty()
        && tables.size() < MOST_TABLES);
    for (int i = 0; tables.size() > 1 && i < tables.size(); i++) {
      tables.get(i).rename((name + " table " + (i + 1)).strip());
    }
    return tables;
  }

  /** How many rows of the table each line like the last of these gives. */
  public static int rowsPerLine(List<Row> first) {
    return Layout.find(first)
        .flatMap(layout -> DayRows.of(layout.header(), first.get(layout.firstRow())))
        .map(days -> days.times().size())
        .orElse(1);
  }

  /** Settles the layout of the next table, and puts its first rows back. */
  private static Optional<GridReader> begin(
      String name, RowSource source, Deque<Row> ahead, GridShape shape) {
    List<Row> rows = new ArrayList<>();
    int headerLine = shape.headerRow().orElse(0);
    Row row = source.next();
    for (; row != null && row.line() < headerLine; row = source.next()) {
      if (rows.size() < ROWS_FOR_LAYOUT) {
        rows.add(row);
      }
    }
    if (row == null || (headerLine > 0 && row.line() != headerLine)) {
      return Optional.empty();
    }
    int titles = rows.size();
    rows.add(row);
    rows.addAll(source.take(ROWS_FOR_LAYOUT - 1));
    OptionalInt across = timesAcross(rows, titles, shape);
    Optional<Layout> layout;
    if (across.isPresent()) {
      titles = across.getAsInt();
      rows.addAll(source.take(Limit.DATA_COLUMNS.most()));
      rows = SeriesRows.turned(rows.subList(0, titles), rows.subList(titles, rows.size()));
      layout = Layout.below(rows, titles, true);
    } else {
      layout =
          shape.headerRow().isPresent()
              ? Layout.below(rows, titles, headerLine > 0)
              : Layout.find(rows);
    }
    if (layout.isEmpty()) {
      return Optional.empty();
    }
    GridReader.putBack(rows.subList(layout.get().firstRow(), rows.size()), ahead);
    return Optional.of(
        new GridReader(name, layout.get(), rows.get(layout.get().firstRow()), shape));
  }

  /** The index of the header, if the series are in rows. */
  private static OptionalInt timesAcross(List<Row> rows, int titles, GridShape shape) {
    if (shape.says(GridShape.SeriesIn.COLUMNS)) {
      return OptionalInt.empty();
    }
    boolean told = shape.says(GridShape.SeriesIn.ROWS);
    if (shape.headerRow().isPresent()) {
      boolean found = SeriesRows.header(rows.subList(titles, rows.size())).orElse(-1) == 0;
      return told || found ? OptionalInt.of(titles) : OptionalInt.empty();
    }
    OptionalInt found = SeriesRows.header(rows);
    if (found.isPresent() || !told) {
      return found;
    }
    int widest = rows.stream().mapToInt(Row::width).max().orElse(0);
    return IntStream.range(0, rows.size())
        .filter(i -> rows.get(i).width() * 2 > widest)
        .findFirst();
  }
}
