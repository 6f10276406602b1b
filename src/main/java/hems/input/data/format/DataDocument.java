package hems.input.data.format;

import hems.input.data.table.DataTable;
import hems.input.data.table.GridReader;
import hems.input.data.table.Nem12;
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
 */
public record DataDocument(List<DataTable> tables, boolean isJson, Optional<Separator> separator) {
  private DataDocument(List<DataTable> tables) {
    this(tables, false, Optional.empty());
  }

  /** Parses a whole file, or throws a {@link DataFault}. */
  public static DataDocument read(Path file, Dialect dialect) {
    DataDocument document = FileHead.read(file, head -> parse(head, dialect));
    if (document.tables.isEmpty()) {
      throw new DataFault(0, "the file has no rows of numbers");
    }
    return document;
  }

  /** Roughly the memory that the tables take. */
  public long bytes() {
    return tables.stream().mapToLong(DataTable::bytes).sum();
  }

  private static DataDocument parse(FileHead head, Dialect dialect) throws IOException {
    if (head.isZip()) {
      return new DataDocument(Spreadsheet.tables(head.file()));
    }
    TextFile text = TextFile.of(head, dialect.encoding());
    try (BufferedReader reader = text.open()) {
      if (text.isJson()) {
        return new DataDocument(JsonTables.read(reader), true, Optional.empty());
      }
      List<String> lines = text.firstLines();
      if (Epw.begins(lines.get(0))) {
        return new DataDocument(List.of(Epw.read(TextRows.of(reader, Separator.COMMA))));
      }
      if (Nem12.begins(lines)) {
        DataTable table = Nem12.read(TextRows.of(reader, Separator.COMMA));
        return new DataDocument(table.rows() == 0 ? List.of() : List.of(table));
      }
      Separator separator = dialect.separator().orElse(Separator.detect(lines));
      text.refuseTooManyLines(separator.split(lines.get(lines.size() - 1)).width());
      Optional<DataTable> table = GridReader.read("", TextRows.of(reader, separator));
      return new DataDocument(table.stream().toList(), false, Optional.of(separator));
    }
  }
}
