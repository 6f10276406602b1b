package hems.output.html;

import hems.output.format.Json;
import hems.scenario.time.Span;
import hems.scenario.time.TimeGrid;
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

  private void writeTo(Json json) throws IOException {
    json.objects("lanes", lanes, lane -> write(json, lane));
  }

  private static void write(Json json, Lane lane) throws IOException {
    json.text("name", lane.name());
    json.number("colour", lane.colour());
    json.objects("bars", lane.bars(), bar -> write(json, bar));
  }

  private static void write(Json json, Bar bar) throws IOException {
    json.text("kind", bar.kind().name().toLowerCase(Locale.ROOT));
    json.number("from", bar.slots().from());
    json.number("to", bar.slots().to());
    json.text("label", bar.label());
  }
}
