package hems.input.data.time;

import hems.input.data.cell.Moment;
import hems.input.data.table.DataColumn;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A part of each row's time, from one column or put together from several.
 *
 * @param ends where the cells hold ranges
 */
public record TimeField(
    List<DataColumn> columns, Moments moments, Optional<Moments> ends, Nature nature) {
  /** A row's moment, or null if it has none. */
  @FunctionalInterface
  public interface Moments {
    @Nullable Moment at(int row);

    /** Those of so many rows from the top. */
    default Stream<Moment> first(int rows) {
      return IntStream.range(0, rows).mapToObj(this::at).filter(Objects::nonNull);
    }
  }

  public enum Nature {
    /** The seconds are what a clock shows. */
    CLOCK,
    /** The seconds have passed since midnight or, without a date, since the start. */
    ELAPSED
  }

  static TimeField of(DataColumn column) {
    Optional<Moments> ends =
        Optional.<Moments>of(column::rangeEnd)
            .filter(all -> all.first(1_000).findAny().isPresent());
    return new TimeField(List.of(column), column::moment, ends, Nature.CLOCK);
  }

  static TimeField of(List<DataColumn> columns, Moments moments, Nature nature) {
    return new TimeField(columns, moments, Optional.empty(), nature);
  }

  /** The header that may name the zone, or say whether this is a start or an end. */
  public String name() {
    return columns.get(columns.size() - 1).name();
  }

  /** These dates with the other field's clock times. */
  TimeField at(TimeField clocks) {
    List<DataColumn> both = new ArrayList<>(columns);
    both.addAll(clocks.columns);
    Moments joined =
        row -> {
          Moment date = moments.at(row);
          Moment clock = clocks.moments.at(row);
          return date == null || clock == null
              ? null
              : date.at(clock.second(), date.offsetMinutes());
        };
    return new TimeField(both, joined, clocks.ends, clocks.nature);
  }
}
