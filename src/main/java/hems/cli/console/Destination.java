package hems.cli.console;

import hems.output.files.Staging;
import hems.output.solve.ResultFolder;
import hems.output.store.EarlierResults;
import hems.output.store.ResultKind;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The folder to which a command is about to write. */
public final class Destination {
  private Destination() {}

  /** The folder that was asked for, or else the default for this name. */
  public static Path prepare(@Nullable Path wanted, String name, ResultKind kind, Console console) {
    Path folder = wanted == null ? ResultFolder.byDefault(name) : wanted;
    prepare(folder, kind, console);
    return folder;
  }

  /**
   * Proves that it can be written, and keeps a copy of another kind of result that would be lost.
   */
  public static void prepare(Path folder, ResultKind kind, Console console) {
    Staging.requireWritable(folder);
    console.warn(new EarlierResults(folder).makeWayFor(kind));
  }
}
