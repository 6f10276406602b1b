package hems.input.data.format;

import hems.input.data.grammar.Epw;
import hems.input.data.grammar.NasaPower;
import hems.input.data.grammar.Nem12;
import hems.input.data.grammar.Tmy3;
import hems.input.data.grammar.XmlTables;
import hems.input.data.table.DataTable;
import hems.input.data.table.GridShape;
import hems.input.data.table.GridTables;
import hems.input.data.table.Row;
import hems.input.fault.DataFault;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * The tables in a file. The format is told from the content, not from the file's name.
 *
 * @param separator of a text file
 * @param encodingIsGuessed the text is not Unicode, and the user has not said what it is
 */
public record DataDocument(
    List<DataTable> tables,
    Format format,
    Optional<Separator> separator,
    boolean encodingIsGuessed) {
  /** How the cells are written. */
  public enum Format {
    DELIMITED("delimited text"),
    WORKBOOK("a workbook"),
    JSON("JSON"),
    XML("XML"),
    RECORDS("EPW or NEM12");

    private final String noun;

    Format(String noun) {
      this.noun = noun;
    }

    public String noun() {
      return noun;
    }
  }

  /** Parses a whole file, or throws a {@link DataFault}. */
  public static DataDocument read(Path file, Dialect dialect) {
    DataDocument document = FileHead.read(file, dialect.member(), head -> parse(head, dialect));
    GridShape shape = dialect.shape();
    boolean grid = document.format == Format.DELIMITED || document.format == Format.WORKBOOK;
    if (!grid && (shape.headerRow().isPresent() || shape.seriesIn().isPresent())) {
      throw new DataFault(
          0,
          "`header_row` and `series_in` are for delimited text and workbooks, and this is "
              + document.format.noun);
    }
    if (document.tables.isEmpty()) {
      throw new DataFault(
          shape.headerRow().orElse(0),
          shape.headerRow().orElse(0) > 0
              ? "`header_row` names this line, which is empty or has no rows of numbers below it"
              : "the file has no rows of numbers");
    }
    document.tables.forEach(Tmy3::describe);
    NasaPower.describe(document.tables);
    return document;
  }

  /** Roughly the memory that the tables take. */
  public long bytes() {
    return tables.stream().mapToLong(DataTable::bytes).sum();
  }

  private static DataDocument parse(FileHead head, Dialect dialect) throws IOException {
    if (head.content().workbook()) {
      List<DataTable> tables =
          Spreadsheet.sheets(
              head.file(), (name, rows) -> GridTables.read(name, rows, dialect.shape()));
      return new DataDocument(tables, Format.WORKBOOK, Optional.empty(), false);
    }
    TextFile text = TextFile.of(head, dialect.encoding());
    boolean guessed = dialect.encoding().isEmpty() && Encodings.isGuess(text.encoding());
    try (BufferedReader reader = text.open()) {
      if (text.isXml()) {
        skipSpace(reader);
        return new DataDocument(
            unlessEmpty(XmlTables.read(reader)), Format.XML, Optional.empty(), guessed);
      }
      if (text.isJson()) {
        if (Oversize.isPossible(text)) {
          Oversize.checkJson(text);
        }
        return new DataDocument(JsonTables.read(reader), Format.JSON, Optional.empty(), guessed);
      }
      List<String> lines = text.firstLines();
      Optional<DataTable> records = records(text, lines, reader);
      if (records.isPresent()) {
        return new DataDocument(
            unlessEmpty(records.get()), Format.RECORDS, Optional.empty(), false);
      }
      Separator separator = dialect.separator().orElse(Separator.detect(lines));
      if (Oversize.isPossible(text)) {
        List<Row> first = lines.stream().map(separator::split).toList();
        Oversize.checkLines(
            text, GridTables.rowsPerLine(first), first.get(first.size() - 1).width());
      }
      List<DataTable> tables = GridTables.read("", TextRows.of(reader, separator), dialect.shape());
      return new DataDocument(tables, Format.DELIMITED, Optional.of(separator), guessed);
    }
  }

  /** These formats have commas, unless a spreadsheet has saved them again. */
  private static Optional<DataTable> records(
      TextFile text, List<String> lines, BufferedReader reader) throws IOException {
    for (Separator separator : List.of(Separator.COMMA, Separator.SEMICOLON, Separator.TAB)) {
      List<Row> top =
          lines.stream()
              .limit(3)
              .filter(line -> !line.startsWith("sep="))
              .map(separator::split)
              .toList();
      if (top.isEmpty()) {
        break;
      }
      Row first = top.get(0);
      if (Epw.begins(first)) {
        return Optional.of(Epw.read(TextRows.of(reader, separator)));
      }
      if (Nem12.begins(first, top.get(Math.min(1, top.size() - 1)))) {
        if (Oversize.isPossible(text)) {
          Oversize.checkCells(text, separator, Nem12.MOST_OTHER_CELLS);
        }
        return Optional.of(Nem12.read(TextRows.of(reader, separator)));
      }
    }
    return Optional.empty();
  }

  /** XML allows nothing before its declaration. */
  private static void skipSpace(BufferedReader reader) throws IOException {
    do {
      reader.mark(1);
    } while (Character.isWhitespace(reader.read()));
    reader.reset();
  }

  private static List<DataTable> unlessEmpty(DataTable table) {
    return table.rows() == 0 ? List.of() : List.of(table);
  }
}
