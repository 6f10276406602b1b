package hems.study.batch;

import hems.input.Outline;
import hems.input.Overrides;
import hems.input.ScenarioReader;
import hems.input.Source;
import hems.input.fault.InputException;
import hems.input.reading.Reading;
import hems.scenario.origin.Origin;
import hems.study.Setting;
import hems.text.Lists;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;

/** Every variant of every scenario of a batch, in the order of the summary. */
public final class Jobs {
  private final List<Entry> scenarios;
  private final List<Setting> settings;
  private final Sweep sweep;
  private final ScenarioReader reader;

  /** A job's scenario, read with the batch's settings and then the job's own. */
  public record Input(Job job, List<Setting> settings, Reading reading) {}

  private record Entry(Source source, String name, String folder) {}

  /** The variants of one scenario, whose folders lie directly in the batch's. */
  public Jobs(Source source, List<Setting> settings, Sweep sweep, ScenarioReader reader) {
    this.reader = reader;
    this.scenarios = List.of(new Entry(source, source.defaultName(), ""));
    this.settings = settings;
    this.sweep = sweep;
  }

  /** The variants of each scenario under some paths, in a folder for each scenario. */
  public Jobs(List<Path> paths, List<Setting> settings, Sweep sweep, ScenarioReader reader) {
    this.reader = reader;
    this.settings = settings;
    this.sweep = sweep;
    List<Path> files = ScenarioFiles.find(paths, reader).scenarios();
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
    FolderNames folders = new FolderNames();
    scenarios = new ArrayList<>();
    for (String name : distinctNames(files, files.stream().map(reader::nameOf).toList())) {
      scenarios.add(new Entry(Source.file(files.get(scenarios.size())), name, folders.claim(name)));
    }
  }

  /** Scenarios that share a name are called by their paths from the folder that holds them all. */
  static List<String> distinctNames(List<Path> files, List<String> names) {
    Map<String, List<Path>> namesakes = new HashMap<>();
    for (int i = 0; i < files.size(); i++) {
      namesakes.computeIfAbsent(names.get(i), name -> new ArrayList<>()).add(files.get(i));
    }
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
    int size = scenarios.size() * sweep.size();
    return IntStream.range(0, size).filter(shard::holds).mapToObj(this::job).toList();
  }

  public Input read(Job job) {
    List<Setting> all = settings;
    for (Axis.Alternative alternative : sweep.alternatives(job.index())) {
      all = Lists.followedBy(all, alternative.settings());
    }
    return new Input(job, all, reader.read(sourceOf(job), overridesOf(job)));
  }

  public Outline outline(Job job) {
    return reader.outline(sourceOf(job), overridesOf(job));
  }

  private Source sourceOf(Job job) {
    return scenarios.get(job.index() / sweep.size()).source();
  }

  private Overrides overridesOf(Job job) {
    Overrides overrides = Setting.overrides(settings);
    for (Axis.Alternative alternative : sweep.alternatives(job.index())) {
      overrides = alternative.after(overrides);
    }
    return sweep.isBaseline(job.index()) ? overrides.buyingNothing() : overrides;
  }

  /** That of the first job; empty if it cannot be read. */
  String firstDay() {
    try {
      return read(job(0)).reading().scenario().time().start().toLocalDate().toString();
    } catch (InputException reportedByItsShard) {
      return "";
    }
  }

  /** An input's path from the first scenario, which is the same wherever the batch is copied. */
  String portableName(Path input) {
    Path first = scenarios.get(0).source() instanceof Source.File file ? file.path() : Path.of("-");
    return relative(commonFolder(List.of(first)), input);
  }

  /** Equal for two batches only if they have the same jobs in the same order. */
  String digest() {
    List<String> parts = new ArrayList<>(scenarios.stream().map(Entry::name).toList());
    scenarios.forEach(scenario -> parts.add(digest(scenario.source())));
    parts.add(sweep.toString());
    return Digest.of(parts);
  }

  private static String digest(Source source) {
    return source instanceof Source.File file
        ? Digest.of(file.path())
        : ((Source.Text) source).yaml();
  }

  private Job job(int index) {
    Entry scenario = scenarios.get(index / sweep.size());
    return sweep.job(index, scenario.name(), scenario.folder());
  }
}
