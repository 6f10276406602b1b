package hems.input.data.format;

import hems.input.data.table.DataTable;
import hems.input.fault.DataFault;
import hems.input.fault.Limit;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;

/**
 * A file known to hold text.
 *
 * @param start the first part of that text
 */
record TextFile(FileHead head, Charset encoding, String start) {
  private static final int FIRST_LINES = 200;
  private static final int LINES_BESIDE_ROWS = 1_000;
  private static final char BYTE_ORDER_MARK = '\ufeff';

  static TextFile of(FileHead head, Optional<Charset> given) {
    Charset encoding = given.orElse(Encodings.detect(head.bytes(), head.isWholeFile()));
    String start = new String(head.bytes(), encoding).replace(BYTE_ORDER_MARK, ' ').stripLeading();
    if (start.isEmpty()) {
      throw new DataFault(0, "the file is empty");
    }
    if (start.length() - start.replace("\0", "").length() > start.length() / 8
        || start.indexOf('\1') >= 0) {
      throw new DataFault(
          0, "the file is not text in " + encoding + "; if it is text, give its `encoding`");
    }
    if (start.startsWith("<") && start.contains("</")) {
      throw new DataFault(
          0, "this is XML or a web page; download the data as CSV, JSON or .xlsx instead");
    }
    if (start.startsWith("```json")) {
      throw new DataFault(1, "the JSON stands in a code fence; remove the lines with ```");
    }
    return new TextFile(head, encoding, start);
  }

  boolean isJson() {
    if (start.startsWith("[")) {
      String inside = start.substring(1).stripLeading();
      return inside.isEmpty() || "[]{\"-0123456789".indexOf(inside.charAt(0)) >= 0;
    }
    boolean comment = start.startsWith("//") || start.startsWith("/*");
    return start.startsWith("{") || (comment && start.contains("\":"));
  }

  /** The first whole lines that are not blank; there is at least one. */
  List<String> firstLines() {
    List<String> lines =
        start.lines().filter(line -> !line.isBlank()).limit(FIRST_LINES + 1).toList();
    if (lines.size() > FIRST_LINES) {
      return lines.subList(0, FIRST_LINES);
    }
    if (!head.isWholeFile() && lines.size() == 1) {
      throw new DataFault(1, "this line is too long for a row of a table");
    }
    return head.isWholeFile() ? lines : lines.subList(0, lines.size() - 1);
  }

  BufferedReader open() throws IOException {
    BufferedReader reader =
        new BufferedReader(new InputStreamReader(Files.newInputStream(head.file()), encoding));
    reader.mark(1);
    if (reader.read() != BYTE_ORDER_MARK) {
      reader.reset();
    }
    return reader;
  }

  /** Counting line ends takes a small part of the time that parsing up to the limit would. */
  void refuseTooManyLines(int columns) throws IOException {
    if (Files.size(head.file()) <= Limit.DATA_ROWS.most()) {
      return;
    }
    long rows = -LINES_BESIDE_ROWS;
    byte[] block = new byte[1 << 16];
    try (InputStream in = Files.newInputStream(head.file())) {
      for (int size = in.read(block); size > 0; size = in.read(block)) {
        for (int i = 0; i < size; i++) {
          rows += block[i] == '\n' ? 1 : 0;
        }
        DataTable.checkShape(rows, columns);
      }
    }
  }
}
