package hems.input.data.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** How large a data file may be. Ten years of minute data are 5.3 million rows. */
public final class FileLimits {
  static final long BYTES = 2_000_000_000L;
  static final int ROWS = 20_000_000;
  public static final int COLUMNS = 2_000;
  private static final long CELLS = 200_000_000L;
  private static final int LINES = ROWS + 1_000;

  private FileLimits() {}

  public static void checkSize(long bytes) {
    if (bytes > BYTES) {
      throw beyond(BYTES / 1_000_000, "MB");
    }
  }

  public static void checkShape(long rows, int columns) {
    if (rows > ROWS) {
      throw beyond(ROWS, "rows");
    }
    if (columns > COLUMNS) {
      throw beyond(COLUMNS, "columns");
    }
    if (rows * columns > CELLS) {
      throw beyond(CELLS, "cells");
    }
  }

  /** Counting line ends takes a small part of the time that parsing up to the limit would. */
  public static void checkLines(Path file, int columns) throws IOException {
    if (Files.size(file) <= ROWS) {
      return;
    }
    long lines = 0;
    byte[] block = new byte[1 << 16];
    try (InputStream in = Files.newInputStream(file)) {
      for (int size = in.read(block); size > 0 && lines <= LINES; size = in.read(block)) {
        for (int i = 0; i < size; i++) {
          lines += block[i] == '\n' ? 1 : 0;
        }
      }
    }
    checkShape(lines - (LINES - ROWS), columns);
  }

  private static DataFault beyond(long limit, String what) {
    return new DataFault(
        0,
        String.format(
            Locale.ROOT,
            "the file is beyond the limit of %,d %s; export a shorter period or fewer columns",
            limit,
            what));
  }
}
