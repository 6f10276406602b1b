package hems.input.yaml;

import hems.scenario.origin.Origin;
import java.nio.file.Path;

/**
 * Where a node was written.
 *
 * @param file as messages name it
 * @param folder what a path in the node is relative to
 * @param line counted from 1, or 0 where there is none
 */
public record Place(String file, Path folder, int line) {
  /** A text without lines, such as a value on the command line, stays without. */
  public Place atLine(int other) {
    return line == 0 ? this : new Place(file, folder, other);
  }

  public Origin origin(String key) {
    return new Origin(file, line, key, false);
  }
}
