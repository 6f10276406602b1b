package hems.input.yaml;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A YAML value. One that stands in a mapping has the place of its key. */
public sealed interface Node {
  Place place();

  Node at(Place other);

  /** Text as it was typed: what it means is up to the key that holds it. */
  record Scalar(Place place, String text) implements Node {
    @Override
    public Node at(Place other) {
      return new Scalar(other, text);
    }
  }

  /** {@code null}, {@code ~}, or nothing at all. */
  record Empty(Place place) implements Node {
    @Override
    public Node at(Place other) {
      return new Empty(other);
    }
  }

  /** A list. */
  record Sequence(Place place, List<Node> items) implements Node {
    public Sequence {
      items = List.copyOf(items);
    }

    @Override
    public Node at(Place other) {
      return new Sequence(other, items);
    }
  }

  /** Keys and their values, in the order of the file. */
  record Mapping(Place place, Map<String, Node> entries) implements Node {
    public Mapping {
      entries = Collections.unmodifiableMap(new LinkedHashMap<>(entries));
    }

    @Override
    public Node at(Place other) {
      return new Mapping(other, entries);
    }

    /** What stands under a key, which is empty if the key is absent. */
    public Node get(String key) {
      return entries.getOrDefault(key, new Empty(place));
    }

    /** The text under a key, if that holds a single value. */
    public Optional<String> text(String key) {
      return entries.get(key) instanceof Scalar scalar
          ? Optional.of(scalar.text())
          : Optional.empty();
    }

    public Mapping with(String key, Node value) {
      Map<String, Node> changed = new LinkedHashMap<>(entries);
      changed.put(key, value);
      return new Mapping(place, changed);
    }

    public Mapping without(String key) {
      Map<String, Node> changed = new LinkedHashMap<>(entries);
      changed.remove(key);
      return new Mapping(place, changed);
    }
  }
}
