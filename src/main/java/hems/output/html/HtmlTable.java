package hems.output.html;

import static hems.output.html.Html.each;
import static hems.output.html.Html.text;

import java.util.List;

/** A short table of figures, whose first column names the rows. */
public record HtmlTable(List<String> headings, List<Row> rows) {

  /**
   * One line of figures.
   *
   * @param key the name that files have for it
   */
  public record Row(String key, String name, String unit, List<String> cells) {}

  public Html html() {
    Html head = each(headings, heading -> text(heading).in("th", "scope", "col")).in("tr");
    return Html.of(head.in("thead"), each(rows, HtmlTable::html).in("tbody"))
        .styled("table", "figures")
        .styled("div", "scrolls");
  }

  private static Html html(Row row) {
    Html name = Html.of(text(row.name() + " "), text(row.unit()).styled("span", "aside"));
    return Html.of(name.in("th", "scope", "row"), each(row.cells(), cell -> text(cell).in("td")))
        .in("tr", "data-key", row.key());
  }
}
