package hems.input;

import hems.input.data.format.Encodings;
import hems.input.fault.InputException;
import hems.input.fault.Limit;
import hems.input.keys.Paths;
import hems.input.yaml.Place;
import hems.input.yaml.YamlDocument;
import hems.scenario.origin.Origin;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;

/** Reads and parses scenario files. It keeps the last few, since a batch asks for them again. */
final class Documents {
  private static final int KEPT = 16;
  private static final int LONGEST_KEPT = 100_000;

  private record Parsed(String text, YamlDocument document) {}

  private final Map<String, Parsed> recent =
      Collections.synchronizedMap(
          new LinkedHashMap<>(KEPT, 0.75f, true) {
            @Override
            protected boolean removeEldestEntry(Map.Entry<String, Parsed> eldest) {
              return size() > KEPT;
            }
          });

  /** The source's mapping; {@code askedAt} is blamed if there is no such file. */
  YamlDocument load(Source source, Origin askedAt) {
    if (source instanceof Source.Text typed) {
      return parse(
          typed.yaml(), new Place(typed.defaultName(), Path.of(""), 1, typed.mayBeGarbled()));
    }
    Path file = ((Source.File) source).path();
    Paths.requireReadable(file, askedAt);
    Origin origin = Origin.of(file.toString(), 0);
    try (InputStream in = Files.newInputStream(file)) {
      Path folder = Objects.requireNonNullElse(file.getParent(), Path.of(""));
      Source.Text text = text(in, origin, file.toString());
      return parse(text.yaml(), new Place(file.toString(), folder, 1, text.mayBeGarbled()));
    } catch (IOException e) {
      throw unreadable(origin, e);
    }
  }

  static Source.Text text(InputStream in, Origin origin, String name) {
    try {
      byte[] bytes = in.readNBytes(Limit.SCENARIO_BYTES.most() + 1);
      Limit.SCENARIO_BYTES.check(bytes.length, origin);
      return new Source.Text(name, Encodings.decode(bytes), Encodings.areGuessed(bytes));
    } catch (IOException e) {
      throw unreadable(origin, e);
    }
  }

  private static InputException unreadable(Origin origin, IOException cause) {
    return new InputException(origin, "this cannot be read: " + cause.getMessage());
  }

  private YamlDocument parse(String text, Place place) {
    Parsed known = recent.get(place.file());
    if (known != null && known.text().equals(text)) {
      return known.document();
    }
    YamlDocument document = YamlDocument.parse(text, place);
    if (text.length() <= LONGEST_KEPT) {
      recent.put(place.file(), new Parsed(text, document));
    }
    return document;
  }
}
