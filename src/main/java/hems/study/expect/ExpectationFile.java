package hems.study.expect;

import hems.input.data.cell.Names;
import hems.input.data.table.Row;
import hems.plan.Case;
import hems.plan.Status;
import hems.study.Setting;
import hems.study.saved.Sheet;
import hems.study.summary.Figure;
import hems.study.summary.SummaryRow;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;

/** Reads a table of expectations. */
public final class ExpectationFile {
  private static final String FIGURE = "figure";

  private final Sheet sheet;
  private final OptionalInt scenario;
  private final OptionalInt planCase;
  private final OptionalInt figure;
  private final OptionalInt min;
  private final OptionalInt max;
  private final OptionalInt source;
  private final Map<String, OptionalInt> varied = new LinkedHashMap<>();

  private ExpectationFile(Path file, List<String> variedPaths) {
    sheet = new Sheet(file, FIGURE);
    scenario = sheet.require(SummaryRow.SCENARIO);
    planCase = sheet.require(SummaryRow.CASE);
    figure = sheet.require(FIGURE);
    min = sheet.require("min");
    max = sheet.require("max");
    source = sheet.find("source");
    variedPaths.forEach(path -> varied.put(path, sheet.find(path)));
    sheet.throwIfFaulty();
  }

  /** A column named after one of {@code variedPaths} picks out variants. */
  public static List<Expectation> read(Path file, List<String> variedPaths) {
    return new ExpectationFile(file, variedPaths).expectations();
  }

  private List<Expectation> expectations() {
    List<Row> rows = sheet.rows().stream().filter(row -> !isRemark(row)).toList();
    if (rows.isEmpty()) {
      sheet.complain(sheet.header(), "there is no expectation under the header");
    }
    List<Expectation> expectations = new ArrayList<>();
    for (Row row : rows) {
      target(row).ifPresent(target -> expectations.add(expectation(row, target)));
    }
    sheet.throwIfFaulty();
    return expectations;
  }

  private static boolean isRemark(Row row) {
    return row.cell(0).startsWith("#");
  }

  private Expectation expectation(Row row, Expectation.Target target) {
    List<Setting> settings =
        varied.entrySet().stream()
            .map(column -> new Setting(column.getKey(), Sheet.text(row, column.getValue())))
            .filter(setting -> !setting.value().isEmpty())
            .toList();
    String label = Sheet.text(row, planCase);
    return new Expectation(
        sheet.origin(row),
        Sheet.text(row, scenario),
        SummaryRow.caseLabelled(label).map(Case::label).orElse(label),
        settings,
        target,
        Sheet.text(row, source));
  }

  private Optional<Expectation.Target> target(Row row) {
    String name = Sheet.text(row, figure);
    Optional<Figure> column = Figure.labelled(name);
    if (column.isEmpty() && !name.equalsIgnoreCase(SummaryRow.STATUS)) {
      String known = Figure.ALL.stream().map(Figure::label).collect(Collectors.joining(", "));
      sheet.complain(row, Names.quoted(name) + " is no figure; expected one of status, " + known);
      return Optional.empty();
    }
    if (Sheet.text(row, min).isEmpty() && Sheet.text(row, max).isEmpty()) {
      sheet.complain(row, "min and max are both empty, so nothing is expected");
    }
    return Optional.of(column.isPresent() ? between(row, column.get()) : statuses(row));
  }

  private Expectation.Target between(Row row, Figure column) {
    double least = bound(row, min, Double.NEGATIVE_INFINITY);
    double most = bound(row, max, Double.POSITIVE_INFINITY);
    if (least > most) {
      sheet.complain(row, "min is above max");
    }
    return new Expectation.Between(column, least, most);
  }

  private double bound(Row row, OptionalInt column, double open) {
    String infinity = (open < 0 ? "-" : "\\+?") + "(?i)inf(inity)?";
    return Sheet.text(row, column).matches(infinity)
        ? open
        : sheet.number(row, column).orElse(open);
  }

  private Expectation.Target statuses(Row row) {
    Set<Status> allowed = EnumSet.noneOf(Status.class);
    for (String label : List.of(Sheet.text(row, min), Sheet.text(row, max))) {
      SummaryRow.statusLabelled(label).ifPresent(allowed::add);
      if (!label.isEmpty() && SummaryRow.statusLabelled(label).isEmpty()) {
        sheet.complain(row, "expected a status such as optimal, but found " + Names.quoted(label));
      }
    }
    return new Expectation.OneOf(allowed);
  }
}
