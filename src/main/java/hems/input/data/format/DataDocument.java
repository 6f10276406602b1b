package hems.input.data.format;

import hems.input.data.table.DataFault;
import hems.input.data.table.DataTable;
import hems.input.data.table.FileLimits;
import hems.input.data.table.GridReader;
import hems.input.data.table.Nem12;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * The tables in a file. The format is told from the content, not from the file's name.
 *
 * @param separator of a text file
 */
public record DataDocument(Format format, Optional<Separator> separator, List<DataTable> tables) {
  /** The kinds of file that are read. */
  public enum Format {
    TEXT,
    JSON,
    EPW,
    SPREADSHEET
  }

  /** Parses a whole file, or throws a {@link DataFault}. */
  public static DataDocument read(Path file, Dialect dialect) {
    try {
      DataDocument document = parse(FileHead.of(file), dialect);
      if (document.tables.isEmpty()) {
        throw new DataFault(0, "the file has no rows of numbers");
      }
      return document;
    } catch (IOException e) {
      throw FileHead.unreadable(e);
    } catch (UncheckedIOException e) {
      throw FileHead.unreadable(e.getCause());
    }
  }

  /** Roughly the memory that the tables take. */
  public long bytes() {
    long bytes = 0;
    for (DataTable table : tables) {
      bytes += table.bytes();
    }
    return bytes;
  }

  private static DataDocument parse(FileHead head, Dialect dialect) throws IOException {
    if (head.isZip()) {
      return new DataDocument(
          Format.SPREADSHEET, Optional.empty(), Spreadsheet.tables(head.file()));
    }
    TextFile text = TextFile.of(head, dialect.encoding());
    try (Reader reader = text.open()) {
      if (text.isJson()) {
        return new DataDocument(Format.JSON, Optional.empty(), JsonTables.read(reader));
      }
      List<String> lines = text.firstLines();
      if (Epw.begins(lines.get(0))) {
        DataTable table = Epw.read(TextRows.of(reader, Separator.COMMA));
        return new DataDocument(Format.EPW, Optional.empty(), List.of(table));
      }
      if (Nem12.begins(lines)) {
        DataTable table = Nem12.read(TextRows.of(reader, Separator.COMMA));
        return new DataDocument(
            Format.TEXT, Optional.empty(), table.rows() == 0 ? List.of() : List.of(table));
      }
      Separator separator = dialect.separator().orElse(Separator.detect(lines));
      FileLimits.checkLines(head.file(), separator.split(lines.get(lines.size() - 1)).width());
      Optional<DataTable> table = GridReader.read("", TextRows.of(reader, separator));
      return new DataDocument(
          Format.TEXT, Optional.of(separator), table.isEmpty() ? List.of() : List.of(table.get()));
    }
  }
}
