package hems.input.data.format;

import hems.input.data.table.GridShape;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Optional;

/**
 * What the user says about how a file is written; the rest is detected.
 *
 * @param member the file to take from an archive of several
 */
public record Dialect(
    Optional<Charset> encoding,
    Optional<Separator> separator,
    GridShape shape,
    Optional<String> member) {
  public static final Dialect DETECTED =
      new Dialect(Optional.empty(), Optional.empty(), GridShape.DETECTED, Optional.empty());

  /** For this file, `sheet` names a member only if there are several to choose from. */
  public Dialect withSheet(Path file, Optional<String> sheet) {
    return new Dialect(
        encoding, separator, shape, sheet.filter(name -> Packing.holdsSeveral(file)));
  }
}
