package hems.output.html;

import hems.output.format.Json;
import hems.scenario.time.Series;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Series in a page's data. */
final class Values {
  private static final double MILLIONTHS = 1e6;

  private Values() {}

  /**
   * Numbers as whole millionths, which are quick to write; one that is not finite is null. A value
   * that repeats is written once, as {@code [value, count]}.
   */
  static void write(Json json, String name, Series values) throws IOException {
    List<String> items = new ArrayList<>();
    int from = 0;
    for (int to = 1; to <= values.size(); to++) {
      double value = values.at(from);
      if (to == values.size() || Double.compare(values.at(to), value) != 0) {
        String text =
            Double.isFinite(value) ? Long.toString(Math.round(value * MILLIONTHS)) : "null";
        items.add(to - from == 1 ? text : "[" + text + "," + (to - from) + "]");
        from = to;
      }
    }
    json.cells(name, items, true);
  }
}
