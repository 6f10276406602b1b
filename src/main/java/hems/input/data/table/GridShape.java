package hems.input.data.table;

import java.util.Optional;

/**
 * What the user says about where the table lies in a text file or a sheet.
 *
 * @param headerRow the header's line, or 0 if there is none
 */
public record GridShape(Optional<Integer> headerRow, Optional<SeriesIn> seriesIn) {
  public static final GridShape DETECTED = new GridShape(Optional.empty(), Optional.empty());

  /** The direction in which a series runs. */
  public enum SeriesIn {
    COLUMNS,
    ROWS
  }

  boolean says(SeriesIn direction) {
    return seriesIn.equals(Optional.of(direction));
  }
}
