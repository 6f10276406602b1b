package hems.study.batch;

import hems.input.ScenarioReader;
import hems.input.fault.InputException;
import hems.scenario.origin.Diagnostic;
import hems.scenario.origin.Origin;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The scenario files under some paths, in a fixed order, and apart from them the houses: files that
 * another one builds on, and those in a folder named {@code houses}.
 */
public record ScenarioFiles(List<Path> scenarios, List<Path> houses) {
  private static final Pattern YAML = Pattern.compile("(?i).*\\.ya?ml");
  private static final Pattern JSON = Pattern.compile("(?i).*\\.json");
  private static final Pattern SCENARIO_KEY = Pattern.compile("\"(grid|house|devices)\"\\s*:");
  private static final int MAX_JSON_BYTES = 8 << 20;
  private static final String HOUSES = "houses";

  public static ScenarioFiles find(List<Path> paths, ScenarioReader reader) {
    List<Diagnostic> missing =
        paths.stream()
            .filter(path -> !Files.exists(path))
            .map(path -> new Diagnostic(Origin.of(path.toString(), 0), "no such file or folder"))
            .toList();
    if (!missing.isEmpty()) {
      throw new InputException(missing);
    }
    Map<Path, Path> files = new LinkedHashMap<>();
    Set<Path> houses = new HashSet<>();
    for (Path path : paths) {
      for (Path file : Files.isDirectory(path) ? under(path) : List.of(path)) {
        files.putIfAbsent(identity(file), file.normalize());
        if (isInHousesFolder(path, file)) {
          houses.add(identity(file));
        }
      }
    }
    files.values().forEach(file -> houses.addAll(housesOf(file, reader)));
    Map<Boolean, List<Path>> byKind =
        files.values().stream()
            .collect(Collectors.partitioningBy(file -> houses.contains(identity(file))));
    return new ScenarioFiles(
        byKind.getOrDefault(false, List.of()), byKind.getOrDefault(true, List.of()));
  }

  /** Files that name each other in a circle stay scenarios, so that the mistake is reported. */
  private static Set<Path> housesOf(Path file, ScenarioReader reader) {
    Set<Path> chain = new HashSet<>();
    Optional<Path> house = reader.houseOf(file);
    while (house.isPresent() && chain.add(identity(house.get()))) {
      house = reader.houseOf(house.get());
    }
    return chain.contains(identity(file)) ? Set.of() : chain;
  }

  private static boolean isInHousesFolder(Path root, Path file) {
    Path top = root.toAbsolutePath().normalize();
    top = Files.isDirectory(root) ? top : top.getParent();
    for (Path folder = file.toAbsolutePath().normalize().getParent();
        folder != null && folder.startsWith(top);
        folder = folder.getParent()) {
      if (folder.endsWith(HOUSES)) {
        return true;
      }
    }
    return false;
  }

  private static Path identity(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException missing) {
      return file.toAbsolutePath().normalize();
    }
  }

  /** A path as it reads on every system. */
  static String portable(Path path) {
    return path.toString().replace(File.separatorChar, '/');
  }

  private static List<Path> under(Path root) {
    Finder finder = new Finder(root);
    try {
      Files.walkFileTree(root, EnumSet.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, finder);
    } catch (IOException e) {
      throw new InputException(Origin.of(root.toString(), 0), "cannot read " + e.getMessage());
    }
    finder.files.sort(Comparator.comparing(ScenarioFiles::portable));
    return finder.files;
  }

  private static final class Finder extends SimpleFileVisitor<Path> {
    private final List<Path> files = new ArrayList<>();
    private final Path root;

    Finder(Path root) {
      this.root = root;
    }

    @Override
    public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
      return folder.equals(root) || !isHidden(folder)
          ? FileVisitResult.CONTINUE
          : FileVisitResult.SKIP_SUBTREE;
    }

    @Override
    public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) throws IOException {
      String name = String.valueOf(file.getFileName());
      if (!isHidden(file)
          && !attributes.isOther()
          && (YAML.matcher(name).matches()
              || (JSON.matcher(name).matches() && isJsonScenario(file, attributes)))) {
        files.add(file);
      }
      return FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFileFailed(Path file, IOException failure) throws IOException {
      if (failure instanceof FileSystemLoopException || isHidden(file)) {
        return FileVisitResult.CONTINUE;
      }
      throw failure;
    }

    private static boolean isHidden(Path path) {
      return String.valueOf(path.getFileName()).startsWith(".");
    }

    /** Prices and forecasts come as JSON too. */
    private static boolean isJsonScenario(Path file, BasicFileAttributes attributes)
        throws IOException {
      return attributes.isRegularFile()
          && attributes.size() <= MAX_JSON_BYTES
          && SCENARIO_KEY
              .matcher(Files.readString(file, StandardCharsets.ISO_8859_1).replace("\0", ""))
              .find();
    }
  }
}
