package hems.output.html;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Locale;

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

  private void writeTo(JsonGenerator json) throws IOException {
    Values.write(json, "headings", headings.stream().map(Heading::name).toList());
    Values.write(
        json,
        "kinds",
        headings.stream().map(each -> each.kind().name().toLowerCase(Locale.ROOT)).toList());
    json.writeArrayFieldStart("rows");
    for (Row row : rows) {
      json.writeStartObject();
      Values.write(json, "cells", row.cells());
      if (row.flagged()) {
        json.writeBooleanField("flagged", true);
      }
      if (!row.file().isEmpty()) {
        json.writeStringField("file", row.file());
        json.writeStringField("anchor", row.anchor());
      }
      json.writeEndObject();
    }
    json.writeEndArray();
  }
}
