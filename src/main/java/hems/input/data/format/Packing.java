package hems.input.data.format;

import hems.input.data.cell.Names;
import hems.input.fault.DataFault;
import hems.input.fault.Limit;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Gives a file's content as a stream, whether it is plain, packed with gzip, or in a zip archive.
 */
final class Packing {
  /** What archives hold beside their data. */
  private static final String NOT_DATA =
      "(?i)(.*/)?(__MACOSX/.*|\\..*|readme.*|.*\\.(html?|pdf|xslt?|xsd|css|png))";

  interface Opener {
    InputStream open() throws IOException;
  }

  /**
   * @param size unpacked, as far as the file tells it
   */
  record Content(Opener opener, long size, boolean workbook) {}

  private Packing() {}

  static Content of(Path file, Optional<String> member) throws IOException {
    byte[] mark = mark(file);
    if (Encodings.startsWith(mark, 0x1f, 0x8b)) {
      return new Content(() -> gunzipped(file), Math.max(Files.size(file), gzipSize(file)), false);
    }
    Opener plain = () -> Files.newInputStream(file);
    if (!isZip(mark)) {
      return new Content(plain, Files.size(file), false);
    }
    List<? extends ZipEntry> entries = entries(file);
    if (isWorkbook(entries)) {
      return new Content(
          plain, entries.stream().mapToLong(entry -> Math.max(0, entry.getSize())).sum(), true);
    }
    ZipEntry entry = choose(data(entries), member);
    return new Content(() -> unzipped(file, entry), entry.getSize(), false);
  }

  /** A file that cannot be read counts as none here, and is reported when it is parsed. */
  static boolean holdsSeveral(Path file) {
    try {
      List<? extends ZipEntry> entries = isZip(mark(file)) ? entries(file) : List.of();
      return !isWorkbook(entries) && data(entries).size() > 1;
    } catch (IOException e) {
      return false;
    }
  }

  static boolean isZip(byte[] bytes) {
    return Encodings.startsWith(bytes, 'P', 'K', 3, 4);
  }

  private static byte[] mark(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return in.readNBytes(4);
    }
  }

  /** Its last four bytes, lowest first. */
  private static long gzipSize(Path file) throws IOException {
    try (SeekableByteChannel in = Files.newByteChannel(file)) {
      in.position(Math.max(0, in.size() - 4));
      long size =
          Integer.toUnsignedLong(
              Integer.reverseBytes(new DataInputStream(Channels.newInputStream(in)).readInt()));
      // Nothing packs better than 1,032 to 1, so a larger figure is the end of a broken download.
      return size / 1032 > in.size() ? 0 : size;
    }
  }

  /** Whether a library can open it by name. A file that was sent to the service is not. */
  static boolean isOnDisk(Path file) {
    return file.getFileSystem().equals(FileSystems.getDefault());
  }

  static ZipFile zip(Path file) throws IOException {
    Charset ofUnmarkedNames = StandardCharsets.ISO_8859_1;
    if (isOnDisk(file)) {
      return new ZipFile(file.toFile(), ofUnmarkedNames);
    }
    Path copy = Files.createTempFile("hems", ".zip");
    try {
      Files.write(copy, Files.readAllBytes(file));
      return new ZipFile(copy.toFile(), ZipFile.OPEN_READ | ZipFile.OPEN_DELETE, ofUnmarkedNames);
    } catch (IOException e) {
      Files.deleteIfExists(copy);
      throw e;
    }
  }

  private static List<? extends ZipEntry> entries(Path file) throws IOException {
    try (ZipFile zip = zip(file)) {
      return Collections.list(zip.entries());
    }
  }

  private static boolean isWorkbook(List<? extends ZipEntry> entries) {
    return entries.stream()
        .anyMatch(entry -> entry.getName().startsWith("xl/") && entry.getName().endsWith(".xml"));
  }

  private static List<ZipEntry> data(List<? extends ZipEntry> entries) {
    return entries.stream()
        .filter(entry -> !entry.isDirectory() && !entry.getName().matches(NOT_DATA))
        .map(ZipEntry.class::cast)
        .toList();
  }

  private static ZipEntry choose(List<ZipEntry> entries, Optional<String> member) {
    if (entries.isEmpty()
        || entries.stream()
            .anyMatch(entry -> entry.getName().matches("mimetype|xl/.*|Index/.*\\.iwa"))) {
      throw new DataFault(
          0, "this is neither an .xlsx workbook nor an archive of data; save it as .xlsx or CSV");
    }
    List<ZipEntry> named =
        member.isEmpty()
            ? entries
            : Names.bestMatches(
                entries,
                List.of(
                    entry -> entry.getName().equals(member.get()),
                    entry -> Names.contains(entry.getName(), member.get())));
    if (named.size() != 1) {
      throw new DataFault(
          0,
          "the archive has several files; choose one with `sheet`, by some words of its name, among "
              + Names.listed(entries.stream().map(ZipEntry::getName).toList()));
    }
    return named.get(0);
  }

  private static InputStream gunzipped(Path file) throws IOException {
    InputStream packed = Files.newInputStream(file);
    try {
      return new Bounded(new GZIPInputStream(packed, 1 << 16), packed);
    } catch (IOException e) {
      packed.close();
      throw e;
    }
  }

  private static InputStream unzipped(Path file, ZipEntry entry) throws IOException {
    ZipFile zip = zip(file);
    return new Bounded(zip.getInputStream(entry), zip);
  }

  /** Holds the content to the limit, whatever size the archive states. */
  private static final class Bounded extends FilterInputStream {
    private final Closeable source;
    private long count;

    Bounded(InputStream in, Closeable source) {
      super(in);
      this.source = source;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      int read = in.read(into, offset, length);
      count += Math.max(0, read);
      Limit.DATA_MEGABYTES.checkFile(count / 1e6);
      return read;
    }

    @Override
    public void close() throws IOException {
      try (source) {
        in.close();
      }
    }
  }
}
