package hems.input.data.format;

import hems.input.data.table.DataFault;
import hems.input.data.table.FileLimits;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The first bytes of a file, which tell its kind and its encoding. */
final class FileHead {
  private static final int SIZE = 1 << 18;

  private final Path file;
  private final byte[] bytes;

  private FileHead(Path file, byte[] bytes) {
    this.file = file;
    this.bytes = bytes;
  }

  static FileHead of(Path file) throws IOException {
    FileLimits.checkSize(Files.size(file));
    if (!Files.isRegularFile(file)) {
      throw new DataFault(0, "this is not a file");
    }
    try (InputStream in = Files.newInputStream(file)) {
      FileHead head = new FileHead(file, in.readNBytes(SIZE));
      head.refuseOtherKinds();
      return head;
    }
  }

  static DataFault unreadable(@Nullable IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return new DataFault(0, "there is no such file");
    }
    if (cause == null || cause instanceof AccessDeniedException) {
      return new DataFault(0, "the file cannot be read; check its permissions");
    }
    return new DataFault(0, "the file cannot be read: " + cause.getMessage());
  }

  Path file() {
    return file;
  }

  boolean isWholeFile() {
    return bytes.length < SIZE;
  }

  boolean isZip() {
    return startsWith('P', 'K', 3, 4);
  }

  String text(Charset encoding) {
    return new String(bytes, encoding);
  }

  Charset encoding() {
    return Encodings.detect(bytes, isWholeFile());
  }

  private void refuseOtherKinds() {
    if (startsWith(0xd0, 0xcf, 0x11, 0xe0)) {
      throw new DataFault(
          0, "this is an old or password-protected Excel file; save it as plain .xlsx or as CSV");
    }
    if (startsWith(0x1f, 0x8b)) {
      throw new DataFault(0, "the file is compressed with gzip; unpack it first");
    }
    if (startsWith('%', 'P', 'D', 'F')) {
      throw new DataFault(0, "this is a PDF document; download the data as CSV, JSON or .xlsx");
    }
  }

  private boolean startsWith(int... signature) {
    return Encodings.startsWith(bytes, signature);
  }
}
