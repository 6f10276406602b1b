package hems.input.data.format;

import hems.input.data.table.DataTable;
import hems.input.fault.Limit;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;

/**
 * Refuses a text that is past a limit before it is parsed. Counting line ends, commas and brackets
 * eight bytes at a time takes a small part of the time that parsing up to the limit would.
 */
final class Oversize {
  private static final int BLOCK = 1 << 16;
  private static final int LINES_BESIDE_ROWS = 1_000;
  private static final int FEWEST_RECORDS = 16;
  private static final long EACH_BYTE = 0x0101010101010101L;
  private static final long LOW_BITS = 0x7f * EACH_BYTE;

  /** The bit by which a square bracket differs from a curly one. */
  private static final long CURLY = 0x20 * EACH_BYTE;

  private final TextFile text;
  private final long[] words = new long[BLOCK / Long.BYTES];
  private long lines;
  private long commas;
  private long closings;
  private long commasInList;

  private Oversize(TextFile text) {
    this.text = text;
  }

  /** Whether the file is large enough to be past a limit. */
  static boolean isPossible(TextFile text) {
    return text.head().content().size() > Limit.DATA_ROWS.most();
  }

  static void checkLines(TextFile text, int rowsPerLine, int cellsPerLine) throws IOException {
    Oversize counts = new Oversize(text);
    counts.scan(
        () -> {
          counts.lines += counts.count(counts.lineEnd(), 0);
          DataTable.checkShape(
              (counts.lines - LINES_BESIDE_ROWS) * rowsPerLine, cellsPerLine / rowsPerLine);
        });
  }

  /** For a format in which each cell is a row, apart from so many in each line. */
  static void checkCells(TextFile text, Separator separator, int others) throws IOException {
    Oversize counts = new Oversize(text);
    counts.scan(
        () -> {
          counts.lines += counts.count(counts.lineEnd(), 0);
          counts.commas += counts.count(separator.character(), 0);
          DataTable.checkShape(counts.commas - counts.lines * others, 1);
        });
  }

  /**
   * Rows are records, which are taken to be like the first ones, or the values of one long list.
   */
  static void checkJson(TextFile text) throws IOException {
    Oversize counts = new Oversize(text);
    double recordsPerClosing = recordsPerClosing(text.start());
    counts.scan(
        () -> {
          int commas = counts.count(',', 0);
          int closings = counts.count('}', CURLY);
          counts.commas += commas;
          counts.closings += closings;
          counts.commasInList = closings > 0 ? 0 : counts.commasInList + commas;
          Limit.DATA_CELLS.checkFile((double) counts.commas);
          Limit.DATA_ROWS.checkFile(
              Math.max((double) counts.commasInList, (double) counts.closings * recordsPerClosing));
        });
  }

  /** Records are at the first depth at which many brackets close. */
  private static double recordsPerClosing(String start) {
    Map<Integer, Integer> byDepth = new TreeMap<>();
    int depth = 0;
    double all = 0;
    for (int i = 0; i < start.length(); i++) {
      char c = start.charAt(i);
      if (c == '{' || c == '[') {
        depth++;
      } else if (c == '}' || c == ']') {
        byDepth.merge(depth--, 1, Integer::sum);
        all++;
      }
    }
    return byDepth.values().stream().filter(count -> count >= FEWEST_RECORDS).findFirst().orElse(0)
        / Math.max(1, all);
  }

  private char lineEnd() {
    return text.start().indexOf('\n') < 0 ? '\r' : '\n';
  }

  private void scan(Runnable afterEachBlock) throws IOException {
    byte[] block = new byte[BLOCK];
    LongBuffer view = ByteBuffer.wrap(block).order(ByteOrder.nativeOrder()).asLongBuffer();
    try (InputStream in = text.head().open()) {
      for (int size = in.readNBytes(block, 0, BLOCK);
          size > 0;
          size = in.readNBytes(block, 0, BLOCK)) {
        Arrays.fill(block, size, BLOCK, (byte) 0);
        view.get(0, words);
        afterEachBlock.run();
      }
    }
  }

  /** The bytes of the block that are this character, once the given bits are set in them. */
  private int count(char character, long set) {
    long wanted = character * EACH_BYTE;
    long count = 0;
    for (long word : words) {
      long difference = (word | set) ^ wanted;
      long equal = ~(((difference & LOW_BITS) + LOW_BITS) | difference | LOW_BITS);
      count += ((equal >>> 7) * EACH_BYTE) >>> 56;
    }
    return (int) count;
  }
}
