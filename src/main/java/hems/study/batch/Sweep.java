package hems.study.batch;

import hems.study.Setting;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Every combination of the alternatives of some axes. The last axis changes fastest. */
public final class Sweep {
  /** The most runs in one batch, over all its scenarios and shards. */
  public static final int MAX_RUNS = 1_000_000;

  private static final String BASELINE = "baseline";

  private final List<Axis> axes;
  private final List<List<String>> folders = new ArrayList<>();
  private final int combinations;
  private final boolean hasBaseline;

  public Sweep(List<Axis> axes) {
    this(axes, false);
  }

  private Sweep(List<Axis> axes, boolean hasBaseline) {
    this.axes = List.copyOf(axes);
    this.hasBaseline = hasBaseline;
    double count = 1;
    for (Axis axis : axes) {
      if (Collections.frequency(paths(), axis.name()) > 1) {
        throw new IllegalArgumentException(axis.name() + " is varied twice");
      }
      count *= axis.alternatives().size();
    }
    requireWithinLimit(count);
    combinations = (int) count;
    for (Axis axis : axes) {
      String key = axis.name().substring(axis.name().lastIndexOf('.') + 1);
      FolderNames names = new FolderNames();
      folders.add(axis.values().stream().map(value -> names.claim(key + "=" + value)).toList());
    }
  }

  /** This sweep after one more variant, in which nothing is varied and nothing is bought. */
  public Sweep afterBaseline() {
    return new Sweep(axes, true);
  }

  static void requireWithinLimit(double runs) {
    if (runs > MAX_RUNS) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "the sweep has %,.0f runs, and the limit is %,d; vary fewer values at a time",
              runs,
              MAX_RUNS));
    }
  }

  /** The names of the axes. */
  public List<String> paths() {
    return axes.stream().map(Axis::name).toList();
  }

  public int size() {
    return combinations + (hasBaseline ? 1 : 0);
  }

  boolean isBaseline(int index) {
    return hasBaseline && index % size() == 0;
  }

  /** Its folder has a level under {@code parent} for each axis, such as {@code capacity=10kWh}. */
  Job job(int index, String scenario, String parent) {
    List<Setting> varied = new ArrayList<>();
    List<String> levels = new ArrayList<>(parent.isEmpty() ? List.of() : List.of(parent));
    List<Integer> taken = taken(index);
    for (int i = 0; i < taken.size(); i++) {
      Axis axis = axes.get(i);
      varied.add(new Setting(axis.name(), axis.alternatives().get(taken.get(i)).label()));
      levels.add(folders.get(i).get(taken.get(i)));
    }
    if (isBaseline(index)) {
      paths().forEach(name -> varied.add(new Setting(name, "")));
      levels.add(BASELINE);
    }
    return new Job(index, scenario, List.copyOf(varied), String.join("/", levels));
  }

  /** What a variant changes in its scenario. */
  List<Axis.Alternative> alternatives(int index) {
    List<Integer> taken = taken(index);
    return IntStream.range(0, taken.size())
        .mapToObj(i -> axes.get(i).alternatives().get(taken.get(i)))
        .toList();
  }

  /** The place of a variant's alternative on each axis. The baseline has none. */
  private List<Integer> taken(int index) {
    if (isBaseline(index)) {
      return List.of();
    }
    int combination = index % size() - (hasBaseline ? 1 : 0);
    List<Integer> taken = new ArrayList<>();
    int stride = combinations;
    for (Axis axis : axes) {
      stride /= axis.alternatives().size();
      taken.add(combination / stride % axis.alternatives().size());
    }
    return taken;
  }

  @Override
  public String toString() {
    return axes.stream().map(Axis::describe).collect(Collectors.joining());
  }
}
