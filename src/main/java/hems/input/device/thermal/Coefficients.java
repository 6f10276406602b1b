package hems.input.device.thermal;

import hems.input.device.common.Activity;
import hems.input.device.common.HeatMeasures;
import hems.input.keys.Form;
import hems.input.keys.Key;
import hems.input.keys.Kinds;
import hems.input.keys.Section;
import hems.input.time.Lengths;
import hems.scenario.Drive;
import hems.scenario.time.Series;
import java.util.List;
import java.util.Optional;

/**
 * Hassen's (2010) form of a thermal device: the degrees that each cause adds in one interval. It is
 * turned into the physical device that does the same, and so holds at any step.
 */
record Coefficients(Section device, Section keys) {
  private static final Key<Long> PER =
      Key.withDefault("per", Kinds.POSITIVE_LENGTH, "15 min", "the interval to which they refer");
  private static final Key<Double> ALPHA =
      Key.required(
          "alpha",
          HeatMeasures.COUNT.positive(),
          "°C that an interval at full power adds or takes");
  private static final Key<Double> COOLING_ALPHA =
      Key.optional(
          "cooling_alpha",
          HeatMeasures.COUNT.positive(),
          "the same for a room's cooling, if it has heating too");
  private static final Key<Double> BETA =
      Key.withDefault(
          "beta",
          HeatMeasures.COUNT.kind(),
          "0",
          "°C for each percent of a day's activity; for a tank, for each L/h drawn");
  private static final Key<Double> GAMMA =
      Key.required(
          "gamma",
          HeatMeasures.COUNT.kind(),
          "°C that it drifts; for a room, the share of the way to the outdoor temperature");

  static final Key<Section> KEY =
      Key.optional(
          "coefficients",
          Form.of("set of coefficients", PER, ALPHA, COOLING_ALPHA, BETA, GAMMA).kind(),
          "its behaviour in degrees an interval, in place of the physical keys");

  static Optional<Coefficients> of(Section device) {
    return device.find(KEY).map(keys -> new Coefficients(device, keys));
  }

  /** T′ = T + β × activity − α × on + γ. */
  Body fridge(Drive cooling) {
    return drifting(cooling, percent(Activity.aboveBase(device)));
  }

  /** T′ = T − β × litres an hour + α × on − γ. */
  Body tank(Drive heating, Series litresPerHour) {
    return drifting(heating, litresPerHour);
  }

  private Body drifting(Drive drive, Series use) {
    refuseCoolingAlpha();
    double kwPerDegree = kwPerDegree(drive);
    Series gainKw =
        use.map(
            amount -> -drive.sign() * kwPerDegree * (keys.get(BETA) * amount + keys.get(GAMMA)));
    return Body.single(device, kwPerDegree * hours(), gainKw, 0, HeatMeasures.steady(device, 0));
  }

  /** T′ = T + β × activity + α × heating − α × cooling + γ × (outdoor − T). */
  Body room(Drive first, Series outdoorC) {
    double gamma = keys.get(GAMMA);
    if (gamma >= 1) {
      throw keys.at(GAMMA).error("for a room this is a share, and must be less than 1");
    }
    double kwPerDegree = kwPerDegree(first);
    double kwhPerK = kwPerDegree * hours() * (gamma == 0 ? 1 : -gamma / Math.log1p(-gamma));
    Series gainKw =
        percent(Activity.inProportion(device)).map(level -> kwPerDegree * keys.get(BETA) * level);
    return Body.single(device, kwhPerK, gainKw, gamma * kwPerDegree, outdoorC);
  }

  /** The drives of a room. If it has two, the cooling gets the COP that its α implies. */
  List<Drive> matched(List<Drive> drives) {
    if (drives.size() == 1) {
      refuseCoolingAlpha();
      return drives;
    }
    Drive cooling = drives.get(1);
    double cop = kwPerDegree(drives.get(0)) * keys.get(COOLING_ALPHA) / cooling.rating().maxKw();
    double factor = cop / cooling.cop().mean();
    return List.of(drives.get(0), cooling.withCop(cooling.cop().map(value -> value * factor)));
  }

  private void refuseCoolingAlpha() {
    if (keys.has(COOLING_ALPHA)) {
      keys.at(COOLING_ALPHA)
          .report("this is for a room with heating and cooling; `alpha` is enough here");
    }
  }

  /** The heat flow that moves the temperature by a degree in one interval. */
  private double kwPerDegree(Drive drive) {
    return drive.rating().maxKw() * drive.cop().mean() / keys.get(ALPHA);
  }

  /** The percentage of a day's activity that falls into one interval. */
  private Series percent(Series activity) {
    return activity.map(relative -> 100 * relative * hours() / 24);
  }

  private double hours() {
    return (double) keys.get(PER) / Lengths.HOUR;
  }
}
