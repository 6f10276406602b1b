package hems.input.keys;

import hems.scenario.Origin;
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

  /** Why a file cannot be read, with the name of a neighbour if that is much alike. */
  public static Optional<String> obstacle(Path file, Origin askedAt) {
    // A message that already begins with the file's name does not repeat it.
    boolean named = askedAt.line() == 0 && askedAt.file().equals(file.toString());
    String name = named ? "this" : file.toString().isEmpty() ? "." : file.toString();
    if (Files.isDirectory(file)) {
      return Optional.of(name + " is a folder, not a file");
    }
    if (!Files.exists(file)) {
      String hint = similar(file).map(other -> "; did you mean `" + other + "`?").orElse("");
      return Optional.of("there is no file " + (named ? "of this name" : name) + hint);
    }
    return Files.isReadable(file)
        ? Optional.empty()
        : Optional.of("there is no permission to read " + name);
  }

  /** The path without {@code ..} and {@code .}, unless a link makes that another file. */
  public static Path tidy(Path file) {
    Path tidy = file.normalize();
    try {
      return tidy.equals(file) || Files.isSameFile(file, tidy) ? tidy : file;
    } catch (IOException e) {
      return file;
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
