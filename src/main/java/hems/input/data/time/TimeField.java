package hems.input.data.time;

import hems.input.data.cell.Moment;
import hems.input.data.table.DataColumn;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
  }

  enum Nature {
    /** The seconds are what a clock shows. */
    CLOCK,
    /** The seconds have passed since midnight or, without a date, since the start. */
    ELAPSED
  }

  static TimeField of(DataColumn column) {
    boolean ranges = firstOf(column::rangeEnd, 1_000) != null;
    return new TimeField(
        List.of(column),
        column::moment,
        ranges ? Optional.of(column::rangeEnd) : Optional.empty(),
        Nature.CLOCK);
  }

  static TimeField of(List<DataColumn> columns, Moments moments, Nature nature) {
    return new TimeField(columns, moments, Optional.empty(), nature);
  }

  /** The first moment among so many rows. */
  static @Nullable Moment firstOf(Moments moments, int rows) {
    for (int row = 0; row < rows; row++) {
      Moment moment = moments.at(row);
      if (moment != null) {
        return moment;
      }
    }
    return null;
  }

  /** The header that may name the zone, or say whether this is a start or an end. */
  String name() {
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
