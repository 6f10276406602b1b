package hems.output.html;

import static hems.output.html.Html.text;

import hems.output.format.Json;
import hems.scenario.time.Series;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** Traces over one axis. Charts of the same title share a scale across the cases. */
public record Chart(
    String title, String unit, XAxis axis, List<Trace> traces, Optional<Band> band) {

  /** What is allowed in each slot. Either side may be infinite. */
  public record Band(Series low, Series high) {
    private void writeTo(Json json) throws IOException {
      Values.write(json, "low", low);
      Values.write(json, "high", high);
    }
  }

  public Chart(String title, String unit, XAxis axis, List<Trace> traces) {
    this(title, unit, axis, traces, Optional.empty());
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
    if (band.isPresent()) {
      json.object("band", band.get()::writeTo);
    }
  }
}
