package hems.input;

import hems.scenario.origin.Origin;
import java.io.InputStream;
import java.nio.file.Path;

/** Where a scenario's text comes from. */
public sealed interface Source {
  /** The scenario's name, unless it gives one. */
  String defaultName();

  static Source file(Path path) {
    return new File(path);
  }

  /** A text whose paths are relative to the working folder. */
  static Source text(String yaml) {
    return new Text("scenario", yaml, false);
  }

  /** Reads the stream to its end at once, so the source can be read many times. */
  static Source standardInput(InputStream in) {
    String name = "stdin";
    return Documents.text(in, Origin.of(name, 0), name);
  }

  /** A file, whose paths are relative to its folder. */
  record File(Path path) implements Source {
    @Override
    public String defaultName() {
      String name = String.valueOf(path.getFileName());
      return name.lastIndexOf('.') > 0 ? name.substring(0, name.lastIndexOf('.')) : name;
    }
  }

  /**
   * A text that is in no file.
   *
   * @param mayBeGarbled it came as bytes that are not Unicode
   */
  record Text(String defaultName, String yaml, boolean mayBeGarbled) implements Source {}
}
