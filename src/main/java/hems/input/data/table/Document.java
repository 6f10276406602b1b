package hems.input.data.table;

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
public record Document(Format format, Optional<Separator> separator, List<Table> tables) {
  /** The kinds of file that are read. */
  public enum Format {
    TEXT,
    JSON,
    EPW,
    SPREADSHEET
  }

  /** Parses a whole file, or throws a {@link DataFault}. */
  public static Document read(Path file, Dialect dialect) {
    try {
      Document document = parse(FileHead.of(file), dialect);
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
    for (Table table : tables) {
      bytes += table.bytes();
    }
    return bytes;
  }

  private static Document parse(FileHead head, Dialect dialect) throws IOException {
    if (head.isZip()) {
      return new Document(Format.SPREADSHEET, Optional.empty(), Spreadsheet.tables(head.file()));
    }
    TextFile text = TextFile.of(head, dialect.encoding());
    try (Reader reader = text.open()) {
      if (text.isJson()) {
        return new Document(Format.JSON, Optional.empty(), JsonTables.read(reader));
      }
      List<String> lines = text.firstLines();
      if (Epw.begins(lines.get(0))) {
        Table table = Epw.read(TextRows.of(reader, Separator.COMMA));
        return new Document(Format.EPW, Optional.empty(), List.of(table));
      }
      if (Nem12.begins(lines)) {
        Table table = Nem12.read(TextRows.of(reader, Separator.COMMA));
        return new Document(
            Format.TEXT, Optional.empty(), table.rows() == 0 ? List.of() : List.of(table));
      }
      Separator separator = dialect.separator().orElse(Separator.detect(lines));
      Limits.checkLines(head.file(), separator.split(lines.get(lines.size() - 1)).width());
      Optional<Table> table = GridReader.read("", TextRows.of(reader, separator));
      return new Document(
          Format.TEXT, Optional.of(separator), table.isEmpty() ? List.of() : List.of(table.get()));
    }
  }
}
