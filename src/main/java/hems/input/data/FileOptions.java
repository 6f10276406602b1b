package hems.input.data;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What the user says about a file, where the file does not. */
public record FileOptions(Map<String, String> texts, Map<String, List<String>> where) {
  /** The keys that take one plain value. */
  public static final List<String> KEYS = List.of("column", "unit");

  static final FileOptions NONE = new FileOptions(Map.of(), Map.of());

  FileOptions with(String key, String text) {
    Map<String, String> changed = new HashMap<>(texts);
    changed.put(key, text);
    return new FileOptions(Map.copyOf(changed), where);
  }

  FileOptions where(Map<String, List<String>> filters) {
    return new FileOptions(texts, Map.copyOf(filters));
  }
}
