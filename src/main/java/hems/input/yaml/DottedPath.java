package hems.input.yaml;

import hems.input.fault.InputException;
import hems.scenario.origin.Origin;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds and sets the node at a path such as {@code devices.car.trips.0.energy}. */
public final class DottedPath {
  private static final Pattern INDEX = Pattern.compile("\\d{1,9}");

  private DottedPath() {}

  /** Where a key was written, or else the nearest mapping around it. */
  public static Origin origin(Node root, String path) {
    Node node = root;
    String rest = path;
    while (!rest.isEmpty()) {
      String step = firstStep(node, rest);
      Node child = child(node, step);
      if (child == null || child instanceof Node.Empty) {
        return new Origin(node.place().file(), node.place().line(), path, true);
      }
      node = child;
      rest = after(step, rest);
    }
    return node.place().origin(path);
  }

  /** A copy of the tree with one value replaced or added; an empty value removes. */
  public static Node set(Node root, String path, Node value) {
    return set(root, path, path, value);
  }

  private static Node set(@Nullable Node node, String rest, String path, Node value) {
    if (rest.isEmpty()) {
      return value;
    }
    if (node == null || node instanceof Node.Empty) {
      boolean startsList = rest.equals("0") || rest.startsWith("0.");
      Node created =
          startsList
              ? new Node.Sequence(value.place(), List.of())
              : new Node.Mapping(value.place(), Map.of());
      return value instanceof Node.Empty ? value : set(created, rest, path, value);
    }
    String step = firstStep(node, rest);
    Node changed = set(child(node, step), after(step, rest), path, value);
    if (node instanceof Node.Mapping mapping) {
      return changed instanceof Node.Empty ? mapping.without(step) : mapping.with(step, changed);
    }
    String parent = path.substring(0, Math.max(0, path.length() - rest.length() - 1));
    if (!(node instanceof Node.Sequence list)) {
      throw new InputException(
          value.place().origin(path), parent + " is a single value, so it has no keys to set");
    }
    List<Node> items = new ArrayList<>(list.items());
    int index = index(step);
    if (index < 0 || index > items.size()) {
      throw new InputException(
          value.place().origin(path),
          "%s is a list of %s; expected the number of an item, counted from 0, not `%s`"
              .formatted(parent, items.size(), step));
    }
    if (index < items.size()) {
      items.remove(index);
    }
    if (!(changed instanceof Node.Empty)) {
      items.add(index, changed);
    }
    return new Node.Sequence(list.place(), items);
  }

  /** The longest key that begins the path, since a device's name may hold dots. */
  private static String firstStep(Node node, String path) {
    int end = path.length();
    while (end > path.indexOf('.') && path.contains(".")) {
      if (child(node, path.substring(0, end)) != null) {
        break;
      }
      end = path.lastIndexOf('.', end - 1);
    }
    return path.substring(0, end);
  }

  private static String after(String step, String path) {
    return path.substring(Math.min(path.length(), step.length() + 1));
  }

  private static @Nullable Node child(Node node, String step) {
    if (node instanceof Node.Sequence list) {
      int index = index(step);
      return index >= 0 && index < list.items().size() ? list.items().get(index) : null;
    }
    return node instanceof Node.Mapping mapping ? mapping.entries().get(step) : null;
  }

  private static int index(String step) {
    return INDEX.matcher(step).matches() ? Integer.parseInt(step) : -1;
  }
}
