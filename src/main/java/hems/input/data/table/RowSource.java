package hems.input.data.table;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Hands out a file's rows one by one. */
@FunctionalInterface
public interface RowSource {
  /** The next row, or null at the end. */
  @Nullable Row next();

  /** The next rows, up to so many. */
  default List<Row> take(int most) {
    return Stream.generate(this::next).limit(most).takeWhile(Objects::nonNull).toList();
  }

  default RowSource withoutEmptyRows() {
    return () -> {
      Row row = next();
      while (row != null && row.width() == 0) {
        row = next();
      }
      return row;
    };
  }
}
