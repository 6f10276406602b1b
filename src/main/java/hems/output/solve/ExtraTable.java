package hems.output.solve;

import hems.output.format.Content;
import hems.output.format.Csv;
import hems.study.saved.SavedResults;
import hems.study.summary.SummaryRow;
import hems.text.Lists;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A table that only some runs write. A user's own data may have its name too, so a file counts as
 * ours only if it starts with our first columns.
 */
public enum ExtraTable {
  DAYS("days.csv", Lists.followedBy("day", SummaryRow.header())),
  MONTHS("months.csv", Lists.followedBy("month", SummaryRow.header())),
  SAMPLES(SavedResults.SAMPLES, List.of("case", "sample", "cost")),
  USES(
      "uses.csv",
      List.of("device", "mode", "usual_start", "usual_finish", "start", "finish", "saving"));

  /** New columns go last, so every release wrote these alike. */
  private static final int FIRST_COLUMNS = 3;

  final String file;

  @SuppressWarnings("ImmutableEnumChecker")
  final List<String> header;

  ExtraTable(String file, List<String> header) {
    this.file = file;
    this.header = header;
  }

  /** The file's name and content. */
  public Map.Entry<String, Content> with(Stream<List<String>> rows) {
    return Map.entry(file, Csv.of(header, rows));
  }

  /** How a file of this name must start to be ours; empty for any other result file. */
  static String openingOf(String file) {
    for (ExtraTable table : values()) {
      if (table.file.equals(file)) {
        String more = table.header.size() > FIRST_COLUMNS ? "," : "";
        return String.join(",", table.header.subList(0, FIRST_COLUMNS)) + more;
      }
    }
    return "";
  }
}
