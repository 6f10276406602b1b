package hems.output.files;

import hems.output.format.Content;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Replaces files in one folder together. All are written under temporary names first and then
 * renamed, so a full disk or Ctrl-C leaves either the earlier files or the new ones.
 */
public final class Staging implements AutoCloseable {
  private static final Pattern TEMPORARY = Pattern.compile("\\.hems-(\\d{1,18})-\\d+\\.tmp");
  private static final AtomicLong SERIAL = new AtomicLong();

  /** The temporary files of all threads. Its lock also keeps renaming and shutdown apart. */
  private static final Set<Path> UNFINISHED = new HashSet<>();

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(Staging::abandonAll));
  }

  private static boolean shuttingDown;

  private final Path folder;
  private final Map<Path, Path> temporaryOf = new LinkedHashMap<>();

  public Staging(Path folder) {
    this.folder = folder;
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      removeLeftovers();
    } catch (IOException e) {
      throw new OutputException(folder, e);
    }
  }

  /** Makes the folder and proves that it can be written, before any long work. */
  public static void requireWritable(Path folder) {
    try (Staging probe = new Staging(folder)) {
      probe.open(folder).close();
    } catch (IOException e) {
      throw new OutputException(folder, e);
    }
  }

  public static void write(Path file, Content content) {
    try (Staging staging = new Staging(file.resolveSibling(""))) {
      staging.add(String.valueOf(file.getFileName()), content);
      staging.commit(List.of());
    }
  }

  public void add(String name, Content content) {
    Path target = folder.resolve(name);
    try (Writer out = open(target)) {
      if (Files.exists(target) && !Files.isRegularFile(target)) {
        throw new IOException("it is not an ordinary file");
      }
      content.writeTo(out);
    } catch (IOException e) {
      throw new OutputException(target, e);
    }
  }

  /**
   * Puts the files in place, in the order of adding, and deletes those of {@code owned} not added.
   */
  public void commit(Collection<String> owned) {
    synchronized (UNFINISHED) {
      haltIfShuttingDown();
      try {
        for (Map.Entry<Path, Path> file : temporaryOf.entrySet()) {
          Files.move(file.getValue(), file.getKey(), StandardCopyOption.ATOMIC_MOVE);
        }
        for (String name : owned) {
          Path stale = folder.resolve(name);
          if (!temporaryOf.containsKey(stale) && Files.isRegularFile(stale)) {
            Files.deleteIfExists(stale);
          }
        }
      } catch (IOException e) {
        throw new OutputException(folder, e);
      }
    }
  }

  @Override
  public void close() {
    synchronized (UNFINISHED) {
      for (Path temporary : temporaryOf.values()) {
        discard(temporary);
        UNFINISHED.remove(temporary);
      }
    }
  }

  private Writer open(Path target) throws IOException {
    long process = ProcessHandle.current().pid();
    Path temporary = folder.resolve(".hems-" + process + "-" + SERIAL.incrementAndGet() + ".tmp");
    synchronized (UNFINISHED) {
      haltIfShuttingDown();
      UNFINISHED.add(temporary);
      temporaryOf.put(target, temporary);
      return Files.newBufferedWriter(temporary, StandardCharsets.UTF_8);
    }
  }

  /** A process that was killed outright could not tidy up. */
  private void removeLeftovers() throws IOException {
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
      for (Path file : files) {
        Matcher name = TEMPORARY.matcher(String.valueOf(file.getFileName()));
        if (name.matches() && ProcessHandle.of(Long.parseLong(name.group(1))).isEmpty()) {
          discard(file);
        }
      }
    }
  }

  private static void haltIfShuttingDown() {
    while (shuttingDown) {
      LockSupport.park();
    }
  }

  private static void abandonAll() {
    synchronized (UNFINISHED) {
      shuttingDown = true;
      UNFINISHED.forEach(Staging::discard);
    }
  }

  /** A file that will not go is left for the next run. */
  private static void discard(Path temporary) {
    temporary.toFile().delete();
  }
}
