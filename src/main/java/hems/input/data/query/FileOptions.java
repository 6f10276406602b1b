package hems.input.data.query;

import hems.input.data.cell.DecimalMark;
import hems.input.data.format.Dialect;
import hems.input.unit.Unit;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * What the user says about a file, where the file does not.
 *
 * @param where keeps only the rows in which each column holds one of its values
 * @param scale is applied by the caller, and here only tells whether the values can be true
 * @param written all the other options as text, by which a cache tells them apart
 */
public record FileOptions(
    Optional<String> column,
    Optional<Unit> unit,
    Optional<ZoneId> timezone,
    Optional<Stamp> stamp,
    Optional<Boolean> cumulative,
    Optional<StandInYear> year,
    Fill fill,
    Optional<String> timeColumn,
    Optional<DateOrder> dateOrder,
    Optional<DecimalMark> decimal,
    Dialect dialect,
    Optional<String> sheet,
    Map<String, List<String>> where,
    Optional<Block> block,
    double scale,
    String written) {

  /** Which end of its interval a row's time names. */
  public enum Stamp {
    START,
    END
  }

  public enum DateOrder {
    DAY_FIRST,
    MONTH_FIRST
  }

  /** What stands in where the file has no value. */
  public enum Fill {
    NONE,
    HOLD,
    LINEAR,
    ZERO,
    PREVIOUS_DAY
  }

  /** The year whose days stand for the plan's; where empty, whichever year has the day. */
  public record StandInYear(OptionalInt year) {}

  /** A choice as the user writes it. */
  public static String word(Enum<?> choice) {
    return choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
