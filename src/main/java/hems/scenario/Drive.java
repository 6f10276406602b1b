package hems.scenario;

import hems.scenario.time.Series;
import hems.scenario.time.SeriesMap;

/**
 * What heats or cools a thermal device.
 *
 * @param key the dotted path of its mapping in the file
 * @param rating of the power that it takes
 * @param cop the heat that it moves for each kWh that it takes
 * @param setpointC what its thermostat aims at in the uncontrolled case
 * @param deadbandK the width of the range around the setpoint in which a switched drive cycles
 */
public record Drive(
    String key,
    Kind kind,
    Rating rating,
    Series cop,
    Switching switching,
    Series setpointC,
    double deadbandK) {

  /** What a drive does, and with what. */
  public enum Kind {
    ELECTRIC_HEATING,
    /** A radiator or coil on the house's heat circuit. Its valve always modulates. */
    CIRCUIT_HEATING,
    COOLING
  }

  Drive map(SeriesMap change) {
    return new Drive(
        key,
        kind,
        rating,
        change.apply(key + ".cop", SeriesMap.Nature.MEASURED, cop),
        switching,
        change.apply(key + ".setpoint", SeriesMap.Nature.SETTING, setpointC),
        deadbandK);
  }

  public Drive with(Switching rules) {
    return new Drive(key, kind, rating, cop, rules, setpointC, deadbandK);
  }

  public boolean heats() {
    return kind != Kind.COOLING;
  }

  public boolean isElectric() {
    return kind != Kind.CIRCUIT_HEATING;
  }

  /** The direction in which it moves the temperature. */
  public int sign() {
    return heats() ? 1 : -1;
  }
}
