package hems.output.html;

import static hems.output.html.Html.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Properties;

/** A whole page in one file, with its styles, its scripts and the chart library inside. */
public record HtmlPage(String title, String subtitle, Html body) {
  private static final List<String> STYLES =
      List.of("page.css", "tables.css", "charts.css", "sweeps.css", "save.css");

  /** Each comes after those that it imports. */
  private static final List<String> SCRIPTS =
      List.of(
          "dom.js",
          "paint.js",
          "axes.js",
          "svg.js",
          "save.js",
          "frame.js",
          "chart.js",
          "gantt.js",
          "table.js",
          "page.js");

  private static final String HEAD =
      """
      <!doctype html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; \
      script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:">
      <link rel="icon" href="data:,">
      """;

  private static final String UPLOT = uplotFolder();
  private static final String STYLE = style();
  private static final String SCRIPT = script();

  public void writeTo(Writer out) throws IOException {
    Html header = Html.of(text(title).in("h1"), text(subtitle).styled("p", "aside")).in("header");
    out.append(HEAD).append(text(title + " · hems").in("title").toString()).append(STYLE);
    out.append("</head>\n<body>\n").append(Html.of(header, body).in("main").toString());
    out.append(SCRIPT).append("</body>\n</html>\n");
  }

  private static String style() {
    StringBuilder style = new StringBuilder("\n<style>\n");
    style.append(resource(UPLOT + "dist/uPlot.min.css"));
    STYLES.forEach(name -> style.append('\n').append(resource(name)));
    return style.append("</style>\n").toString();
  }

  /** The modules are joined into one, so their imports of each other are dropped. */
  private static String script() {
    StringBuilder script = new StringBuilder("\n<script>\n/* uPlot: ");
    script.append(resource(UPLOT + "LICENSE")).append(" */\n");
    script.append(resource(UPLOT + "dist/uPlot.iife.min.js"));
    script.append("</script>\n<script type=\"module\">\n");
    for (String name : SCRIPTS) {
      resource(name)
          .lines()
          .filter(line -> !line.startsWith("import "))
          .forEach(line -> script.append(line).append('\n'));
    }
    return script.append("</script>\n").toString();
  }

  private static String uplotFolder() {
    Properties webjar = new Properties();
    try {
      webjar.load(
          new StringReader(resource("/META-INF/maven/org.webjars.npm/uplot/pom.properties")));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return "/META-INF/resources/webjars/uplot/" + webjar.getProperty("version") + "/";
  }

  private static String resource(String name) {
    try (InputStream in = Objects.requireNonNull(HtmlPage.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
