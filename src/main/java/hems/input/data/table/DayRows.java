package hems.input.data.table;

import hems.input.data.cell.Moment;
import hems.input.data.cell.TimeText;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A layout with a row for each day and a column for each clock time or numbered period, as some
 * meter exports have.
 *
 * @param times what each such column, by its index, becomes in the unfolded rows
 * @param names the header of the unfolded rows; columns after the times hold totals, and are
 *     dropped
 */
record DayRows(Map<Integer, String> times, List<String> names) {
  private static final int FEWEST_CLOCKS = 12;

  /** Hours, half-hours and quarter-hours, also with room for the day that the clocks go back. */
  private static final Set<Integer> PERIODS_A_DAY = Set.of(24, 25, 48, 50, 96, 100);

  static Optional<DayRows> of(Row header, Row firstDay) {
    return header.width() < FEWEST_CLOCKS
        ? Optional.empty()
        : byClock(header).or(() -> byNumber(header, firstDay));
  }

  /** Midnight as the last column is the end of the day. */
  private static Optional<DayRows> byClock(Row header) {
    Map<Integer, String> times = new LinkedHashMap<>();
    for (int i = 0; i < header.width(); i++) {
      TimeText.Range range = TimeText.parse(header.cell(i));
      if (range != null && !range.start().hasDate()) {
        boolean closing = !times.isEmpty() && range.end() == null && range.start().second() == 0;
        times.put(i, closing ? "24:00" : header.cell(i));
      }
    }
    return times.size() < FEWEST_CLOCKS
        ? Optional.empty()
        : Optional.of(new DayRows(times, cells(header, times, "time", "value")));
  }

  /** Headers such as {@code H1}, {@code hh_0} or {@code Hour 1 (kWh)}, beside a bare date. */
  private static Optional<DayRows> byNumber(Row header, Row firstDay) {
    Pattern numbered =
        Pattern.compile(
            "(?i)(?:h|hh|he|hr|hour|p|sp|period|interval)?[ _]?(\\d{1,3})([ _(\\[].*)?");
    Map<Integer, String> times = new LinkedHashMap<>();
    String unit = "";
    int first = 0;
    for (int i = 0; i < header.width(); i++) {
      Matcher name = numbered.matcher(header.cell(i));
      if (name.matches()) {
        int number = Integer.parseInt(name.group(1));
        first = times.isEmpty() ? number : first;
        if (first > 1 || number != first + times.size()) {
          return Optional.empty();
        }
        times.put(i, String.valueOf(times.size() + 1));
        unit = name.group(2) == null ? "" : name.group(2);
      }
    }
    if (!PERIODS_A_DAY.contains(times.size()) || !hasOnlyDate(firstDay)) {
      return Optional.empty();
    }
    String period = times.size() <= 25 ? "hour" : "period";
    return Optional.of(new DayRows(times, cells(header, times, period, "value" + unit)));
  }

  private static boolean hasOnlyDate(Row row) {
    List<Moment> moments =
        row.cells().stream().flatMap(cell -> Moment.parse(cell).stream()).toList();
    return !moments.isEmpty()
        && moments.stream().allMatch(moment -> moment.hasDate() && !moment.hasClock());
  }

  /** One row for each time. */
  List<Row> unfold(Row day) {
    List<Row> rows = new ArrayList<>();
    times.forEach(
        (column, time) -> rows.add(new Row(day.line(), cells(day, times, time, day.cell(column)))));
    return rows;
  }

  private static List<String> cells(
      Row row, Map<Integer, String> times, String time, String value) {
    int leading = times.keySet().iterator().next();
    List<String> cells = new ArrayList<>();
    for (int i = 0; i < leading; i++) {
      cells.add(row.cell(i));
    }
    cells.add(time);
    cells.add(value);
    return cells;
  }
}
