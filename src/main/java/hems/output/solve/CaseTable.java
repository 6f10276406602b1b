package hems.output.solve;

import hems.output.format.TextPage;
import hems.study.summary.Figure;
import hems.study.summary.SummaryRow;
import hems.text.Lists;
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
    String cost = ("cost " + currency).strip();
    List<String> own =
        List.of(
            "case", "status", cost, "saving", "adjusted", "import kWh", "export kWh", "peak kW");
    rows.add(Lists.followedBy(headings, own));
    textColumns = rows.get(0).size() - Figure.MAIN.size();
  }

  public void add(List<String> firstCells, SummaryRow row) {
    add(firstCells, row, true);
  }

  /** Without a base that is worth the name, the saving has no percentage. */
  public void add(List<String> firstCells, SummaryRow row, boolean hasBase) {
    List<String> cells = new ArrayList<>(firstCells);
    cells.addAll(List.of(row.caseLabel(), row.status().label()));
    Figure.MAIN.forEach(
        figure -> cells.add(hasBase || !figure.equals(Figure.SAVING) ? cell(row, figure) : "-"));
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
