package hems.input.data.format;

import hems.input.fault.DataFault;
import hems.input.fault.Limit;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The first bytes of a file, which tell its kind and its encoding. */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never handed out of this package.
record FileHead(Path file, byte[] bytes) {
  private static final int SIZE = 1 << 18;

  interface Parser<T> {
    T parse(FileHead head) throws IOException;
  }

  /** What a parser makes of a file. Every failure to read it is a {@link DataFault}. */
  static <T> T read(Path file, Parser<T> parser) {
    try {
      return parser.parse(of(file));
    } catch (IOException e) {
      throw unreadable(e);
    } catch (UncheckedIOException e) {
      throw unreadable(e.getCause());
    }
  }

  private static FileHead of(Path file) throws IOException {
    Limit.DATA_MEGABYTES.checkFile(Files.size(file) / 1e6);
    if (!Files.isRegularFile(file)) {
      throw new DataFault(0, "this is not a file");
    }
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(SIZE);
      refuseOtherKinds(bytes);
      return new FileHead(file, bytes);
    }
  }

  private static DataFault unreadable(@Nullable IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return new DataFault(0, "there is no such file");
    }
    if (cause == null || cause instanceof AccessDeniedException) {
      return new DataFault(0, "the file cannot be read; check its permissions");
    }
    return new DataFault(0, "the file cannot be read: " + cause.getMessage());
  }

  boolean isWholeFile() {
    return bytes.length < SIZE;
  }

  boolean isZip() {
    return Encodings.startsWith(bytes, 'P', 'K', 3, 4);
  }

  private static void refuseOtherKinds(byte[] bytes) {
    if (Encodings.startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0)) {
      throw new DataFault(
          0, "this is an old or password-protected Excel file; save it as plain .xlsx or as CSV");
    }
    if (Encodings.startsWith(bytes, 0x1f, 0x8b)) {
      throw new DataFault(0, "the file is compressed with gzip; unpack it first");
    }
    if (Encodings.startsWith(bytes, '%', 'P', 'D', 'F')) {
      throw new DataFault(0, "this is a PDF document; download the data as CSV, JSON or .xlsx");
    }
  }
}
