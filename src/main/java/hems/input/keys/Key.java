package hems.input.keys;

import org.jspecify.annotations.Nullable;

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

  /** Written out, because a record's generated methods are slow to link at start-up. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Key<?> key
        && name.equals(key.name)
        && description.equals(key.description)
        && fallback.equals(key.fallback);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  @Override
  public String toString() {
    return "`" + name + "`";
  }
}
