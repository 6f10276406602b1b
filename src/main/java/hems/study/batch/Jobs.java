package hems.study.batch;

import hems.input.ScenarioReader;
import hems.input.fault.InputException;
import hems.scenario.Origin;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Every variant of every scenario of a batch, in the order of the summary. */
public final class Jobs {
  private final List<Path> files;
  private final List<String> names;
  private final List<String> folders;
  private final Sweep sweep;

  public Jobs(List<Path> paths, Sweep sweep, ScenarioReader reader) {
    this.sweep = sweep;
    files = ScenarioFiles.find(paths, reader).scenarios();
    Origin first = Origin.of(paths.get(0).toString(), 0);
    if (files.isEmpty()) {
      throw new InputException(
          first, "no scenario here: expected .yaml, .yml or .json files that are not houses");
    }
    try {
      Sweep.requireWithinLimit((double) files.size() * sweep.size());
    } catch (IllegalArgumentException e) {
      throw new InputException(first, String.valueOf(e.getMessage()));
    }
    names = distinctNames(files, files.stream().map(reader::nameOf).toList());
    folders = names.stream().map(new FolderNames()::claim).toList();
  }

  /** Scenarios that share a name are called by their paths from the folder that holds them all. */
  private static List<String> distinctNames(List<Path> files, List<String> names) {
    Map<String, List<Path>> namesakes =
        IntStream.range(0, files.size())
            .boxed()
            .collect(
                Collectors.groupingBy(
                    names::get, Collectors.mapping(files::get, Collectors.toList())));
    Set<String> taken = new HashSet<>(names);
    List<String> distinct = new ArrayList<>();
    for (int i = 0; i < files.size(); i++) {
      List<Path> group = Objects.requireNonNull(namesakes.get(names.get(i)));
      String name = names.get(i);
      if (group.size() > 1) {
        String path = relative(commonFolder(group), files.get(i));
        name = path.replaceFirst("\\.[^./]*$", "");
        for (int n = 1; !taken.add(name); n++) {
          name = n == 1 ? path : path + "-" + n;
        }
      }
      distinct.add(name);
    }
    return distinct;
  }

  private static Path commonFolder(List<Path> files) {
    Path folder = Objects.requireNonNull(absolute(files.get(0)).getParent());
    for (Path file : files) {
      while (!absolute(file).startsWith(folder) && folder.getParent() != null) {
        folder = folder.getParent();
      }
    }
    return folder;
  }

  private static String relative(Path folder, Path file) {
    Path absolute = absolute(file);
    return ScenarioFiles.portable(
        Objects.equals(folder.getRoot(), absolute.getRoot())
            ? folder.relativize(absolute)
            : absolute);
  }

  private static Path absolute(Path file) {
    return file.toAbsolutePath().normalize();
  }

  public List<Job> in(Shard shard) {
    return IntStream.range(0, files.size() * sweep.size())
        .filter(shard::holds)
        .mapToObj(this::job)
        .toList();
  }

  Path fileOf(Job job) {
    return files.get(job.index() / sweep.size());
  }

  /** An input's path from the first scenario, which is the same wherever the batch is copied. */
  String portableName(Path input) {
    return relative(commonFolder(files.subList(0, 1)), input);
  }

  /** The same for two batches just if they have the same jobs in the same order. */
  String digest() {
    List<String> parts = new ArrayList<>(names);
    files.forEach(file -> parts.add(Digest.of(file)));
    parts.add(sweep.toString());
    return Digest.of(parts);
  }

  Job job(int index) {
    int file = index / sweep.size();
    Sweep.Variant variant = sweep.variant(index % sweep.size());
    String folder = folders.get(file) + (variant.folder().isEmpty() ? "" : "/" + variant.folder());
    return new Job(index, names.get(file), variant.settings(), folder);
  }
}
