package hems.input.data.format;

import hems.input.fault.DataFault;
import hems.input.fault.Limit;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/** The first bytes of a file's content, which tell its kind and its encoding. */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never handed out of this package.
record FileHead(Path file, Packing.Content content, byte[] bytes) {
  private static final int SIZE = 1 << 18;

  interface Parser<T> {
    T parse(FileHead head) throws IOException;
  }

  /** What a parser makes of a file. Every failure to read it is a {@link DataFault}. */
  static <T> T read(Path file, Optional<String> member, Parser<T> parser) {
    try {
      return parser.parse(of(file, member));
    } catch (IOException e) {
      throw unreadable(e);
    } catch (UncheckedIOException e) {
      throw unreadable(e.getCause());
    }
  }

  private static FileHead of(Path file, Optional<String> member) throws IOException {
    Limit.DATA_MEGABYTES.checkFile(Files.size(file) / 1e6);
    if (!Files.isRegularFile(file)) {
      throw new DataFault(0, "this is not a file");
    }
    Packing.Content content = Packing.of(file, member);
    Limit.DATA_MEGABYTES.checkFile(content.size() / 1e6);
    try (InputStream in = content.opener().open()) {
      byte[] bytes = in.readNBytes(SIZE);
      if (!content.workbook()) {
        refuseOtherKinds(bytes);
      }
      return new FileHead(file, content, bytes);
    }
  }

  private static DataFault unreadable(@Nullable IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return new DataFault(0, "there is no such file");
    }
    if (cause instanceof ZipException || cause instanceof EOFException) {
      return new DataFault(
          0,
          "the packed file is damaged, cut short or has a password; download it again, or unpack it");
    }
    if (cause == null || cause instanceof AccessDeniedException) {
      return new DataFault(0, "the file cannot be read; check its permissions");
    }
    return new DataFault(0, "the file cannot be read: " + cause.getMessage());
  }

  boolean isWholeFile() {
    return bytes.length < SIZE;
  }

  InputStream open() throws IOException {
    return content.opener().open();
  }

  private static void refuseOtherKinds(byte[] bytes) {
    if (Encodings.startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0)) {
      throw new DataFault(
          0, "this is an old or password-protected Excel file; save it as plain .xlsx or as CSV");
    }
    if (Encodings.startsWith(bytes, 0x1f, 0x8b) || Packing.isZip(bytes)) {
      throw new DataFault(0, "this holds a workbook or another packed file; unpack it first");
    }
    if (Encodings.startsWith(bytes, '%', 'P', 'D', 'F')) {
      throw new DataFault(0, "this is a PDF document; download the data as CSV, JSON or .xlsx");
    }
  }
}
