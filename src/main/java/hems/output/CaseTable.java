package hems.output;

import hems.study.Decimals;
import hems.study.Figure;
import hems.study.SummaryRow;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The main figures of some cases, as a table on the terminal. */
final class CaseTable {
  private final List<List<String>> rows = new ArrayList<>();
  private final int textColumns;

  /** Makes a table whose first columns have these headings. */
  CaseTable(List<String> headings, String currency) {
    List<String> header = new ArrayList<>(headings);
    header.addAll(List.of("case", "status"));
    textColumns = header.size();
    header.addAll(
        List.of(
            ("cost " + currency).strip(),
            "saving",
            "adjusted",
            "import kWh",
            "export kWh",
            "peak kW"));
    rows.add(header);
  }

  void add(List<String> firstCells, SummaryRow row) {
    List<String> cells = new ArrayList<>(firstCells);
    cells.addAll(
        List.of(
            row.caseLabel(),
            row.status().label(),
            cell(row.get(Figure.COST), 4, ""),
            cell(row.get(Figure.SAVING), 1, "%"),
            cell(row.get(Figure.ADJUSTED_COST), 4, ""),
            cell(row.get(Figure.IMPORT), 2, ""),
            cell(row.get(Figure.EXPORT), 2, ""),
            cell(row.get(Figure.PEAK_IMPORT), 2, "")));
    rows.add(cells);
  }

  void printOn(Page page) {
    page.table(rows, IntStream.range(0, textColumns).boxed().collect(Collectors.toSet()));
  }

  private static String cell(OptionalDouble value, int decimals, String unit) {
    return value.isPresent() ? Decimals.fixed(value.getAsDouble(), decimals) + unit : "-";
  }
}
