package hems.input.keys;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The keys that one sort of mapping may hold. */
public record Form(String label, List<Key<?>> keys) implements Shape {
  public Form {
    keys = List.copyOf(keys);
  }

  public static Form of(String label, Key<?>... keys) {
    return new Form(label, List.of(keys));
  }

  public Form with(List<Key<?>> more) {
    return new Form(label, Stream.concat(keys.stream(), more.stream()).toList());
  }

  public Form with(Key<?>... more) {
    return with(List.of(more));
  }

  public Optional<Key<?>> key(String name) {
    return keys.stream().filter(key -> key.name().equals(name)).findFirst();
  }

  public List<String> names() {
    return keys.stream().map(Key::name).toList();
  }

  /** Mappings of this form as a kind of value, with every key already checked. */
  public Kind<Section> kind() {
    return new Kind<>(this, value -> Section.open(this, value).checked());
  }
}
