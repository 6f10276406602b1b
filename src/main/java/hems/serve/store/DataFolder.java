package hems.serve.store;

import hems.serve.work.Scratch;
import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Optional;

/** Where the service keeps its database and does its work. */
public record DataFolder(Path path) {
  private static final String NATIVE_FOLDER = "org.sqlite.tmpdir";

  /** The same from any working folder, so that {@code --add-user} meets the running service. */
  public static DataFolder byDefault() {
    Path root =
        variable("XDG_DATA_HOME")
            .or(() -> variable("APPDATA"))
            .orElseGet(
                () ->
                    variable("HOME")
                        .orElse(Path.of(System.getProperty("user.home")))
                        .resolve(".local/share"));
    return new DataFolder(root.resolve("hems"));
  }

  private static Optional<Path> variable(String name) {
    return Optional.ofNullable(System.getenv(name)).filter(value -> !value.isBlank()).map(Path::of);
  }

  public Path scratch() {
    return path.resolve("hems-scratch");
  }

  /** Only the owner of a new database may read it. */
  public Database open() {
    Path file = path.resolve("hems.db");
    try {
      makeFolders();
      if (Files.notExists(file)) {
        keepPrivate(
            Files.write(file, new byte[0], StandardOpenOption.CREATE, StandardOpenOption.APPEND),
            "rw-------");
      }
    } catch (IOException e) {
      throw unusable(e);
    }
    // SQLite unpacks its library at each start, and a killed service would leave that in /tmp.
    if (System.getProperty(NATIVE_FOLDER) == null) {
      System.setProperty(NATIVE_FOLDER, scratch().toString());
    }
    return Database.open(file);
  }

  /** Keeps other services out until it is closed, and clears away what a killed one left. */
  public Closeable occupy() {
    try {
      makeFolders();
      FileChannel lock =
          FileChannel.open(
              path.resolve("hems.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      if (lock.tryLock() == null) {
        lock.close();
        throw new StoreException(
            "another `hems serve` is using " + path + "; stop it, or name another --data");
      }
      Scratch.remove(scratch());
      makeFolders();
      return lock;
    } catch (IOException e) {
      throw unusable(e);
    }
  }

  private void makeFolders() throws IOException {
    keepPrivate(Files.createDirectories(scratch()), "rwx------");
  }

  private static void keepPrivate(Path file, String permissions) throws IOException {
    if (file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      Files.setPosixFilePermissions(file, PosixFilePermissions.fromString(permissions));
    }
  }

  private StoreException unusable(IOException cause) {
    return new StoreException(
        "--data needs a folder that can be written, which " + path + " is not", cause);
  }
}
