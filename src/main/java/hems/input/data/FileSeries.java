package hems.input.data;

import hems.scenario.time.Series;

/** A file's column on a time grid, in the base unit of the dimension that was asked for. */
public record FileSeries(Series series, FileReading reading) {
  /** The sum with another column of the same file. */
  public FileSeries plus(FileSeries other) {
    return new FileSeries(
        Series.of(series.size(), slot -> series.at(slot) + other.series.at(slot)),
        reading.plus(other.reading));
  }
}
