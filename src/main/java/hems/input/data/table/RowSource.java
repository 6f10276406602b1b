package hems.input.data.table;

import org.jspecify.annotations.Nullable;

/** Hands out a file's rows one by one, without the empty ones. */
@FunctionalInterface
public interface RowSource {
  /** The next row, or null at the end. */
  @Nullable Row next();
}
