package hems.input.device.thermal;

import hems.input.keys.Key;
import hems.input.keys.Measure;
import hems.input.keys.Section;
import hems.input.series.SeriesKind;
import hems.scenario.time.Series;
import java.util.Optional;

/** The heat that the sun brings through windows or a collector. */
final class SunshineKeys {
  static final Key<Series> IRRADIANCE =
      Key.optional(
          "irradiance",
          SeriesKind.of(Measure.IRRADIANCE),
          "sunlight on the windows or the collector");
  static final Key<Double> AREA =
      Key.optional(
          "solar_area",
          Measure.AREA.kind(),
          "their area × the share of the light that becomes heat");

  private SunshineKeys() {}

  static Optional<Series> read(Section device) {
    device.onlyWith(IRRADIANCE, AREA);
    return device
        .find(IRRADIANCE)
        .map(light -> light.map(watts -> Math.max(0, watts) * device.get(AREA) / 1000));
  }
}
