package hems.input.data.format;

import hems.input.data.cell.DecimalMark;
import hems.input.data.cell.Numeral;
import hems.input.data.table.Row;
import hems.input.data.table.RowSource;
import hems.input.fault.DataFault;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** All rows of a small text file or first sheet as text, for callers that know its columns. */
public record TextTable(List<Row> rows, DecimalMark mark, boolean encodingIsGuessed) {
  private static final int MOST_ROWS = 2_000_000;

  /** Reads the file in whatever encoding and with whatever separator it has. */
  public static TextTable read(Path file) {
    return read(file, Separator::detect, cell -> false);
  }

  /**
   * For a table of words as well as numbers. Its separator and its sheet show the most headings.
   */
  public static TextTable read(Path file, Predicate<String> isHeading) {
    return read(
        file,
        lines ->
            Stream.of(Separator.SEMICOLON, Separator.TAB, Separator.COMMA, Separator.BAR)
                .max(
                    Comparator.comparingLong(
                        separator ->
                            lines.stream()
                                .mapToLong(
                                    line ->
                                        separator.split(line).cells().stream()
                                            .filter(isHeading)
                                            .count())
                                .filter(headings -> headings > 0)
                                .findFirst()
                                .orElse(0)))
                .orElseThrow(),
        isHeading);
  }

  private static TextTable read(
      Path file, Function<List<String>, Separator> separator, Predicate<String> isHeading) {
    try {
      return FileHead.read(file, Optional.empty(), head -> parse(head, separator, isHeading));
    } catch (DataFault fault) {
      throw fault.in(file, "");
    }
  }

  /** The number in a cell of this table, or empty if it holds anything else. */
  public OptionalDouble number(String cell) {
    Numeral numeral = Numeral.parse(cell);
    if (numeral == null) {
      return OptionalDouble.empty();
    }
    boolean thousands = numeral.doubtful() && numeral.mark() != mark;
    return OptionalDouble.of(thousands ? Math.rint(numeral.value() * 1000) : numeral.value());
  }

  private static TextTable parse(
      FileHead head, Function<List<String>, Separator> separator, Predicate<String> isHeading)
      throws IOException {
    if (head.content().workbook()) {
      List<List<Row>> sheets = Spreadsheet.sheets(head.file(), (name, rows) -> List.of(all(rows)));
      return of(
          sheets.stream()
              .max(Comparator.comparingLong(rows -> mostInARow(rows, isHeading)))
              .orElse(List.of()),
          false);
    }
    TextFile text = TextFile.of(head, Optional.empty());
    if (text.isXml()) {
      throw new DataFault(0, "this is XML or a web page; save the table as CSV or .xlsx instead");
    }
    try (BufferedReader reader = text.open()) {
      return of(
          all(TextRows.of(reader, separator.apply(text.firstLines()))),
          Encodings.isGuess(text.encoding()));
    }
  }

  private static long mostInARow(List<Row> rows, Predicate<String> isHeading) {
    return rows.stream()
        .mapToLong(row -> row.cells().stream().filter(isHeading).count())
        .max()
        .orElse(0);
  }

  /** The mark that more cells prove; failing that, the one that more cells have. */
  private static TextTable of(List<Row> rows, boolean encodingIsGuessed) {
    long commaLead = 0;
    for (Row row : rows) {
      for (String cell : row.cells()) {
        Numeral numeral = Numeral.parse(cell);
        if (numeral != null && numeral.mark() != null) {
          long weight = numeral.doubtful() ? 1 : Integer.MAX_VALUE;
          commaLead += numeral.mark() == DecimalMark.COMMA ? weight : -weight;
        }
      }
    }
    return new TextTable(
        rows, commaLead > 0 ? DecimalMark.COMMA : DecimalMark.POINT, encodingIsGuessed);
  }

  private static List<Row> all(RowSource source) {
    List<Row> rows = source.take(MOST_ROWS);
    Row more = source.next();
    if (more != null) {
      throw new DataFault(more.line(), "the file has more than " + MOST_ROWS + " rows");
    }
    return rows;
  }
}
