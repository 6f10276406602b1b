package hems.input.data.query;

import hems.input.unit.Dimension;
import hems.scenario.Origin;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * A request for one column of a data file.
 *
 * @param origin where the scenario asks for it
 */
public record FileQuery(
    Path file, Origin origin, Dimension dimension, Role role, FileOptions options) {

  /** A query that leaves everything to the file. */
  public static FileQuery of(Path file, Origin origin, Dimension dimension, Role role) {
    return new FileQuery(file, origin, dimension, role, FileOptions.NONE);
  }

  /**
   * Sets one of {@link FileOptions#KEYS} from the text that the user wrote.
   *
   * @throws IllegalArgumentException with a message for the user, if the key has no such value
   */
  public FileQuery with(String key, String text) {
    return with(options.with(key, text));
  }

  private FileQuery with(FileOptions changed) {
    return new FileQuery(file, origin, dimension, role, changed);
  }

  /** Keeps only the rows in which each column holds one of its values. */
  public FileQuery where(Map<String, List<String>> filters) {
    return with(options.where(filters));
  }
}
