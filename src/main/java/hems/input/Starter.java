package hems.input;

import hems.input.keys.Kinds;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * A commented house and scenario to begin from. Their files are resources under {@code starters}.
 */
public enum Starter {
  FLAT("a flat with a washer and a dishwasher on a day and night tariff"),
  SOLAR_BATTERY("a house with solar panels and a battery"),
  CAR("a house with an electric car on a cheap night rate"),
  HEAT_PUMP("a house with a heat pump, floor heating and a hot-water tank"),
  WHOLE_HOUSE("a house with solar panels, a battery, a car, a heat pump and a tank");

  /** The file to solve; it names the other as its house. */
  public static final String SCENARIO_FILE = "scenario.yaml";

  private static final List<String> FILES = List.of(SCENARIO_FILE, "house.yaml");

  private final String description;

  Starter(String description) {
    this.description = description;
  }

  public String label() {
    return Kinds.asWord(name());
  }

  public String description() {
    return description;
  }

  /** The text of each file, by its name. */
  public Map<String, String> files() {
    Map<String, String> files = new LinkedHashMap<>();
    FILES.forEach(name -> files.put(name, text(name)));
    return files;
  }

  private String text(String name) {
    try (InputStream in = Starter.class.getResourceAsStream("starters/" + label() + "/" + name)) {
      return new String(Objects.requireNonNull(in, name).readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
