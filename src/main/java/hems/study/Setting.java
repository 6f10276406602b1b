package hems.study;

import hems.input.Overrides;
import hems.scenario.time.TimeGrid;
import java.util.List;
import java.util.stream.Stream;

/** A value that replaces the scenario's own at a dotted path. */
public record Setting(String path, String value) {
  private static final String DATE = "date";
  private static final String NOW = "now";

  public static final Setting START_NOW = new Setting("start", NOW);

  /** Reads {@code PATH=VALUE}. */
  public static Setting parse(String text) {
    int equals = text.indexOf('=');
    if (equals < 0 || text.substring(0, equals).isBlank()) {
      throw new IllegalArgumentException(
          "expected PATH=VALUE, such as devices.battery.capacity=10kWh, but found '" + text + "'");
    }
    return new Setting(text.substring(0, equals).strip(), text.substring(equals + 1).strip());
  }

  public static Setting date(String value) {
    return new Setting(DATE, value);
  }

  /** Later settings win over earlier ones. */
  public static Overrides overrides(List<Setting> settings) {
    Overrides overrides = Overrides.NONE;
    for (Setting setting : settings) {
      overrides = overrides.set(setting.path(), setting.value());
    }
    return overrides;
  }

  public static Setting now(String value) {
    return new Setting(NOW, value);
  }

  /** With the minute at which a plan found its first slot begun, since the clock moves on. */
  public static List<Setting> withMinuteOf(TimeGrid time, List<Setting> settings) {
    if (!time.hasBegun()) {
      return settings;
    }
    Stream<Setting> others =
        settings.stream().filter(each -> !each.isNow() && !each.path.equals(START_NOW.path));
    return Stream.concat(others, Stream.of(START_NOW, now(time.stamp(time.moment(0))))).toList();
  }

  public boolean isNow() {
    return path.equals(NOW);
  }

  public boolean isDate() {
    return path.equals(DATE);
  }

  /** Equal but for spaces and letter case, as {@code 10 kWh} and {@code 10kwh} are. */
  public boolean isLike(Setting other) {
    return toString().replace(" ", "").equalsIgnoreCase(other.toString().replace(" ", ""));
  }

  @Override
  public String toString() {
    return path + "=" + value;
  }
}
