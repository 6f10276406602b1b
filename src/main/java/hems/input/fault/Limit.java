package hems.input.fault;

import hems.scenario.origin.Origin;
import java.util.Locale;

/**
 * The most that input may hold. Each is far above real use. A scenario at its limits fits a 256 MB
 * heap, and ten years of minute data are 5.3 million rows.
 */
public enum Limit {
  SCENARIO_BYTES(4 << 20, "bytes; a long series belongs in a data file"),
  LINE_LENGTH(1 << 20, "characters in a line"),
  VALUES(250_000, "values, counting what aliases stand for; a long series belongs in a data file"),
  VALUES_WITH_HOUSES(VALUES.most, "values in a scenario and its houses"),
  NESTING(32, "levels of nesting"),
  ALIASES(10_000, "aliases"),
  HOUSES(16, "houses in a chain"),
  DAYS(1100, "days"),
  SLOTS(120_000, "slots; shorten it or use a longer `step`"),
  DEVICES(500, "devices"),
  SERIES_VALUES(5_000_000, "values in all series together; use a longer step or a shorter horizon"),
  /** Each repeat counts. */
  OCCURRENCES(200_000, "uses, runs, trips and periods"),
  /** Errors, and warnings, that are listed for one scenario. */
  PROBLEMS(100, "problems"),
  DATA_MEGABYTES(2_000, "MB"),
  DATA_ROWS(20_000_000, "rows"),
  DATA_COLUMNS(2_000, "columns"),
  DATA_CELLS(200_000_000, "cells");

  private final int most;
  private final String things;

  Limit(int most, String things) {
    this.most = most;
    this.things = things;
  }

  public int most() {
    return most;
  }

  /** Refuses a count in a scenario that is over this limit. */
  public void check(double count, Origin where) {
    if (count > most) {
      throw new InputException(where, "more than " + describe());
    }
  }

  /** Refuses a count in a data file that is over this limit. */
  public void checkFile(double count) {
    if (count > most) {
      throw new DataFault(
          0, "the file is beyond " + describe() + "; export a shorter period or fewer columns");
    }
  }

  private String describe() {
    return String.format(Locale.ROOT, "the limit of %,d %s", most, things);
  }
}
