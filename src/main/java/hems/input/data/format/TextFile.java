package hems.input.data.format;

import hems.input.data.grammar.XmlTables;
import hems.input.fault.DataFault;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;

/**
 * A file known to hold text.
 *
 * @param start the first part of that text
 */
record TextFile(FileHead head, Charset encoding, String start) {
  private static final int FIRST_LINES = 200;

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
    if (start.regionMatches(true, 0, "<!doctype html", 0, 14)
        || start.regionMatches(true, 0, "<html", 0, 5)) {
      throw XmlTables.unknownKind();
    }
    if (start.startsWith("```json")) {
      throw new DataFault(1, "the JSON stands in a code fence; remove the lines with ```");
    }
    return new TextFile(head, encoding, start);
  }

  boolean isXml() {
    return start.startsWith("<") && (start.contains("</") || start.startsWith("<?xml"));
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
    BufferedReader reader = new BufferedReader(new InputStreamReader(head.open(), encoding));
    reader.mark(1);
    if (reader.read() != BYTE_ORDER_MARK) {
      reader.reset();
    }
    return reader;
  }
}
