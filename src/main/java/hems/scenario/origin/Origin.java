package hems.scenario.origin;

/**
 * Where a value was written.
 *
 * @param line counted from 1, or 0 where there is none
 * @param key the dotted path as {@code --set} takes it, with list items counted from 0; or empty
 * @param byDefault the key was not written; file and line are those of the mapping that lacks it
 */
public record Origin(String file, int line, String key, boolean byDefault) {
  public static Origin of(String file, int line) {
    return new Origin(file, line, "", false);
  }

  /** {@code file:line}, as editors and terminals link it. */
  public String place() {
    return line > 0 ? file + ":" + line : file;
  }
}
