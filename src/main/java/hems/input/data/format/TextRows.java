package hems.input.data.format;

import hems.input.data.table.Row;
import hems.input.data.table.RowSource;
import hems.input.fault.DataFault;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** The rows of a text file. The caller closes the reader. */
final class TextRows {
  private TextRows() {}

  static RowSource of(BufferedReader reader, Separator separator) throws IOException {
    if (separator != Separator.SPACE && separator != Separator.NONE) {
      return records(reader, separator).withoutEmptyRows();
    }
    Iterator<String> lines = reader.lines().iterator();
    AtomicInteger number = new AtomicInteger();
    RowSource rows =
        () -> lines.hasNext() ? separator.split(number.incrementAndGet(), lines.next()) : null;
    return rows.withoutEmptyRows();
  }

  /** Delimited text, whose quoted cells may span lines. */
  private static RowSource records(BufferedReader reader, Separator separator) throws IOException {
    CSVParser parser =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(separator.character())
            .setIgnoreEmptyLines(false)
            .setIgnoreSurroundingSpaces(true)
            .setTrailingData(true)
            .get()
            .parse(reader);
    Iterator<CSVRecord> records = parser.iterator();
    return () -> {
      int line = (int) parser.getCurrentLineNumber() + 1;
      try {
        return records.hasNext() ? Row.cleaned(line, records.next().values()) : null;
      } catch (UncheckedIOException e) {
        if (e.getCause() instanceof CSVException) {
          throw new DataFault(line, "a quotation mark opens a cell here, and none closes it");
        }
        throw e;
      }
    };
  }
}
