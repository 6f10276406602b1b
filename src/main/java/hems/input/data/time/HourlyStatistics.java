package hems.input.data.time;

import hems.input.data.cell.Moment;
import hems.input.data.query.FileOptions;
import hems.input.data.query.FileOptions.Stamp;
import hems.input.data.query.Notes;
import hems.input.data.table.DataTable;
import java.time.LocalDate;
import java.util.Optional;

/**
 * Home Assistant's history begins with a row for each full hour where the states themselves have
 * been purged: the hour's mean, or a counter's reading at the hour's end. Its downloads stamped
 * those rows with the hour's start, and stamp them with its end from release 2025.11 on.
 */
public final class HourlyStatistics {
  private static final int HOUR = 3600;
  private static final int FEWEST = 3;
  private static final long ENDS_SINCE = LocalDate.of(2025, 11, 5).toEpochDay() * Moment.DAY;

  private HourlyStatistics() {}

  /** Moves those rows to where a state would stand, and tells whether there are any. */
  public static boolean align(
      Timeline rows, boolean counter, Optional<Stamp> given, DataTable table, Notes notes) {
    int count = 0;
    while (count < rows.size() && rows.start(count) % HOUR == 0) {
      count++;
    }
    if (count < FEWEST) {
      return false;
    }
    boolean recent = rows.start(rows.size() - 1) >= ENDS_SINCE;
    Stamp stamp = given.orElse(counter || recent ? Stamp.END : Stamp.START);
    if (given.isEmpty() && !recent) {
      notes.warnAround(
          rows.start(0) - HOUR,
          rows.start(count - 1) + HOUR,
          table.line(rows.row(0)),
          "these rows are hourly statistics, and may be an hour %s; give `stamp: end` if Home Assistant 2025.11 or later wrote the file, or else `stamp: start`"
              .formatted(counter ? "early" : "late"));
    }
    int shift = (counter ? HOUR : 0) - (stamp == Stamp.END ? HOUR : 0);
    for (int i = 0; i < count; i++) {
      rows.place(i, rows.start(i) + shift, 0);
    }
    if (shift != 0) {
      notes.say(count + " hourly statistics stamped at their " + FileOptions.word(stamp));
    }
    if (shift > 0 && count < rows.size()) {
      int last = count - 1;
      long firstState = rows.start(count);
      rows.retain(i -> i > last || rows.start(i) < firstState);
    }
    return true;
  }
}
