package hems.serve.work;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.Deflater;

/** A folder for the time of one piece of work. */
public final class Scratch implements AutoCloseable {
  private final Path folder;
  private final List<FileSystem> mounted = new ArrayList<>();

  Scratch(Path parent) throws IOException {
    folder = Files.createTempDirectory(parent, "plan");
  }

  /** A file system that holds these files and no others, so that no path leads out of it. */
  FileSystem mount(Bundle files, String prefix) throws IOException {
    Path zip = folder.resolve(mounted.size() + ".zip");
    files.write(
        new BufferedOutputStream(Files.newOutputStream(zip)), prefix, Deflater.NO_COMPRESSION);
    FileSystem system = FileSystems.newFileSystem(zip);
    mounted.add(system);
    return system;
  }

  Path results() {
    return folder.resolve("results");
  }

  @Override
  public void close() throws IOException {
    for (FileSystem system : mounted) {
      system.close();
    }
    remove(folder);
  }

  /** Removes a folder with all that it holds. */
  public static void remove(Path folder) throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      for (Path each : all.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(each);
      }
    }
  }
}
