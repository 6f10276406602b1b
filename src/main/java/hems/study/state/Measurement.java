package hems.study.state;

import hems.input.Outline;
import hems.study.Setting;
import hems.study.replay.Carryover;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A setting that says what state the house was in.
 *
 * @param second when it was true, counted from a plan's start
 * @param isFirst the first plan was made with it, so it also sets what the plans must end with
 */
record Measurement(String path, String value, long second, boolean isFirst) {
  static final List<String> SO_FAR = List.of("used_so_far", "peak_so_far", "net_so_far");
  static final String INTERVAL_SO_FAR = "interval_so_far";

  private static final Pattern STATE =
      Pattern.compile("devices\\..+\\.(initial_level|initial_temperature|fill\\.initial)");
  private static final Pattern SWITCH =
      Pattern.compile("(devices\\..+)\\.(on_for|off_for|initial_power)");
  private static final Pattern RUN =
      Pattern.compile("(devices\\..+\\.runs\\.\\d+)\\.(done|under_way)(\\..+)?");
  private static final Pattern METER =
      Pattern.compile("(grid\\..+)\\.(used|peak|net)_so_far(\\.\\d+)?");

  /** Empty for a setting that is about anything else. */
  static Optional<Measurement> of(Setting setting, boolean isFirst) {
    Measurement measurement = new Measurement(dotted(setting), setting.value(), 0, isFirst);
    return Stream.of(STATE, SWITCH, RUN, METER)
            .anyMatch(form -> form.matcher(measurement.path).matches())
        ? Optional.of(measurement)
        : Optional.empty();
  }

  /** Also those inside a value that is a whole device or a list of runs. */
  static Stream<Measurement> in(Setting setting, boolean isFirst) {
    Optional<Measurement> itself = of(setting, isFirst);
    return itself.isPresent()
        ? itself.stream()
        : Outline.valuesIn(dotted(setting), setting.value()).entrySet().stream()
            .flatMap(each -> of(new Setting(each.getKey(), each.getValue()), isFirst).stream());
  }

  private static String dotted(Setting setting) {
    return setting.path().replaceAll("\\[(\\d+)]", ".$1");
  }

  /** What it is a measurement of. A later one of the same subject replaces it. */
  String subject() {
    return STATE.matcher(path).matches()
        ? path
        : holder() + (SWITCH.matcher(path).matches() ? Carryover.SWITCH_KEY : "");
  }

  /** The dotted path of the device, run or charge that has the key. */
  String holder() {
    return Stream.of(RUN, METER)
        .map(form -> form.matcher(path))
        .filter(Matcher::matches)
        .map(found -> found.group(1))
        .findFirst()
        .orElseGet(() -> path.substring(0, Math.max(0, path.lastIndexOf('.'))));
  }

  /** Whether it is a level or a temperature, which a plan by default also ends with. */
  boolean setsATarget() {
    return STATE.matcher(path).matches();
  }

  Setting setting() {
    return new Setting(path, value);
  }

  Measurement seenFrom(long laterSeconds) {
    return new Measurement(path, value, second - laterSeconds, isFirst);
  }
}
