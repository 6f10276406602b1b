package hems.output.replay;

import hems.output.format.TextPage;
import hems.study.replay.ReplayResult;
import hems.study.summary.Figure;
import hems.study.summary.SummaryRow;
import hems.text.Decimals;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Each case's cost in each month of a replay, on the terminal. */
final class MonthTable {
  private MonthTable() {}

  static void print(TextPage page, List<ReplayResult.Period> months) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(line("month", months.get(0), SummaryRow::caseLabel));
    months.forEach(month -> rows.add(line(month.label(), month, MonthTable::cost)));
    page.table(rows, Set.of(0));
  }

  private static List<String> line(
      String first, ReplayResult.Period month, Function<SummaryRow, String> cell) {
    return Stream.concat(Stream.of(first), month.rows().stream().map(cell)).toList();
  }

  private static String cost(SummaryRow row) {
    return Decimals.fixed(row.get(Figure.COST).orElseThrow(), 2);
  }
}
