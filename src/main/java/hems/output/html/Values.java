package hems.output.html;

import com.fasterxml.jackson.core.JsonGenerator;
import hems.scenario.Series;
import java.io.IOException;
import java.util.List;

/** Lists in a page's data. */
final class Values {
  private static final double MILLIONTHS = 1e6;

  private Values() {}

  /**
   * Numbers as whole millionths, which are quick to write; one that is not finite is null. A value
   * that repeats is written once, as {@code [value, count]}.
   */
  static void write(JsonGenerator json, String name, Series values) throws IOException {
    json.writeArrayFieldStart(name);
    int from = 0;
    while (from < values.size()) {
      double value = values.at(from);
      int to = from + 1;
      while (to < values.size() && Double.compare(values.at(to), value) == 0) {
        to++;
      }
      if (to - from == 1) {
        write(json, value);
      } else {
        json.writeStartArray();
        write(json, value);
        json.writeNumber(to - from);
        json.writeEndArray();
      }
      from = to;
    }
    json.writeEndArray();
  }

  static void write(JsonGenerator json, String name, List<String> texts) throws IOException {
    json.writeFieldName(name);
    json.writeArray(texts.toArray(new String[0]), 0, texts.size());
  }

  private static void write(JsonGenerator json, double value) throws IOException {
    if (Double.isFinite(value)) {
      json.writeNumber(Math.round(value * MILLIONTHS));
    } else {
      json.writeNull();
    }
  }
}
