package hems.input.data.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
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
    Limits.checkSize(Files.size(file));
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

  /** By the byte-order mark or the pattern of zero bytes; else UTF-8 if valid, else Windows. */
  Charset encoding() {
    if (startsWith(0xff, 0xfe, 0, 0)) {
      return Charset.forName("UTF-32LE");
    }
    if (startsWith(0, 0, 0xfe, 0xff)) {
      return Charset.forName("UTF-32BE");
    }
    if (startsWith(0xff, 0xfe) || isMostlyZeroAt(1)) {
      return StandardCharsets.UTF_16LE;
    }
    if (startsWith(0xfe, 0xff) || isMostlyZeroAt(0)) {
      return StandardCharsets.UTF_16BE;
    }
    boolean invalid =
        StandardCharsets.UTF_8
            .newDecoder()
            .decode(ByteBuffer.wrap(bytes), CharBuffer.allocate(bytes.length), isWholeFile())
            .isError();
    return invalid && !startsWith(0xef, 0xbb, 0xbf)
        ? Charset.forName("windows-1252")
        : StandardCharsets.UTF_8;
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

  private boolean isMostlyZeroAt(int parity) {
    int looked = Math.min(bytes.length, 400);
    int zeros = 0;
    for (int i = parity; i < looked; i += 2) {
      zeros += bytes[i] == 0 ? 1 : 0;
    }
    return zeros > looked / 4;
  }

  private boolean startsWith(int... signature) {
    for (int i = 0; i < signature.length; i++) {
      if (i >= bytes.length || (bytes[i] & 0xff) != signature[i]) {
        return false;
      }
    }
    return true;
  }
}
