package hems.output.format;

import hems.text.Decimals;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** A column of a CSV table, which is also a field of each row's JSON object. */
public record Field<T>(String name, boolean numeric, Function<T, String> cell) {

  public static <T> Field<T> text(String name, Function<T, String> cell) {
    return new Field<>(name, false, cell);
  }

  public static <T> Field<T> number(String name, ToDoubleFunction<T> value) {
    return new Field<>(name, true, item -> Decimals.shortCell(value.applyAsDouble(item)));
  }

  public static <T> List<String> names(List<Field<T>> fields) {
    return fields.stream().map(Field::name).toList();
  }

  public static <T> List<String> cells(List<Field<T>> fields, T item) {
    return fields.stream().map(field -> field.cell.apply(item)).toList();
  }
}
