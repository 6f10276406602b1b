package hems.input.keys;

import hems.input.yaml.Node;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Lays a file over its house: mappings merge key by key; lists, single values and series replace
 * whole; an empty value removes. The shape tells a series from other mappings.
 */
public final class TreeMerge {
  private TreeMerge() {}

  public static Node.Mapping over(Node.Mapping house, Node.Mapping file, Shape shape) {
    Map<String, Node> entries = new LinkedHashMap<>(house.entries());
    file.entries()
        .forEach(
            (key, top) -> {
              Node below = entries.get(key);
              if (top instanceof Node.Empty && below != null) {
                entries.remove(key);
              } else if (top instanceof Node.Mapping upper && below instanceof Node.Mapping lower) {
                entries.put(
                    key,
                    shapeUnder(key, shape, house, file)
                        .map(TreeMerge::alone)
                        .filter(TreeMerge::mergesByKey)
                        .map(inner -> over(lower, upper, inner))
                        .orElse(upper));
              } else {
                entries.put(key, top);
              }
            });
    return new Node.Mapping(file.place(), entries);
  }

  private static Shape alone(Shape shape) {
    return shape instanceof Shape.ListOf list && list.mergesAlone() ? list.item() : shape;
  }

  private static boolean mergesByKey(Shape shape) {
    return shape instanceof Form || shape instanceof Shape.Named || shape instanceof Shape.Typed;
  }

  private static Optional<Shape> shapeUnder(
      String key, Shape shape, Node.Mapping house, Node.Mapping file) {
    if (shape instanceof Shape.Named named) {
      return Optional.of(named.item());
    }
    List<Form> forms =
        shape instanceof Shape.Typed typed
            ? typed.formOf(file).or(() -> typed.formOf(house)).map(List::of).orElse(typed.forms())
            : List.of((Form) shape);
    return forms.stream()
        .flatMap(form -> form.key(key).stream())
        .findFirst()
        .map(k -> k.kind().shape());
  }
}
