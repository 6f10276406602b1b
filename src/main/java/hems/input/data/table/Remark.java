package hems.input.data.table;

import hems.scenario.Diagnostic;
import hems.scenario.Origin;
import java.nio.file.Path;

/** Something to say about a line of a data file, or about all of it if the line is 0. */
public record Remark(int line, String message) {
  /** The remark as a problem of the file that a scenario's key names. */
  public Diagnostic in(Path file, String key) {
    return new Diagnostic(new Origin(file.normalize().toString(), line, key, false), message);
  }
}
