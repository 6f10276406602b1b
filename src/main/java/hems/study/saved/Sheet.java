package hems.study.saved;

import hems.input.data.cell.Names;
import hems.input.data.format.TextTable;
import hems.input.data.table.Row;
import hems.input.fault.InputException;
import hems.scenario.origin.Diagnostic;
import hems.scenario.origin.Origin;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** A table with named columns that a person may have saved, and the problems found in it. */
public final class Sheet {
  private static final int MOST_PROBLEMS = 20;

  private final Path file;
  private final TextTable table;
  private final Row header;
  private final List<Row> rows;
  private final List<Diagnostic> problems = new ArrayList<>();

  /** The header is the first row that has a column {@code landmark}; titles may stand above it. */
  public Sheet(Path file, String landmark) {
    this.file = file;
    table = TextTable.read(file);
    List<Row> fromHeader =
        table.rows().stream()
            .dropWhile(
                row -> row.cells().size() < 2 || !row.cells().stream().anyMatch(like(landmark)))
            .toList();
    if (fromHeader.isEmpty()) {
      throw new InputException(
          Origin.of(file.toString(), 0), "expected a header row with the column " + landmark);
    }
    header = fromHeader.get(0);
    rows = fromHeader.stream().filter(row -> !row.cells().equals(header.cells())).toList();
  }

  public Row header() {
    return header;
  }

  public List<Row> rows() {
    return rows;
  }

  /** The column of just this name, or else the one that differs only in case and punctuation. */
  public OptionalInt find(String name) {
    int[] found = matching(name::equals);
    if (found.length == 0) {
      found = matching(like(name));
    }
    if (found.length > 1) {
      complain(header, "the column " + name + " is there more than once");
    }
    return IntStream.of(found).findFirst();
  }

  public OptionalInt require(String name) {
    OptionalInt column = find(name);
    if (column.isEmpty()) {
      complain(header, "the column " + name + " is missing");
    }
    return column;
  }

  /** A row's text in a column that need not exist. */
  public static String text(Row row, OptionalInt column) {
    return column.isPresent() ? row.cell(column.getAsInt()) : "";
  }

  /** Empty for an empty cell, and after a complaint for one that holds no number. */
  public OptionalDouble number(Row row, OptionalInt column) {
    String cell = text(row, column);
    OptionalDouble number = table.number(cell);
    if (number.isEmpty() && !cell.isEmpty()) {
      complain(row, text(header, column) + ": expected a number, but found " + Names.quoted(cell));
    }
    return number;
  }

  /** Whether a cell holds a number that is further than {@code tolerance} from a value. */
  boolean differs(Row row, OptionalInt column, double value, double tolerance) {
    return table.number(text(row, column)).stream()
        .anyMatch(number -> Math.abs(number - value) > tolerance);
  }

  public Origin origin(Row row) {
    return Origin.of(file.toString(), row.line());
  }

  public void complain(Row row, String message) {
    if (problems.size() < MOST_PROBLEMS) {
      problems.add(new Diagnostic(origin(row), message));
    }
  }

  public void throwIfFaulty() {
    if (!problems.isEmpty()) {
      throw new InputException(problems);
    }
  }

  private int[] matching(Predicate<String> wanted) {
    return IntStream.range(0, header.cells().size())
        .filter(column -> wanted.test(header.cell(column)))
        .toArray();
  }

  private static Predicate<String> like(String name) {
    String key = Names.key(name);
    return cell -> Names.key(cell).equals(key);
  }
}
