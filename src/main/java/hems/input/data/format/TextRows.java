package hems.input.data.format;

import hems.input.data.table.DataFault;
import hems.input.data.table.Row;
import hems.input.data.table.RowSource;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Iterator;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/** The rows of a text file. The caller closes the reader. */
abstract class TextRows implements RowSource {
  static RowSource of(Reader reader, Separator separator) throws IOException {
    return separator == Separator.SPACE || separator == Separator.NONE
        ? new Lines(reader, separator)
        : new Records(reader, separator);
  }

  abstract @Nullable Row nextOrEmpty();

  @Override
  public @Nullable Row next() {
    Row row = nextOrEmpty();
    while (row != null && row.width() == 0) {
      row = nextOrEmpty();
    }
    return row;
  }

  /** Delimited text, whose quoted cells may span lines. */
  private static final class Records extends TextRows {
    private final CSVParser parser;
    private final Iterator<CSVRecord> records;

    Records(Reader reader, Separator separator) throws IOException {
      parser =
          CSVFormat.DEFAULT
              .builder()
              .setDelimiter(separator.character())
              .setIgnoreEmptyLines(false)
              .setIgnoreSurroundingSpaces(true)
              .setTrailingData(true)
              .get()
              .parse(reader);
      records = parser.iterator();
    }

    @Override
    @Nullable Row nextOrEmpty() {
      int line = (int) parser.getCurrentLineNumber() + 1;
      try {
        return records.hasNext() ? Row.cleaned(line, records.next().values()) : null;
      } catch (UncheckedIOException e) {
        if (e.getCause() instanceof CSVException) {
          throw new DataFault(line, "a quotation mark opens a cell here, and none closes it");
        }
        throw e;
      }
    }
  }

  private static final class Lines extends TextRows {
    private final BufferedReader reader;
    private final Separator separator;
    private int number;

    Lines(Reader reader, Separator separator) {
      this.reader = new BufferedReader(reader);
      this.separator = separator;
    }

    @Override
    @Nullable Row nextOrEmpty() {
      try {
        String line = reader.readLine();
        return line == null ? null : separator.split(++number, line);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
