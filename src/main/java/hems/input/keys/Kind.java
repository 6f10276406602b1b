package hems.input.keys;

import hems.input.fault.BadText;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;

/** A kind of value: what it looks like, and how it is read. */
public record Kind<T>(Shape shape, Function<Value, T> reader) {
  /** A single value that {@code parser} reads from its text, or refuses with a {@link BadText}. */
  public static <T> Kind<T> single(
      String label, String example, Shape.Bare bare, Function<String, T> parser) {
    Shape.Single shape = new Shape.Single(label, example, bare);
    return new Kind<>(shape, value -> parser.apply(value.text("one value, such as " + example)));
  }

  public T read(Value value) {
    return value.reading(() -> reader.apply(value));
  }

  public <R> Kind<R> map(Function<T, R> meaning) {
    return new Kind<>(shape, value -> meaning.apply(read(value)));
  }

  /** Only the values that pass a test; {@code expected} describes them. */
  public Kind<T> where(Predicate<T> test, String expected) {
    return new Kind<>(
        shape,
        value -> {
          T result = read(value);
          if (!test.test(result)) {
            throw value.unexpected(expected);
          }
          return result;
        });
  }

  /** A list of these, or one by itself. Every item is checked, even after a bad one. */
  public Kind<List<T>> list() {
    return new Kind<>(
        new Shape.ListOf(shape), value -> value.context().all(value.items(), this::read));
  }

  /** As {@link #list}, but one mapping by itself is merged with that of a house. */
  public Kind<List<T>> aloneOrList() {
    return new Kind<>(new Shape.ListOf(shape, true), list().reader());
  }

  /** A mapping from names to these, in the order of the file. */
  public Kind<Map<String, T>> named() {
    return new Kind<>(
        new Shape.Named(shape),
        value -> {
          List<Map.Entry<String, T>> entries =
              value.context().all(value.namedEntries(), e -> Map.entry(e.name(), read(e)));
          Map<String, T> byName = new LinkedHashMap<>();
          entries.forEach(entry -> byName.put(entry.getKey(), entry.getValue()));
          return byName;
        });
  }
}
