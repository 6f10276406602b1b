package hems.scenario;

import hems.scenario.time.Series;
import hems.scenario.time.SeriesMap;
import java.util.Optional;

/**
 * What heats or cools a thermal device.
 *
 * @param key the dotted path of its mapping in the file
 * @param rating of the power that it takes, in the slots where that is highest
 * @param cop the heat that it moves for each kWh that it takes
 * @param setpointC what its thermostat aims at in the uncontrolled case
 * @param deadbandK the width of the range around the setpoint in which a switched drive cycles
 * @param powerKw its most power in each slot, if that varies; 0 locks it
 * @param upToC it works only below this temperature; infinite for no limit
 */
public record Drive(
    String key,
    Kind kind,
    Rating rating,
    Series cop,
    Switching switching,
    Series setpointC,
    double deadbandK,
    Optional<Series> powerKw,
    double upToC) {
  /** One that has the same power at any time and temperature. */
  public Drive(
      String key,
      Kind kind,
      Rating rating,
      Series cop,
      Switching switching,
      Series setpointC,
      double deadbandK) {
    this(
        key,
        kind,
        rating,
        cop,
        switching,
        setpointC,
        deadbandK,
        Optional.empty(),
        Double.POSITIVE_INFINITY);
  }

  /** What a drive does, and with what. */
  public enum Kind {
    ELECTRIC_HEATING,
    /** A radiator or coil on the house's heat circuit. Its valve always modulates. */
    CIRCUIT_HEATING,
    COOLING,
    /** A tank's plain element, which may run together with its heating. */
    BOOSTER
  }

  Drive map(SeriesMap change) {
    return new Drive(
        key,
        kind,
        rating,
        change.apply(key + ".cop", SeriesMap.Nature.MEASURED, cop),
        switching,
        change.apply(key + ".setpoint", SeriesMap.Nature.SETTING, setpointC),
        deadbandK,
        powerKw.map(kw -> change.apply(key + ".power", SeriesMap.Nature.SETTING, kw)),
        upToC);
  }

  public Drive with(Switching rules) {
    return new Drive(key, kind, rating, cop, rules, setpointC, deadbandK, powerKw, upToC);
  }

  public Drive withCop(Series other) {
    return new Drive(key, kind, rating, other, switching, setpointC, deadbandK, powerKw, upToC);
  }

  public Rating ratingAt(int slot) {
    return powerKw.isEmpty() ? rating : rating.upTo(powerKw.get().at(slot));
  }

  public double mostKw(int slot) {
    return ratingAt(slot).maxKw();
  }

  public boolean isBooster() {
    return kind == Kind.BOOSTER;
  }

  /** Whether there is a temperature above which it does not work. */
  public boolean stopsWhenHot() {
    return Double.isFinite(upToC);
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
