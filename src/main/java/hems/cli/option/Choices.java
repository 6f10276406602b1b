package hems.cli.option;

import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** The values of an option by their labels: for reading it, for its help and for completion. */
public abstract class Choices<T> implements ITypeConverter<T>, Iterable<String> {
  private final List<T> values;
  private final Function<T, String> label;

  public Choices(T[] values, Function<T, String> label) {
    this.values = List.of(values);
    this.label = label;
  }

  @Override
  public T convert(String text) {
    for (T value : values) {
      if (label.apply(value).equalsIgnoreCase(text.strip().replace('_', '-'))) {
        return value;
      }
    }
    throw new TypeConversionException(
        "expected one of " + String.join(", ", this) + ", but found '" + text + "'");
  }

  @Override
  public Iterator<String> iterator() {
    return values.stream().map(label).iterator();
  }
}
