package hems.input;

import hems.input.data.cell.Numeral;
import hems.input.data.check.Garbling;
import hems.input.data.format.TextTable;
import hems.input.data.table.Row;
import hems.input.fault.BadText;
import hems.input.fault.InputException;
import hems.input.fault.Limit;
import hems.input.keys.Spelling;
import hems.numeric.Epsilon;
import hems.scenario.origin.Diagnostic;
import hems.scenario.origin.Origin;
import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A CSV file or workbook with a variant in each row. Its columns are key paths, and a name. */
public final class VariantTable {
  public static final String NAME = ScenarioKeys.NAME.name();

  /** A path, and perhaps the unit of the bare numbers below it: {@code grid.import_limit (kW)}. */
  private static final Pattern HEADING =
      Pattern.compile("(.*?)(?:\\s+\\[([^\\]]+)]|\\s*\\(([^)]+)\\))?");

  private static final Pattern PATH_IN_MAPPING =
      Pattern.compile("(?<=[{,\\s]file:\\s)\\s*(\"[^\"]*\"|'[^']*'|[^,}]+)");
  private static final Pattern MIDNIGHT = Pattern.compile("(?<=^\\d{4}-\\d\\d-\\d\\d)T00:00$");
  private static final String REMARK = "#";
  private static final Pattern TOTAL =
      Pattern.compile("(?i)(grand )?(totals?|totaal|sum|summe|somme|gesamt\\w*):?");

  private final Path file;
  private final TextTable table;
  private final boolean markIsCertain;
  private final List<Diagnostic> problems = new ArrayList<>();

  /**
   * One row.
   *
   * @param values YAML by dotted path, in the order of the columns and without the empty cells
   */
  public record Variant(String name, Origin origin, Map<String, String> values) {}

  private record KeyColumn(int index, String path, String unit) {}

  private VariantTable(Path file) {
    this.file = file;
    table = TextTable.read(file, VariantTable::isKey);
    markIsCertain =
        table.rows().stream()
            .flatMap(row -> row.cells().stream())
            .map(Numeral::parse)
            .anyMatch(
                number -> number != null && number.mark() == table.mark() && !number.doubtful());
  }

  /**
   * The rows, or an {@link InputException}. Their values are checked when a scenario takes them.
   */
  public static List<Variant> read(Path file, Consumer<Diagnostic> warnings) {
    VariantTable reader = new VariantTable(file);
    List<Variant> variants = reader.variants();
    variants.stream()
        .filter(reader::isGarbled)
        .limit(1)
        .forEach(
            variant ->
                warnings.accept(
                    new Diagnostic(
                        variant.origin(),
                        "the name "
                            + BadText.quote(variant.name())
                            + " may be garbled; save the table as CSV UTF-8 or .xlsx")));
    return variants;
  }

  private boolean isGarbled(Variant variant) {
    return variant.name().contains("\ufffd")
        || (table.encodingIsGuessed() && Garbling.showsIn(variant.name()));
  }

  private List<Variant> variants() {
    List<Row> rows =
        table.rows().stream()
            .dropWhile(row -> row.cells().stream().noneMatch(VariantTable::isKey))
            .toList();
    if (rows.isEmpty()) {
      throw new InputException(
          Origin.of(file.toString(), 0),
          "expected a header row of `name` and key paths, such as devices.battery.capacity");
    }
    Row header = rows.get(0);
    List<KeyColumn> columns = columns(header);
    Map<String, Variant> byName = new LinkedHashMap<>();
    for (Row row : rows) {
      if (!row.cells().equals(header.cells()) && !isFooter(row, rows)) {
        requireHeadings(header, row);
        Variant variant = variant(row, columns);
        Variant namesake = byName.putIfAbsent(variant.name(), variant);
        if (namesake != null) {
          complain(
              row,
              NAME,
              BadText.quote(variant.name())
                  + " is the name of row "
                  + namesake.origin().line()
                  + " already");
        }
      }
    }
    if (byName.isEmpty()) {
      complain(header, "", "there are no rows below the header");
    }
    if (!problems.isEmpty()) {
      throw new InputException(problems);
    }
    return List.copyOf(byName.values());
  }

  /** The end of a table that was pasted as Markdown, or a last row that adds up those above it. */
  private boolean isFooter(Row row, List<Row> rows) {
    if (!row.equals(rows.get(rows.size() - 1))) {
      return false;
    }
    List<Row> above = rows.subList(1, rows.size() - 1);
    return row.cells().equals(List.of("```"))
        || (row.cells().stream().anyMatch(TOTAL.asMatchPredicate())
            && above.size() > 1
            && IntStream.range(0, row.width()).anyMatch(index -> addsUp(row, above, index)));
  }

  private boolean addsUp(Row total, List<Row> above, int index) {
    double sum = above.stream().mapToDouble(row -> table.number(row.cell(index)).orElse(0)).sum();
    return table.number(total.cell(index)).stream()
        .anyMatch(
            written -> sum != 0 && Math.abs(written - sum) < Epsilon.MATERIAL * Math.abs(sum));
  }

  private static boolean isKey(String heading) {
    String first = firstStep(heading).toLowerCase(Locale.ROOT);
    return first.equals(Overrides.CHOICE) || ScenarioKeys.FORM.key(first).isPresent();
  }

  private static String firstStep(String heading) {
    return heading.split("[.(\\[]", 2)[0].strip();
  }

  private List<KeyColumn> columns(Row header) {
    List<KeyColumn> columns = new ArrayList<>();
    for (int index = 0; index < header.width(); index++) {
      String heading = header.cell(index).replaceAll("\\s+", " ");
      Matcher parts = HEADING.matcher(heading);
      if (heading.isEmpty() || heading.startsWith(REMARK) || !parts.matches()) {
        continue;
      }
      String first = firstStep(heading);
      String path = first.toLowerCase(Locale.ROOT) + parts.group(1).substring(first.length());
      if (!isKey(heading)) {
        complain(
            header,
            heading,
            "a scenario has no such key, and a column of remarks starts with "
                + REMARK
                + "; "
                + Spelling.advice(first, ScenarioKeys.FORM.names()));
      } else if (columns.stream().anyMatch(column -> column.path().equals(path))) {
        complain(header, path, "this column is there more than once");
      }
      columns.add(
          new KeyColumn(
              index, path, Objects.toString(parts.group(2), Objects.toString(parts.group(3), ""))));
    }
    return columns;
  }

  /** A stray cell is most often the second half of a value that holds the separator. */
  private void requireHeadings(Row header, Row row) {
    IntStream.range(0, row.width())
        .filter(index -> header.cell(index).isEmpty() && !row.cell(index).isEmpty())
        .findFirst()
        .ifPresent(
            index ->
                complain(
                    row,
                    "",
                    "column %s holds %s but has no heading; a value with the separator in it needs double quotes"
                        .formatted(index + 1, BadText.quote(row.cell(index)))));
  }

  private Variant variant(Row row, List<KeyColumn> columns) {
    Map<String, String> values = new LinkedHashMap<>();
    String name = "row " + row.line();
    for (KeyColumn column : columns) {
      String cell = row.cell(column.index());
      if (cell.isEmpty()) {
        continue;
      }
      if (column.path().equals(NAME)) {
        name = cell.replaceAll("[\\s\\p{Cc}]+", " ");
      } else {
        values.put(column.path(), yaml(cell, column));
      }
    }
    return new Variant(name, Origin.of(file.toString(), row.line()), values);
  }

  /** A cell as {@code --set} would take it. */
  private String yaml(String cell, KeyColumn column) {
    if (column.path().equals(Overrides.CHOICE)) {
      return fromWorkingFolder(cell);
    }
    if (column.path().equals(ScenarioKeys.HOUSE.name()) || column.path().endsWith(".file")) {
      return cell.equals("null") ? cell : quoted(fromWorkingFolder(cell));
    }
    Numeral numeral = Numeral.parse(cell);
    if (numeral != null) {
      String unit = numeral.unit().isEmpty() ? column.unit() : numeral.unit();
      // 1,250 stays as it is unless another cell shows the mark, so that it is asked about.
      if (numeral.doubtful() && !markIsCertain) {
        return numeral.unit().isEmpty() ? (cell + " " + unit).strip() : cell;
      }
      return (BigDecimal.valueOf(table.number(cell).orElseThrow())
                  .stripTrailingZeros()
                  .toPlainString()
              + " "
              + unit)
          .strip();
    }
    return PATH_IN_MAPPING
        .matcher(MIDNIGHT.matcher(cell).replaceFirst(""))
        .replaceAll(
            path -> Matcher.quoteReplacement(quoted(fromWorkingFolder(path.group(1).strip()))));
  }

  /** A path in the table starts from the table's folder. */
  private String fromWorkingFolder(String written) {
    String path = written.replaceFirst("^([\"'])(.*)\\1$", "$2");
    try {
      return path.startsWith("~") ? path : file.resolveSibling(path).toString();
    } catch (InvalidPathException reportedByItsKey) {
      return path;
    }
  }

  private static String quoted(String text) {
    return "'" + text.replace("'", "''") + "'";
  }

  private void complain(Row row, String column, String message) {
    if (problems.size() < Limit.PROBLEMS.most()) {
      problems.add(new Diagnostic(new Origin(file.toString(), row.line(), column, false), message));
    }
  }
}
