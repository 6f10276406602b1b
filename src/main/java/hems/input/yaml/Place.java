package hems.input.yaml;

import hems.scenario.origin.Origin;
import java.nio.file.Path;

/**
 * Where a node was written.
 *
 * @param file as messages name it
 * @param folder what a path in the node is relative to
 * @param line counted from 1, or 0 where there is none
 * @param mayBeGarbled the file is not Unicode, so its code page was guessed
 */
public record Place(String file, Path folder, int line, boolean mayBeGarbled) {
  public Place(String file, Path folder, int line) {
    this(file, folder, line, false);
  }

  /** A text without lines, such as a value on the command line, stays without. */
  public Place atLine(int other) {
    return line == 0 ? this : new Place(file, folder, other, mayBeGarbled);
  }

  public Origin origin(String key) {
    return new Origin(file, line, key, false);
  }
}
