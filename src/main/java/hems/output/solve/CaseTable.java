package hems.output.solve;

import hems.output.format.TextPage;
import hems.study.summary.Figure;
import hems.study.summary.SummaryRow;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The main figures of some cases, as a table on the terminal. */
public final class CaseTable {
  private final List<List<String>> rows = new ArrayList<>();
  private final int textColumns;

  /** Makes a table whose first columns have these headings. */
  public CaseTable(List<String> headings, String currency) {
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

  public void add(List<String> firstCells, SummaryRow row) {
    List<String> cells = new ArrayList<>(firstCells);
    cells.addAll(
        List.of(
            row.caseLabel(),
            row.status().label(),
            cell(row, Figure.COST),
            cell(row, Figure.SAVING),
            cell(row, Figure.ADJUSTED_COST),
            cell(row, Figure.IMPORT),
            cell(row, Figure.EXPORT),
            cell(row, Figure.PEAK_IMPORT)));
    rows.add(cells);
  }

  public void printOn(TextPage page) {
    page.table(rows, IntStream.range(0, textColumns).boxed().collect(Collectors.toSet()));
  }

  private static String cell(SummaryRow row, Figure figure) {
    OptionalDouble value = row.get(figure);
    String unit = figure.equals(Figure.SAVING) ? "%" : "";
    return value.isPresent() ? figure.shown(value.getAsDouble()) + unit : "-";
  }
}
