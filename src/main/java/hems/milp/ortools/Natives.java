package hems.milp.ortools;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPSolver;
import com.sun.jna.Platform;
import hems.milp.SolverException;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/** Loads OR-Tools' native libraries, from a cache folder into which they are unpacked once. */
public final class Natives {
  private static final String JNI_LIBRARY = System.mapLibraryName("jniortools");

  /** Windows does not look for a library's dependencies beside it. */
  private static final List<String> WINDOWS_DEPENDENCIES =
      List.of(
          "zlib1",
          "bz2",
          "abseil_dll",
          "re2",
          "libutf8_validity",
          "libprotobuf",
          "highs",
          "libscip",
          "ortools");

  private static boolean loaded;

  private Natives() {}

  /** Does nothing after the first success. */
  public static synchronized void load() {
    if (loaded) {
      return;
    }
    try {
      if (!loadFromCache()) {
        Loader.loadNativeLibraries();
      }
      MPSolver.infinity(); // OR-Tools' loader hides its failures; a native call does not
      loaded = true;
    } catch (LinkageError | RuntimeException e) {
      throw new SolverException(
          "the solver's native libraries could not be loaded on "
              + Platform.RESOURCE_PREFIX
              + " ("
              + e.getMessage()
              + "). They need 64-bit Linux with glibc, macOS or Windows, and a folder from which"
              + " programs may run: name one in HEMS_CACHE.",
          e);
    }
  }

  private static boolean loadFromCache() {
    String folder = "ortools-" + Platform.RESOURCE_PREFIX + "/";
    URL library = Natives.class.getClassLoader().getResource(folder + JNI_LIBRARY);
    try {
      if (library == null || !(library.openConnection() instanceof JarURLConnection connection)) {
        return false;
      }
      String build = Long.toHexString(connection.getJarEntry().getCrc());
      Path home =
          cacheRoot().resolve("ortools-" + Platform.RESOURCE_PREFIX + "-" + build).toAbsolutePath();
      if (!Files.isDirectory(home)) {
        unpack(connection.getJarFile(), folder, home);
      }
      if (Platform.isWindows()) {
        WINDOWS_DEPENDENCIES.forEach(name -> System.load(home.resolve(name + ".dll").toString()));
      }
      System.load(home.resolve(JNI_LIBRARY).toString());
      return true;
    } catch (IOException | UnsatisfiedLinkError e) {
      return false; // without a usable cache, each start unpacks to a temporary folder
    }
  }

  /** Renames a finished folder into place, so that no process ever sees part of one. */
  private static void unpack(JarFile jar, String folder, Path home) throws IOException {
    Path staging =
        Files.createTempDirectory(Files.createDirectories(home.resolveSibling("")), "unpacking");
    try {
      for (JarEntry entry : Collections.list(jar.entries())) {
        if (entry.getName().startsWith(folder) && !entry.isDirectory()) {
          try (InputStream bytes = jar.getInputStream(entry)) {
            Files.copy(bytes, staging.resolve(Path.of(entry.getName()).getFileName()));
          }
        }
      }
      Files.move(staging, home, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      try (Stream<Path> files = Files.list(staging)) {
        for (Path file : files.toList()) {
          Files.delete(file);
        }
      }
      Files.delete(staging);
      if (!Files.isDirectory(home)) { // otherwise another process was first
        throw e;
      }
    }
  }

  private static Path cacheRoot() {
    return environmentPath("HEMS_CACHE")
        .orElseGet(
            () ->
                environmentPath("XDG_CACHE_HOME")
                    .or(() -> environmentPath("LOCALAPPDATA"))
                    .or(() -> environmentPath("HOME").map(home -> home.resolve(".cache")))
                    .orElseGet(() -> Path.of(System.getProperty("user.home"), ".cache"))
                    .resolve("hems"));
  }

  private static Optional<Path> environmentPath(String name) {
    return Optional.ofNullable(System.getenv(name)).filter(value -> !value.isBlank()).map(Path::of);
  }
}
