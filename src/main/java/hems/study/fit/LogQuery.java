package hems.study.fit;

import hems.input.data.query.FileQuery;
import hems.input.data.query.Role;
import hems.input.fault.BadText;
import hems.input.fault.InputException;
import hems.input.series.FileKeys;
import hems.input.unit.Dimension;
import hems.scenario.origin.Origin;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Where a log is, and what the user has said about it.
 *
 * @param outdoor present for a room
 * @param use present if the log shows how much the device is used
 * @param ratedKw the device's full power; a log of on and off does not show it
 */
public record LogQuery(
    Path file,
    Source temperature,
    Source power,
    Optional<Source> outdoor,
    Optional<Use> use,
    OptionalDouble ratedKw) {
  /**
   * The column that β applies to: a tank's draws if {@code isHotWater}, or else the house's load.
   */
  public record Use(Source source, boolean isHotWater) {}

  /**
   * One column.
   *
   * @param option the command's option that names it, for messages
   * @param keys those of a data file, such as {@code column} and {@code unit}
   */
  public record Source(String option, Map<String, String> keys, Map<String, List<String>> where) {
    private static final String WHERE = "where.";

    /** Reads {@code NAME}, or pairs such as {@code column=NAME,unit=W,where.entity=sensor.plug}. */
    public static Source parse(String option, String text) {
      Map<String, String> keys = new LinkedHashMap<>();
      Map<String, List<String>> where = new LinkedHashMap<>();
      for (String part : text.contains("=") ? text.split(",", -1) : new String[] {text}) {
        String[] pair = part.contains("=") ? part.split("=", 2) : new String[] {"column", part};
        if (pair[0].strip().startsWith(WHERE)) {
          where.put(pair[0].strip().substring(WHERE.length()), List.of(pair[1].strip()));
        } else if (!pair[1].isBlank()) {
          keys.put(pair[0].strip(), pair[1].strip());
        }
      }
      return new Source(option, keys, where);
    }

    boolean isNamed() {
      return !keys.isEmpty() || !where.isEmpty();
    }

    FileQuery query(Path file, Dimension dimension) {
      Origin origin = new Origin(file.toString(), 0, option, false);
      try {
        return new FileQuery(file, origin, dimension, Role.OTHER, FileKeys.parse(keys, where));
      } catch (BadText e) {
        throw new InputException(origin, String.valueOf(e.getMessage()));
      }
    }
  }
}
