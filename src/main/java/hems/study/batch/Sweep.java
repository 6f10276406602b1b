package hems.study.batch;

import hems.study.Setting;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Every combination of the values of some keys. The last key changes fastest. */
public final class Sweep {
  /** The most runs in one batch, over all its scenarios and shards. */
  public static final int MAX_RUNS = 1_000_000;

  private final List<Axis> axes;
  private final List<List<String>> folders = new ArrayList<>();
  private final int size;

  public Sweep(List<Axis> axes) {
    this.axes = List.copyOf(axes);
    double combinations = 1;
    for (Axis axis : axes) {
      if (Collections.frequency(paths(), axis.path()) > 1) {
        throw new IllegalArgumentException(axis.path() + " is varied twice");
      }
      combinations *= axis.values().size();
    }
    requireWithinLimit(combinations);
    size = (int) combinations;
    for (Axis axis : axes) {
      String key = axis.path().substring(axis.path().lastIndexOf('.') + 1);
      FolderNames names = new FolderNames();
      folders.add(axis.values().stream().map(value -> names.claim(key + "=" + value)).toList());
    }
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

  public List<String> paths() {
    return axes.stream().map(Axis::path).toList();
  }

  public int size() {
    return size;
  }

  /** Its folder has a level under {@code parent} for each key, such as {@code capacity=10kWh}. */
  Job job(int index, String scenario, String parent) {
    List<Setting> settings = new ArrayList<>();
    List<String> levels = new ArrayList<>(parent.isEmpty() ? List.of() : List.of(parent));
    int stride = size;
    for (int i = 0; i < axes.size(); i++) {
      Axis axis = axes.get(i);
      stride /= axis.values().size();
      int choice = index / stride % axis.values().size();
      settings.add(new Setting(axis.path(), axis.values().get(choice)));
      levels.add(folders.get(i).get(choice));
    }
    return new Job(index, scenario, List.copyOf(settings), String.join("/", levels));
  }

  @Override
  public String toString() {
    return axes.stream().map(axis -> axis.path() + axis.values()).collect(Collectors.joining());
  }
}
