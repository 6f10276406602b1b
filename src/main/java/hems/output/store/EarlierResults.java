package hems.output.store;

import hems.output.files.OutputException;
import hems.output.files.Staging;
import hems.output.format.Content;
import hems.output.format.Words;
import hems.scenario.origin.Diagnostic;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * The results that a folder holds before a command writes to it. Its files tell which kind they
 * are; once it has held several kinds, a hidden file says which wrote each file last.
 */
public record EarlierResults(Path folder) {
  private static final String OWNERS = ".hems-owners";

  /**
   * Copies each other kind of result that {@code next} would damage into a subfolder, and says so.
   */
  public List<Diagnostic> makeWayFor(ResultKind next) {
    try {
      Map<String, ResultKind> owners = owners();
      if (owners.values().stream().allMatch(next::equals)
          && !Files.exists(folder.resolve(OWNERS))) {
        return List.of();
      }
      List<String> taken = next.files(folder);
      List<Diagnostic> warnings = new ArrayList<>();
      for (ResultKind other : ResultKind.values()) {
        List<String> its =
            owners.keySet().stream().filter(file -> owners.get(file) == other).toList();
        List<String> lost = its.stream().filter(taken::contains).toList();
        if (other != next && !lost.isEmpty()) {
          warnings.add(
              Diagnostic.of(
                  "%s holds the results of a %s, and this replaces %s; a copy is kept in %s, and --out names another folder"
                      .formatted(
                          folder,
                          other.label().replace('-', ' '),
                          String.join(", ", Words.atMost(2, lost)),
                          keep(other, its))));
        }
      }
      taken.forEach(file -> owners.put(file, next));
      String lines =
          owners.entrySet().stream()
              .map(file -> file.getKey() + "=" + file.getValue() + "\n")
              .collect(Collectors.joining());
      Staging.write(folder.resolve(OWNERS), Content.of(lines));
      return warnings;
    } catch (IOException e) {
      throw new OutputException(folder, e);
    }
  }

  private Map<String, ResultKind> owners() throws IOException {
    Map<String, ResultKind> owners = new TreeMap<>();
    List<String> noted =
        Files.exists(folder.resolve(OWNERS))
            ? Files.readAllLines(folder.resolve(OWNERS))
            : List.of();
    for (ResultKind kind : ResultKind.values()) {
      boolean isHere = kind.isIn(folder);
      for (String file : kind.files(folder)) {
        if (noted.contains(file + "=" + kind)) {
          owners.put(file, kind);
        } else if (isHere && noted.stream().noneMatch(line -> line.startsWith(file + "="))) {
          owners.putIfAbsent(file, kind);
        }
      }
    }
    owners.keySet().removeIf(file -> !Files.isRegularFile(folder.resolve(file)));
    return owners;
  }

  /** An older copy of the same kind gives way, as that result would have to the newer one. */
  private Path keep(ResultKind kind, List<String> files) {
    Path copy = folder.resolve("earlier-" + kind.label());
    try (Staging staging = new Staging(copy)) {
      for (String file : files) {
        staging.add(
            file,
            out -> {
              try (Reader in =
                  new InputStreamReader(
                      Files.newInputStream(folder.resolve(file)), StandardCharsets.UTF_8)) {
                in.transferTo(out);
              }
            });
      }
      staging.commit(kind.files(copy));
    }
    return copy;
  }
}
