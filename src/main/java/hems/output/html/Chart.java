package hems.output.html;

import static hems.output.html.Html.text;

import com.fasterxml.jackson.core.JsonGenerator;
import hems.scenario.Series;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Traces over one axis. Charts with one title in the panels of several cases have one scale. */
public record Chart(
    String title, String unit, XAxis axis, List<Trace> traces, Optional<Band> band) {

  /** What is allowed in each slot. Either side may be infinite. */
  public record Band(Series low, Series high) {}

  public Chart(String title, String unit, XAxis axis, List<Trace> traces) {
    this(title, unit, axis, traces, Optional.empty());
  }

  /** Nothing if there are no traces. */
  public Html html() {
    return traces.isEmpty() ? Html.NONE : figure("chart", title, unit, axis, this::writeTo);
  }

  static Html figure(String kind, String title, String unit, XAxis axis, Html.Fields more) {
    Html caption = Html.of(text(title).in("h3"), text(unit).styled("span", "aside"));
    Html data =
        Html.data(
            json -> {
              json.writeStringField("title", title);
              json.writeObjectFieldStart("axis");
              axis.writeTo(json);
              json.writeEndObject();
              more.writeTo(json);
            });
    return Html.of(caption.in("figcaption"), data).styled("figure", kind);
  }

  private void writeTo(JsonGenerator json) throws IOException {
    json.writeArrayFieldStart("traces");
    for (Trace trace : traces) {
      json.writeStartObject();
      json.writeStringField("name", trace.name());
      json.writeStringField("style", trace.style().name().toLowerCase(Locale.ROOT));
      json.writeNumberField("colour", trace.colour());
      json.writeNumberField("dash", trace.dash());
      Values.write(json, "values", trace.values());
      json.writeEndObject();
    }
    json.writeEndArray();
    if (band.isPresent()) {
      json.writeObjectFieldStart("band");
      Values.write(json, "low", band.get().low());
      Values.write(json, "high", band.get().high());
      json.writeEndObject();
    }
  }
}
