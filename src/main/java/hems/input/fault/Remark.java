package hems.input.fault;

import hems.scenario.origin.Diagnostic;
import hems.scenario.origin.Origin;
import java.nio.file.Path;

/**
 * Something to say about a line of a data file, or about all of it if the line is 0. It is cached
 * with the file, and becomes a {@link Diagnostic} for each key that reads that file.
 */
public record Remark(int line, String message) {
  public Diagnostic in(Path file, String key) {
    return new Diagnostic(new Origin(file.normalize().toString(), line, key, false), message);
  }
}
