package hems.serve.work;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;

/** Named files, which are stored as one zip archive. A name is never a path of this computer. */
public record Bundle(SortedMap<String, byte[]> files) {
  public static Bundle of(Map<String, byte[]> files) {
    return new Bundle(Collections.unmodifiableSortedMap(new TreeMap<>(files)));
  }

  public static Bundle unzip(byte[] zip) {
    Map<String, byte[]> files = new TreeMap<>();
    try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(zip))) {
      for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
        files.put(entry.getName(), in.readAllBytes());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return of(files);
  }

  public List<String> names() {
    return List.copyOf(files.keySet());
  }

  public Optional<byte[]> find(String name) {
    return Optional.ofNullable(files.get(name));
  }

  /** The other's files replace those of the same name. */
  public Bundle with(Bundle other) {
    Map<String, byte[]> both = new TreeMap<>(files);
    both.putAll(other.files);
    return of(both);
  }

  public long bytes() {
    return files.values().stream().mapToLong(file -> file.length).sum();
  }

  public byte[] zip() {
    ByteArrayOutputStream zip = new ByteArrayOutputStream();
    try {
      write(zip, "", Deflater.BEST_SPEED);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return zip.toByteArray();
  }

  void write(OutputStream target, String prefix, int compression) throws IOException {
    try (ZipOutputStream out = new ZipOutputStream(target)) {
      out.setLevel(compression);
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        out.putNextEntry(new ZipEntry(prefix + file.getKey()));
        out.write(file.getValue());
      }
    }
  }
}
