package hems.input.data.format;

import hems.input.data.table.Row;
import hems.input.data.table.RowSource;
import hems.input.fault.DataFault;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.PushbackReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/** The rows of a text file. The caller closes the reader. */
final class TextRows implements RowSource {
  private final BufferedReader reader;
  private final Separator separator;
  private int lines;
  private @Nullable RowSource quoted;

  private TextRows(BufferedReader reader, Separator separator) {
    this.reader = reader;
    this.separator = separator;
  }

  static RowSource of(BufferedReader reader, Separator separator) {
    return new TextRows(reader, separator).withoutEmptyRows();
  }

  /** Lines are simply cut up to the first quotation mark, which is faster than the full grammar. */
  @Override
  public @Nullable Row next() {
    if (quoted != null) {
      return quoted.next();
    }
    try {
      String line = reader.readLine();
      if (line == null) {
        return null;
      }
      if (separator == Separator.SPACE || separator == Separator.NONE) {
        return separator.split(++lines, line);
      }
      if (line.indexOf('"') < 0) {
        return Row.cleaned(++lines, cut(line));
      }
      PushbackReader rest = new PushbackReader(reader, line.length() + 1);
      rest.unread((line + "\n").toCharArray());
      quoted = records(rest);
      return quoted.next();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private String[] cut(String line) {
    List<String> cells = new ArrayList<>();
    int from = 0;
    for (int to = line.indexOf(separator.character());
        to >= 0;
        to = line.indexOf(separator.character(), from)) {
      cells.add(line.substring(from, to));
      from = to + 1;
    }
    cells.add(line.substring(from));
    return cells.toArray(new String[0]);
  }

  /** Delimited text, whose quoted cells may span lines. */
  private RowSource records(Reader rest) throws IOException {
    CSVParser parser =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(separator.character())
            .setIgnoreEmptyLines(false)
            .setIgnoreSurroundingSpaces(true)
            .setTrailingData(true)
            .get()
            .parse(rest);
    Iterator<CSVRecord> records = parser.iterator();
    return () -> {
      int line = lines + (int) parser.getCurrentLineNumber() + 1;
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
