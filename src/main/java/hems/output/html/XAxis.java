package hems.output.html;

import hems.output.format.Json;
import hems.scenario.time.Series;
import hems.scenario.time.TimeGrid;
import java.io.IOException;
import java.util.List;

/** What runs along the foot of a chart, as the fields that {@code axes.js} reads. */
public sealed interface XAxis extends Json.Fields {

  /** The edges of a plan's slots, labelled by the house's clock wherever the page is read. */
  record Time(TimeGrid time) implements XAxis {
    @Override
    public void writeTo(Json json) throws IOException {
      json.text("kind", "time");
      json.number("start", (double) time.start().toEpochSecond());
      json.number("step", (double) time.slotSeconds());
      json.number("slots", time.slots());
      json.flag("dated", time.dated());
      Series offsets = Series.of(time.slots() + 1, at -> time.at(at).getOffset().getTotalSeconds());
      Values.write(json, "offsets", offsets);
    }
  }

  /** Evenly spaced names, such as months. */
  record Names(List<String> names) implements XAxis {
    @Override
    public void writeTo(Json json) throws IOException {
      json.text("kind", "names");
      json.cells("names", names, false);
    }
  }

  /**
   * Ascending numbers.
   *
   * @param edges whether they are the edges of bins, rather than points
   */
  record Numbers(Series values, String unit, boolean edges) implements XAxis {
    @Override
    public void writeTo(Json json) throws IOException {
      json.text("kind", "numbers");
      json.text("unit", unit);
      json.flag("edges", edges);
      Values.write(json, "values", values);
    }
  }
}
