package hems.input.keys;

import hems.input.yaml.Node;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A mapping that is read by its form. Each key is read once, and its fault is reported then. Asking
 * for a bad key again gives up silently, so that no fault is reported twice.
 */
public final class Section {
  private final Form form;
  private final Value self;
  private final Node.Mapping mapping;
  private final Map<String, Optional<?>> results = new HashMap<>();
  private final Set<String> misspelt = new HashSet<>();

  private Section(Form form, Value self, Node.Mapping mapping) {
    this.form = form;
    this.self = self;
    this.mapping = mapping;
  }

  /** Reports the unknown keys, and leaves the others to be read when they are asked for. */
  public static Section open(Form form, Value value) {
    Section section = new Section(form, value, value.mapping("the keys of " + article(form)));
    section.mapping.entries().forEach(section::checkKnown);
    return section;
  }

  private static String article(Form form) {
    return ("aeiou".indexOf(form.label().charAt(0)) >= 0 ? "an " : "a ") + form.label();
  }

  private void checkKnown(String name, Node node) {
    if (form.key(name).isPresent() || context().hasStopped()) {
      return;
    }
    String beforeColon = name.contains(":") ? name.substring(0, name.indexOf(':')) : name;
    Optional<String> nearest = Spelling.nearest(beforeColon, form.names());
    nearest.filter(key -> !mapping.entries().containsKey(key)).ifPresent(misspelt::add);
    String advice =
        nearest.isPresent() && name.contains(":")
            ? "the colon after `" + nearest.get() + "` needs a space after it"
            : Spelling.advice(name, form.names());
    self.child(name, node).report("unknown key for " + article(form) + "; " + advice);
  }

  /** Reads every key, so that all of their faults are found. */
  public Section checked() {
    for (Key<?> key : form.keys()) {
      if (has(key) || key.need() != Key.Need.OPTIONAL) {
        result(key);
      }
    }
    return this;
  }

  public boolean has(Key<?> key) {
    return !(mapping.get(key.name()) instanceof Node.Empty);
  }

  /** The key's value or its default. Without either, it is reported as missing. */
  public <T> T get(Key<T> key) {
    return result(key).orElseThrow(Context::abandon);
  }

  public <T> Optional<T> find(Key<T> key) {
    return has(key) || misspelt.contains(key.name()) ? Optional.of(get(key)) : Optional.empty();
  }

  public <T> List<T> list(Key<List<T>> key) {
    return find(key).orElse(List.of());
  }

  @SuppressWarnings("unchecked") // Only this method stores results, each under its own key's name.
  private <T> Optional<T> result(Key<T> key) {
    Optional<?> result = results.get(key.name());
    if (result == null) {
      result = context().attempt(() -> read(key));
      results.put(key.name(), result);
    }
    return (Optional<T>) result;
  }

  private <T> T read(Key<T> key) {
    if (has(key)) {
      return key.kind().read(at(key));
    }
    if (misspelt.contains(key.name())) {
      throw Context.abandon();
    }
    if (key.need() == Key.Need.DEFAULT) {
      return key.kind()
          .read(self.child(key.name(), new Node.Scalar(mapping.place(), key.fallback())));
    }
    String example =
        key.kind().shape() instanceof Shape.Single single && !single.example().isEmpty()
            ? ", such as " + single.example()
            : "";
    throw at(key).missing("this key is missing: " + key.description() + example);
  }

  /** The one of these alternatives that is given. */
  public Key<?> oneOf(Key<?>... alternatives) {
    List<Key<?>> given = Arrays.stream(alternatives).filter(this::has).toList();
    if (given.size() > 1) {
      throw at(given.get(1))
          .error(
              "give either %s or %s; null removes one that comes from a house"
                  .formatted(given.get(0), given.get(1)));
    }
    if (given.isEmpty()) {
      String names =
          Arrays.stream(alternatives).map(Key::toString).collect(Collectors.joining(" or "));
      throw Arrays.stream(alternatives).anyMatch(key -> misspelt.contains(key.name()))
          ? Context.abandon()
          : self.missing("this needs " + names);
    }
    return given.get(0);
  }

  /** Reports each of {@code dependants} that is given without {@code needed}. */
  public void onlyWith(Key<?> needed, Key<?>... dependants) {
    for (Key<?> dependant : dependants) {
      if (has(dependant) && !has(needed) && !misspelt.contains(needed.name())) {
        context().report(at(dependant).missing("this has a meaning only with " + needed));
      }
    }
  }

  /** Reports each of {@code others} that stands beside {@code key}, which takes their place. */
  public void notWith(Key<?> key, Key<?>... others) {
    for (Key<?> other : others) {
      if (has(key) && has(other)) {
        at(other).report("this has no meaning with " + key + "; remove one of them");
      }
    }
  }

  /** Where a key stands, or would stand; for messages about it. */
  public Value at(Key<?> key) {
    return self.under(key.name());
  }

  public Value self() {
    return self;
  }

  public Context context() {
    return self.context();
  }
}
