package hems.output.html;

import com.fasterxml.jackson.core.JsonGenerator;
import hems.scenario.Series;
import hems.scenario.TimeGrid;
import java.io.IOException;
import java.util.List;

/** What runs along the foot of a chart. */
public sealed interface XAxis {
  /** Writes the fields that {@code axes.js} reads. */
  void writeTo(JsonGenerator json) throws IOException;

  /** The edges of a plan's slots, labelled by the house's clock wherever the page is read. */
  record Time(TimeGrid time) implements XAxis {
    @Override
    public void writeTo(JsonGenerator json) throws IOException {
      json.writeStringField("kind", "time");
      json.writeNumberField("start", time.start().toEpochSecond());
      json.writeNumberField("step", time.slotSeconds());
      json.writeNumberField("slots", time.slots());
      json.writeBooleanField("dated", time.dated());
      Series offsets = Series.of(time.slots() + 1, at -> time.at(at).getOffset().getTotalSeconds());
      Values.write(json, "offsets", offsets);
    }
  }

  /** Evenly spaced names, such as months. */
  record Names(List<String> names) implements XAxis {
    @Override
    public void writeTo(JsonGenerator json) throws IOException {
      json.writeStringField("kind", "names");
      Values.write(json, "names", names);
    }
  }

  /**
   * Ascending numbers.
   *
   * @param edges whether they are the edges of bins, rather than points
   */
  record Numbers(Series values, String unit, boolean edges) implements XAxis {
    @Override
    public void writeTo(JsonGenerator json) throws IOException {
      json.writeStringField("kind", "numbers");
      json.writeStringField("unit", unit);
      json.writeBooleanField("edges", edges);
      Values.write(json, "values", values);
    }
  }
}
