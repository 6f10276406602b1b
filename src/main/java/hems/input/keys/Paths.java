package hems.input.keys;

import hems.input.fault.InputException;
import hems.scenario.origin.Origin;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the files that a scenario names. */
public final class Paths {
  private static final int MOST_NEIGHBOURS = 2000;

  private Paths() {}

  /** Refuses a file that cannot be read, naming a neighbour if that is much alike. */
  public static void requireReadable(Path file, Origin askedAt) {
    // A message that already begins with the file's name does not repeat it.
    boolean named = askedAt.line() == 0 && askedAt.file().equals(file.toString());
    String name = named ? "this" : file.toString().isEmpty() ? "." : file.toString();
    if (Files.isDirectory(file)) {
      throw new InputException(askedAt, name + " is a folder, not a file");
    }
    if (!Files.exists(file)) {
      String hint = similar(file).map(other -> "; did you mean `" + other + "`?").orElse("");
      throw new InputException(
          askedAt, "there is no file " + (named ? "of this name" : name) + hint);
    }
    if (!Files.isReadable(file)) {
      throw new InputException(askedAt, "there is no permission to read " + name);
    }
  }

  /** The path without {@code ..} and {@code .}, unless a link makes that another file. */
  public static Path tidy(Path file) {
    return isSame(file, file.normalize()) ? file.normalize() : file;
  }

  public static boolean isSame(Path one, Path other) {
    try {
      return Files.isSameFile(one, other);
    } catch (IOException e) {
      return false;
    }
  }

  private static Optional<String> similar(Path file) {
    Path folder = file.toAbsolutePath().getParent();
    if (folder == null) {
      return Optional.empty();
    }
    try (Stream<Path> neighbours = Files.list(folder)) {
      List<String> names =
          neighbours
              .limit(MOST_NEIGHBOURS)
              .map(p -> String.valueOf(p.getFileName()))
              .sorted()
              .toList();
      return Spelling.nearest(String.valueOf(file.getFileName()), names);
    } catch (IOException | UncheckedIOException e) {
      return Optional.empty();
    }
  }
}
