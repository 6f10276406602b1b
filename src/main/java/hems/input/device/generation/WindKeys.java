package hems.input.device.generation;

import hems.input.device.common.DeviceType;
import hems.input.keys.Key;
import hems.input.keys.Kinds;
import hems.input.keys.Measure;
import hems.input.keys.Section;
import hems.input.series.SeriesKind;
import hems.scenario.Device;
import hems.scenario.time.Series;
import java.util.Optional;

/**
 * A wind turbine, from its power or by equation 1 of Shirazi, Zakariazadeh and Jadid (2015):
 *
 * <pre>P = ½ × ρ × area × efficiency × min(v, v_rated)³, from the cut-in to the cut-out speed</pre>
 */
public final class WindKeys {
  private static final Key<Series> POWER =
      Key.optional("power", GeneratorKeys.GENERATION, "what it offers");
  private static final Key<Series> SPEED =
      Key.optional(
          "speed", SeriesKind.of(Measure.SPEED), "of the wind at the hub, in place of `power`");
  private static final Key<Double> RATED_POWER =
      Key.optional("rated_power", Measure.POWER.kind(), "its power from the rated speed on");
  private static final Key<Double> AREA =
      Key.optional("area", Measure.AREA.kind(), "swept by the blades, in place of `rated_power`");
  private static final Key<Double> EFFICIENCY =
      Key.optional("efficiency", Kinds.EFFICIENCY, "the share of the wind's power that it takes");
  private static final Key<Double> AIR_DENSITY =
      Key.withDefault(
          "air_density",
          Kinds.NUMBER.where(density -> density > 0 && density < 2, "a density near 1.2"),
          "1.225",
          "in kg/m³, with `area`");
  private static final Key<Double> CUT_IN =
      Key.withDefault("cut_in_speed", Measure.SPEED.kind(), "3 m/s", "below it, it stands still");
  private static final Key<Double> RATED_SPEED =
      Key.withDefault(
          "rated_speed", Measure.SPEED.positive(), "12 m/s", "above it, the power stays level");
  private static final Key<Double> CUT_OUT =
      Key.withDefault("cut_out_speed", Measure.SPEED.kind(), "25 m/s", "above it, it shuts down");

  public static final DeviceType TYPE =
      DeviceType.of("wind", WindKeys::build, POWER, SPEED, RATED_POWER, AREA, EFFICIENCY)
          .with(AIR_DENSITY, CUT_IN, RATED_SPEED, CUT_OUT)
          .with(GeneratorKeys.KEYS);

  private WindKeys() {}

  private static Device build(Section wind) {
    wind.onlyWith(SPEED, RATED_POWER, AREA, CUT_IN, RATED_SPEED, CUT_OUT);
    wind.onlyWith(AREA, EFFICIENCY, AIR_DENSITY);
    if (wind.oneOf(POWER, SPEED).equals(POWER)) {
      return GeneratorKeys.build(wind, wind.get(POWER), Optional.empty());
    }
    double cutIn = wind.get(CUT_IN);
    double rated = wind.get(RATED_SPEED);
    double cutOut = wind.get(CUT_OUT);
    if (cutIn > rated || rated > cutOut) {
      throw wind.at(RATED_SPEED).error("expected a speed from `cut_in_speed` to `cut_out_speed`");
    }
    double ratedKw =
        wind.oneOf(RATED_POWER, AREA).equals(RATED_POWER)
            ? wind.get(RATED_POWER)
            : wind.get(AIR_DENSITY)
                * wind.get(AREA)
                * wind.get(EFFICIENCY)
                * Math.pow(rated, 3)
                / 2000;
    Series kw =
        wind.get(SPEED)
            .map(v -> v < cutIn || v > cutOut ? 0 : ratedKw * Math.pow(Math.min(1, v / rated), 3));
    return GeneratorKeys.build(wind, kw, Optional.of("wind speed"));
  }
}
