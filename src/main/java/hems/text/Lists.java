package hems.text;

import java.util.List;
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

  /** The cells of a row that comes in two parts. */
  public static List<String> followedBy(List<String> first, List<String> rest) {
    return Stream.concat(first.stream(), rest.stream()).toList();
  }

  public static List<String> followedBy(String first, List<String> rest) {
    return followedBy(List.of(first), rest);
  }
}
