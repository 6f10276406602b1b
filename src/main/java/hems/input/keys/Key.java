package hems.input.keys;

/**
 * One key of a mapping.
 *
 * @param fallback with a default, the text that is read in the key's absence; for an optional key,
 *     what its absence means
 */
public record Key<T>(String name, Kind<T> kind, String description, Need need, String fallback) {
  /** What happens when the key is absent. */
  public enum Need {
    REQUIRED,
    DEFAULT,
    OPTIONAL
  }

  public static <T> Key<T> required(String name, Kind<T> kind, String description) {
    return new Key<>(name, kind, description, Need.REQUIRED, "");
  }

  public static <T> Key<T> optional(String name, Kind<T> kind, String description) {
    return new Key<>(name, kind, description, Need.OPTIONAL, "");
  }

  public static <T> Key<T> withDefault(String name, Kind<T> kind, String text, String description) {
    return new Key<>(name, kind, description, Need.DEFAULT, text);
  }

  /** Says what it means to leave this optional key out. */
  public Key<T> whenAbsent(String meaning) {
    return new Key<>(name, kind, description, Need.OPTIONAL, meaning);
  }

  @Override
  public String toString() {
    return "`" + name + "`";
  }
}
