package hems.input.data.table;

import hems.input.data.cell.CellType;
import hems.input.data.cell.Moment;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns a table with a series in each row, and its times across the top, into one with columns. */
final class SeriesRows {
  private static final int FEWEST_TIMES = 4;
  private static final int LINES_TRIED = 30;

  /** Hours, half-hours and quarter-hours, also of the days on which the clocks change. */
  private static final Set<Integer> PERIODS_A_DAY = Set.of(23, 24, 25, 46, 48, 50, 92, 96, 100);

  private SeriesRows() {}

  /** The index of a row of dates or numbered periods that has named rows of numbers below it. */
  static OptionalInt header(List<Row> rows) {
    return IntStream.range(0, Math.min(LINES_TRIED, rows.size() - 1))
        .filter(
            i ->
                rows.get(i).width() > FEWEST_TIMES
                    && (dates(rows.get(i)) >= FEWEST_TIMES || numbersPeriods(rows.get(i)))
                    && rows.stream()
                        .skip(i + 1L)
                        .filter(row -> row.filled() > FEWEST_TIMES)
                        .findFirst()
                        .filter(SeriesRows::isSeries)
                        .isPresent())
        .findFirst();
  }

  /** The titles as they were, and then the table on its side. */
  static List<Row> turned(List<Row> titles, List<Row> table) {
    DataTable.checkShape(0, table.size());
    Row header = table.get(0);
    List<Row> rows = new ArrayList<>(titles);
    int labels = header.width() - dates(header);
    if (labels > 1 && labels < header.width()) {
      rows.addAll(stacked(table, labels));
      return rows;
    }
    boolean numbered = numbersPeriods(header);
    Optional<String> date = numbered || labels > 1 ? onlyDate(titles) : Optional.empty();
    int width = table.stream().mapToInt(Row::width).max().orElse(0);
    for (int i = 0; i < width; i++) {
      List<String> cells = new ArrayList<>();
      for (Row series : table) {
        cells.add(series.cell(i));
      }
      if (numbered) {
        cells.set(0, period(i, header.width() - 1, date.isPresent()));
      }
      if (date.isPresent()) {
        cells.add(i == 0 ? "date" : date.get());
      }
      rows.add(Row.cleaned(header.line(), cells.toArray(new String[0])));
    }
    return rows;
  }

  /** Without a date, the periods can only be the clock times of any day. */
  private static String period(int number, int count, boolean dated) {
    if (number == 0) {
      return dated && count > 25 ? "period" : "hour";
    }
    int minutes = count <= 25 ? 60 : count <= 50 ? 30 : 15;
    return dated
        ? String.valueOf(number)
        : LocalTime.MIDNIGHT.plusMinutes((number - 1L) * minutes).toString();
  }

  /** Where several cells name each series, they stay as columns, for `where` to choose by. */
  private static List<Row> stacked(List<Row> table, int labels) {
    Row header = table.get(0);
    DataTable.checkShape((table.size() - 1L) * (header.width() - labels), labels + 2);
    List<Row> rows = new ArrayList<>(List.of(row(header, labels, "time", "value")));
    for (Row series : table.subList(1, table.size())) {
      for (int i = labels; i < header.width(); i++) {
        rows.add(row(series, labels, header.cell(i), series.cell(i)));
      }
    }
    return rows;
  }

  private static Row row(Row series, int labels, String time, String value) {
    Stream<String> names = IntStream.range(0, labels).mapToObj(series::cell);
    return Row.cleaned(
        series.line(), Stream.concat(names, Stream.of(time, value)).toArray(String[]::new));
  }

  private static boolean isSeries(Row row) {
    return CellType.of(row.cell(0)) != CellType.NUMBER
        && row.cells().stream().noneMatch(cell -> CellType.of(cell) == CellType.TIME)
        && row.cells().stream().filter(cell -> CellType.of(cell) == CellType.NUMBER).count() > 1;
  }

  /** How many cells at the row's end are dates. */
  private static int dates(Row row) {
    int count = 0;
    while (count < row.width()
        && Moment.parse(row.cell(row.width() - 1 - count)).filter(Moment::hasDate).isPresent()) {
      count++;
    }
    return count;
  }

  /** After one label come 1, 2, 3, or H1, H2, H3, or H1Q1, H1Q2, H1Q3. */
  private static boolean numbersPeriods(Row row) {
    return PERIODS_A_DAY.contains(row.width() - 1)
        && CellType.of(row.cell(0)) != CellType.TIME
        && IntStream.range(1, row.width())
            .allMatch(
                i ->
                    row.cell(i)
                        .matches(
                            "(?i)(h|hour ?)?0?"
                                + i
                                + "|h0?"
                                + (i + 3) / 4
                                + "q"
                                + ((i - 1) % 4 + 1)));
  }

  private static Optional<String> onlyDate(List<Row> titles) {
    List<String> dates =
        titles.stream()
            .flatMap(title -> title.cells().stream())
            .filter(
                cell ->
                    Moment.parse(cell)
                        .filter(moment -> moment.year() > 0 && !moment.hasClock())
                        .isPresent())
            .distinct()
            .toList();
    return dates.size() == 1 ? Optional.of(dates.get(0)) : Optional.empty();
  }
}
