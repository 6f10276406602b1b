package hems.output.html;

import static hems.output.html.Html.text;

import hems.output.format.Json;
import hems.scenario.time.Series;
import java.io.IOException;
import java.util.List;
import java.util.OptionalInt;

/** Traces over one axis. Charts of the same title share a scale across the cases. */
public record Chart(
    String title, String unit, XAxis axis, List<Trace> traces, List<Band> bands, List<Mark> marks) {

  /**
   * A range in each slot, behind the traces. Either side may be infinite.
   *
   * @param colour as a trace's; empty for the range that is allowed
   */
  public record Band(String name, OptionalInt colour, Series low, Series high) {
    public static Band allowed(Series low, Series high) {
      return new Band("allowed", OptionalInt.empty(), low, high);
    }

    private void writeTo(Json json) throws IOException {
      json.text("name", name);
      json.number("colour", colour.isPresent() ? colour.getAsInt() : Double.NaN);
      Values.write(json, "low", low);
      Values.write(json, "high", high);
    }
  }

  /** An upright line at a place on the axis. */
  public record Mark(String name, double at) {
    private void writeTo(Json json) throws IOException {
      json.text("name", name);
      json.number("at", at);
    }
  }

  public Chart(String title, String unit, XAxis axis, List<Trace> traces) {
    this(title, unit, axis, traces, List.of(), List.of());
  }

  /** Nothing if there are no traces. */
  public Html html() {
    return traces.isEmpty() ? Html.NONE : figure("chart", title, unit, axis, this::writeTo);
  }

  static Html figure(String kind, String title, String unit, XAxis axis, Json.Fields more) {
    Html caption = Html.of(text(title).in("h3"), text(unit).styled("span", "aside"));
    Html data =
        Html.data(
            json -> {
              json.text("title", title);
              json.object("axis", axis);
              more.writeTo(json);
            });
    return Html.of(caption.in("figcaption"), data).styled("figure", kind);
  }

  private void writeTo(Json json) throws IOException {
    json.objects("traces", traces, trace -> trace.writeTo(json));
    json.objects("bands", bands, band -> band.writeTo(json));
    json.objects("marks", marks, mark -> mark.writeTo(json));
  }
}
