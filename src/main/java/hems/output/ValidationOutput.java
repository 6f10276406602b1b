package hems.output;

import hems.output.format.Json;
import hems.output.format.TextPage;
import hems.output.format.TextPage.Tone;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Which files could be read, as text or as JSON. */
public record ValidationOutput(List<Validated> files) implements Json.Fields {
  /** A file, and in a few words what it holds or how many errors it has. */
  public record Validated(Path file, boolean valid, String outline) {}

  public void printOn(TextPage page) {
    for (Validated each : files) {
      if (each.valid()) {
        page.line(each.file() + ": ok, " + each.outline());
      } else {
        page.line(Tone.BAD, each.file() + ": " + each.outline());
      }
    }
  }

  @Override
  public void writeTo(Json json) throws IOException {
    json.objects(
        "files",
        files,
        each -> {
          json.text("file", each.file().toString());
          json.flag("valid", each.valid());
        });
  }
}
