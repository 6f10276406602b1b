package hems.output.html;

import com.fasterxml.jackson.core.JsonGenerator;
import hems.scenario.Span;
import hems.scenario.TimeGrid;
import java.io.IOException;
import java.util.List;
import java.util.Locale;

/** A lane of bars for each device, over a plan's time. */
public record Gantt(String title, TimeGrid time, List<Lane> lanes) {

  /** Later bars are drawn over earlier ones. */
  public record Lane(String name, int colour, List<Bar> bars) {}

  public record Bar(Kind kind, Span slots, String label) {}

  /** What a bar stands for. */
  public enum Kind {
    WINDOW,
    ON,
    PAUSED,
    AWAY
  }

  /** Nothing if there are no lanes. */
  public Html html() {
    return lanes.isEmpty()
        ? Html.NONE
        : Chart.figure("gantt", title, "", new XAxis.Time(time), this::writeTo);
  }

  private void writeTo(JsonGenerator json) throws IOException {
    json.writeArrayFieldStart("lanes");
    for (Lane lane : lanes) {
      json.writeStartObject();
      json.writeStringField("name", lane.name());
      json.writeNumberField("colour", lane.colour());
      json.writeArrayFieldStart("bars");
      for (Bar bar : lane.bars()) {
        json.writeStartObject();
        json.writeStringField("kind", bar.kind().name().toLowerCase(Locale.ROOT));
        json.writeNumberField("from", bar.slots().from());
        json.writeNumberField("to", bar.slots().to());
        json.writeStringField("label", bar.label());
        json.writeEndObject();
      }
      json.writeEndArray();
      json.writeEndObject();
    }
    json.writeEndArray();
  }
}
