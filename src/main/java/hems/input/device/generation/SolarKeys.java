package hems.input.device.generation;

import hems.input.device.common.DeviceType;
import hems.input.keys.Context;
import hems.input.keys.Key;
import hems.input.keys.Kind;
import hems.input.keys.Kinds;
import hems.input.keys.Measure;
import hems.input.keys.Section;
import hems.input.series.SeriesKind;
import hems.scenario.Device;
import hems.scenario.time.Series;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;

/**
 * Solar panels, from their power or from the weather:
 *
 * <pre>P = P_ref × G ÷ G_ref × (1 − β × (T_panel − T_ref)) × (1 − losses)</pre>
 *
 * With a measured curve as P_ref this is equation 3.20 of İzmitligil (2016). With area × efficiency
 * × 1000 W/m² it is equation 3 of Shirazi, Zakariazadeh and Jadid (2015).
 */
public final class SolarKeys {
  private static final double STANDARD_IRRADIANCE = 1000;
  private static final double STANDARD_CELSIUS = 25;

  /** A panel's rise over the air for each W/m², from a nominal 45 °C at 20 °C and 800 W/m². */
  private static final double HEATING = (45.0 - 20) / 800;

  private static final Kind<Series> CELSIUS = SeriesKind.of(Measure.TEMPERATURE);

  private static final Key<Series> POWER =
      Key.optional(
          "power",
          GeneratorKeys.GENERATION,
          "what it offers; with `irradiance`, a past day's curve");
  private static final Key<Double> PEAK_POWER =
      Key.optional("peak_power", Measure.POWER.kind(), "its rating at 1000 W/m² and 25 °C");
  private static final Key<Double> AREA =
      Key.optional("area", Measure.AREA.kind(), "of the panels, in place of `peak_power`");
  private static final Key<Double> EFFICIENCY =
      Key.optional("efficiency", Kinds.EFFICIENCY, "the share of the light that becomes power");
  private static final Key<Series> TEMPERATURE =
      Key.optional("temperature", CELSIUS, "of the air; the sun warms the panels above it");
  private static final Key<Series> PANEL_TEMPERATURE =
      Key.optional("panel_temperature", CELSIUS, "of the panels, in place of `temperature`")
          .whenAbsent("no effect");
  private static final Key<Double> COEFFICIENT =
      Key.withDefault(
          "temperature_coefficient",
          Measure.SHARE.between(-0.02, 0.02).kind().map(Math::abs),
          "0.4%",
          "the power lost for each °C, with either sign");
  private static final Key<Double> LOSSES =
      Key.withDefault("losses", Measure.SHARE.kind(), "0%", "in wiring, inverter and dirt");
  private static final Key<Series> REFERENCE_IRRADIANCE =
      Key.optional(
          "reference_irradiance",
          SeriesKind.of(Measure.IRRADIANCE),
          "the light on the panels when `power` was measured");
  private static final Key<Series> REFERENCE_TEMPERATURE =
      Key.optional("reference_temperature", CELSIUS, "of the panels when `power` was measured")
          .whenAbsent("25 °C");

  public static final DeviceType TYPE =
      DeviceType.of("solar", SolarKeys::build, POWER, PEAK_POWER, AREA, EFFICIENCY)
          .with(SunKeys.KEYS)
          .with(TEMPERATURE, PANEL_TEMPERATURE, COEFFICIENT, LOSSES)
          .with(REFERENCE_IRRADIANCE, REFERENCE_TEMPERATURE)
          .with(GeneratorKeys.KEYS);

  private SolarKeys() {}

  private static Device build(Section solar) {
    solar.onlyWith(
        SunKeys.IRRADIANCE,
        PEAK_POWER,
        AREA,
        TEMPERATURE,
        PANEL_TEMPERATURE,
        COEFFICIENT,
        REFERENCE_IRRADIANCE,
        SunKeys.TILT);
    solar.onlyWith(AREA, EFFICIENCY);
    solar.onlyWith(POWER, REFERENCE_IRRADIANCE, REFERENCE_TEMPERATURE);
    SunKeys.checkKeysHaveTilt(solar);
    Key<?> size = solar.oneOf(POWER, PEAK_POWER, AREA);
    double kept = 1 - solar.get(LOSSES);
    if (size.equals(POWER) && !solar.has(SunKeys.IRRADIANCE)) {
      return GeneratorKeys.build(solar, solar.get(POWER).map(kw -> kw * kept), Optional.empty());
    }
    if (!solar.has(SunKeys.IRRADIANCE)) {
      throw Context.abandon();
    }
    Series light = SunKeys.onPanels(solar);
    IntToDoubleFunction perLight = size.equals(POWER) ? measuredYield(solar) : ratedYield(solar);
    IntToDoubleFunction derating = derating(solar, light);
    Series kw =
        Series.of(
            light.size(),
            slot ->
                perLight.applyAsDouble(slot)
                    * light.at(slot)
                    * derating.applyAsDouble(slot)
                    * kept);
    return GeneratorKeys.build(solar, kw, Optional.of("irradiance"));
  }

  /** In kW for each W/m². */
  private static IntToDoubleFunction ratedYield(Section solar) {
    double peakKw =
        solar.has(PEAK_POWER) ? solar.get(PEAK_POWER) : solar.get(AREA) * solar.get(EFFICIENCY);
    return slot -> peakKw / STANDARD_IRRADIANCE;
  }

  private static IntToDoubleFunction measuredYield(Section solar) {
    Series power = solar.get(POWER);
    Series light = solar.get(REFERENCE_IRRADIANCE);
    return slot -> light.at(slot) > 0 ? Math.max(0, power.at(slot)) / light.at(slot) : 0;
  }

  private static IntToDoubleFunction derating(Section solar, Series light) {
    if (!solar.has(TEMPERATURE) && !solar.has(PANEL_TEMPERATURE)) {
      return slot -> 1;
    }
    boolean ofAir = solar.oneOf(TEMPERATURE, PANEL_TEMPERATURE).equals(TEMPERATURE);
    Series celsius = solar.get(ofAir ? TEMPERATURE : PANEL_TEMPERATURE);
    Series reference =
        solar
            .find(REFERENCE_TEMPERATURE)
            .orElseGet(() -> Series.constant(light.size(), STANDARD_CELSIUS));
    double beta = solar.get(COEFFICIENT);
    return slot -> {
      double panel = celsius.at(slot) + (ofAir ? HEATING * light.at(slot) : 0);
      return 1 - beta * (panel - reference.at(slot));
    };
  }
}
