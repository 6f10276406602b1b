package hems.input.data;

import java.util.List;

/** A column on the file's own steps, oldest first, without the rows that have no value. */
public record FileSamples(List<Sample> samples, FileReading reading) {
  public FileSamples {
    samples = List.copyOf(samples);
  }

  /**
   * A value in the dimension's base unit, and the time for which it holds.
   *
   * @param start in seconds since 1970 or, in a file without dates, since its first midnight
   */
  public record Sample(long start, long seconds, double value) {}
}
