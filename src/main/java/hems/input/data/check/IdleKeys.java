package hems.input.data.check;

import hems.input.data.format.DataDocument;
import hems.input.data.query.FileOptions;
import hems.input.data.query.Notes;
import hems.input.data.table.DataTable;
import hems.input.data.time.Stretches;
import hems.input.data.time.TimeAxis;
import hems.input.data.time.TimeAxis.Kind;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * Says which of the user's keys cannot act on this file, so that none is passed over in silence.
 */
public final class IdleKeys {
  private IdleKeys() {}

  public static void report(
      DataDocument document,
      TimeAxis axis,
      FileOptions options,
      Stretches.Purpose purpose,
      Notes notes) {
    DataDocument.Format format = document.format();
    Kind kind = axis.kind();
    Map<String, String> reasons = new LinkedHashMap<>();
    if (options.dialect().separator().isPresent() && format != DataDocument.Format.DELIMITED) {
      reasons.put("separator", "the file is " + format.noun());
    }
    if (options.dialect().encoding().isPresent() && format == DataDocument.Format.WORKBOOK) {
      reasons.put("encoding", "the file is " + format.noun());
    }
    if (options.timezone().isPresent() && (kind == Kind.ELAPSED || kind == Kind.UNTIMED)) {
      reasons.put("timezone", "the file has no clock times");
    }
    if (options.stamp().isPresent() && kind == Kind.UNTIMED) {
      reasons.put("stamp", "the file has no times");
    } else if (options.stamp().equals(Optional.of(FileOptions.Stamp.END))
        && axis.ends().isPresent()) {
      reasons.put("stamp", "each row gives its own start and end");
    }
    if (options.dateOrder().isPresent() && !axis.first().swappable()) {
      reasons.put("date_order", "the file has no dates in which day and month could be swapped");
    }
    if (options.year().isPresent() && purpose == Stretches.Purpose.LOG) {
      reasons.put("year", "a log is read whole");
    } else if (options.year().filter(year -> year.year().isPresent()).isPresent()
        && kind != Kind.DATED) {
      reasons.put(
          "year", kind == Kind.YEARLY ? "the file is a typical year" : "the file has no dates");
    }
    reasons.forEach((key, reason) -> report(key, reason, axis.table(), notes));
  }

  public static void report(String key, String reason, DataTable table, Notes notes) {
    notes.warn(table.headerLine(), "`" + key + "` is not used, as " + reason + "; remove it");
  }
}
