package hems.output.html;

import hems.output.format.Json;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** A table that the reader sorts and filters, and that shows its rows a page at a time. */
public record LongTable(List<Heading> headings, List<Row> rows) {

  public record Heading(String name, Kind kind) {}

  /** What a column holds. */
  public enum Kind {
    TEXT,
    NUMBER,
    /** Text that stands out in a row that is flagged. */
    STATUS,
    /** Text that may wrap. */
    REMARK
  }

  /**
   * One row.
   *
   * @param file the path, from the page, to which the first cell links; or empty
   * @param anchor the place in that file
   */
  public record Row(List<String> cells, boolean flagged, String file, String anchor) {}

  public Html html() {
    return Html.data(this::writeTo).styled("div", "long-table");
  }

  private void writeTo(Json json) throws IOException {
    json.cells("headings", headings.stream().map(Heading::name).toList(), false);
    Stream<String> kinds =
        headings.stream().map(each -> each.kind().name().toLowerCase(Locale.ROOT));
    json.cells("kinds", kinds.toList(), false);
    json.objects("rows", rows, row -> write(json, row));
  }

  private static void write(Json json, Row row) throws IOException {
    json.cells("cells", row.cells(), false);
    if (row.flagged()) {
      json.flag("flagged", true);
    }
    if (!row.file().isEmpty()) {
      json.text("file", row.file());
      json.text("anchor", row.anchor());
    }
  }
}
