package hems.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** Several items in a sentence, or in a table's row. */
public final class Lists {
  private Lists() {}

  /** "a", "a and b", "a, b and c"; empty for no items. */
  public static String listed(List<String> items) {
    int last = items.size() - 1;
    return last <= 0
        ? String.join("", items)
        : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
  }

  public static <T> List<T> followedBy(List<T> first, List<T> rest) {
    return Stream.concat(first.stream(), rest.stream()).toList();
  }

  public static List<String> followedBy(String first, List<String> rest) {
    return followedBy(List.of(first), rest);
  }

  /** The items that are alike, in the order of the first of each group. */
  public static <T> List<List<T>> grouped(List<T> items, Function<T, Object> likeness) {
    Map<Object, List<T>> groups = new LinkedHashMap<>();
    items.forEach(
        item -> groups.computeIfAbsent(likeness.apply(item), key -> new ArrayList<>()).add(item));
    return List.copyOf(groups.values());
  }

  /** The first few items, and then a count of the rest. */
  public static List<String> atMost(int limit, List<String> items) {
    return items.size() <= limit + 1
        ? items
        : followedBy(items.subList(0, limit), List.of("and " + (items.size() - limit) + " more"));
  }
}
