package hems.output.html;

import hems.output.format.Json;
import hems.scenario.time.Series;
import java.io.IOException;
import java.util.Locale;

/**
 * One named series of a chart. A value that is not finite leaves a gap.
 *
 * @param colour a place in the palette of {@code paint.js}, which adds hatching when it runs out
 * @param dash of a line: 0 is solid, 1 dashed and 2 dotted
 */
public record Trace(String name, Style style, int colour, int dash, Series values) {
  public static final int GREY = 0;
  public static final int YELLOW = 1;
  public static final int BLUE = 2;
  public static final int ORANGE = 3;
  public static final int GREEN = 4;
  public static final int WINE = 6;

  public Trace(String name, Style style, int colour, Series values) {
    this(name, style, colour, 0, values);
  }

  void writeTo(Json json) throws IOException {
    json.text("name", name);
    json.text("style", style.name().toLowerCase(Locale.ROOT));
    json.number("colour", colour);
    json.number("dash", dash);
    Values.write(json, "values", values);
  }

  /** How a trace is drawn. */
  public enum Style {
    /** A value for each slot or bin, filled and stacked on the areas of its sign before it. */
    AREA,
    /** A value for each slot or bin. */
    STEP,
    /** As a step, but it is left off the scale if nothing comes near it. */
    LIMIT,
    /** A value for each point or edge. */
    LINE,
    /** A value for each point, beside the other bars. */
    BAR
  }
}
