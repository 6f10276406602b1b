package hems.serve.work;

import hems.input.fault.BadText;
import hems.input.keys.FileFinder;
import hems.input.yaml.Place;
import hems.text.Lists;
import java.nio.file.FileSystem;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds a scenario's files among those that were sent with it. Browsers and curl send a file
 * without its folder, so {@code prices.csv} also stands for {@code data/prices.csv}, but for one
 * such path only.
 */
final class SentFiles implements FileFinder {
  private static final int MOST_LISTED = 12;

  private final FileSystem system;
  private final List<String> names;

  /** The path that each file has been found under, from the scenario's side. */
  private final Map<String, Path> standsFor = new HashMap<>();

  SentFiles(FileSystem system, List<String> names, String scenario) {
    this.system = system;
    this.names = names;
    standsFor.put(scenario, system.getPath(scenario));
  }

  @Override
  public synchronized Path find(Place place, String written) {
    Path from = standsFor.get(place.file());
    Path wanted =
        (from == null ? system.getPath(written) : from.resolveSibling(written)).normalize();
    String name =
        names.contains(wanted.toString())
            ? wanted.toString()
            : String.valueOf(wanted.getFileName());
    if (!names.contains(name)) {
      throw new BadText(
          "no file %s was sent, and the service reads no others; it got %s"
              .formatted(
                  BadText.quote(wanted.toString()),
                  String.join(", ", Lists.atMost(MOST_LISTED, names))));
    }
    Path earlier = standsFor.computeIfAbsent(name, unused -> wanted);
    if (!earlier.equals(wanted)) {
      throw new BadText(
          "the file that was sent as %s cannot be both %s and %s; send each under a name of its own"
              .formatted(name, earlier, wanted));
    }
    return system.getPath(name);
  }
}
