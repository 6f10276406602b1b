package hems.input.device.generation;

import hems.input.data.FileReading;
import hems.input.data.query.Coordinates;
import hems.input.data.query.Plane;
import hems.input.keys.Key;
import hems.input.keys.Measure;
import hems.input.keys.Section;
import hems.input.series.SeriesKind;
import hems.input.time.PlanCalendar;
import hems.scenario.time.Series;
import java.util.List;
import java.util.Optional;

/** The keys that give the sunlight on a surface. */
final class SunKeys {
  static final Key<Series> IRRADIANCE =
      Key.optional(
          "irradiance",
          SeriesKind.of(Measure.IRRADIANCE),
          "sunlight on the panels; with `tilt`, on level ground");
  static final Key<Double> TILT =
      Key.optional("tilt", Measure.ANGLE.between(0, 90).kind(), "of the panels from level");
  private static final Key<Double> AZIMUTH =
      Key.optional(
              "azimuth",
              Measure.ANGLE.between(0, 360).kind(),
              "where they face: 0° north, 90° east, 180° south, 270° west")
          .whenAbsent("the equator");
  private static final Key<Double> LATITUDE =
      Key.optional("latitude", Measure.ANGLE.between(-90, 90).kind(), "degrees north")
          .whenAbsent("the file's");
  private static final Key<Double> LONGITUDE =
      Key.optional("longitude", Measure.ANGLE.between(-180, 180).kind(), "degrees east")
          .whenAbsent("the file's");
  private static final Key<Series> DIFFUSE =
      Key.optional(
              "diffuse", SeriesKind.of(Measure.IRRADIANCE), "the part of `irradiance` from the sky")
          .whenAbsent("estimated");

  static final List<Key<?>> KEYS = List.of(IRRADIANCE, TILT, AZIMUTH, LATITUDE, LONGITUDE, DIFFUSE);

  private SunKeys() {}

  static void checkKeysHaveTilt(Section device) {
    device.onlyWith(TILT, AZIMUTH, LATITUDE, LONGITUDE, DIFFUSE);
  }

  /** In W/m². */
  static Series onPanels(Section device) {
    Series light = device.get(IRRADIANCE).map(value -> Math.max(0, value));
    Optional<FileReading> file = device.context().fileReading(device.at(IRRADIANCE));
    file.flatMap(FileReading::plane).ifPresent(plane -> checkPlane(device, plane));
    if (!device.has(TILT)) {
      return light;
    }
    PlanCalendar calendar = device.context().calendar();
    if (!calendar.grid().dated() || !calendar.zoned()) {
      throw device
          .at(TILT)
          .missing("the sun's position needs the scenario's `date` and `timezone`");
    }
    Coordinates site =
        file.flatMap(FileReading::site)
            .filter(found -> !device.has(LATITUDE) && !device.has(LONGITUDE))
            .orElseGet(() -> new Coordinates(device.get(LATITUDE), device.get(LONGITUDE)));
    file.flatMap(reading -> reading.doubtAt(site)).ifPresent(device.at(IRRADIANCE)::warn);
    double azimuth = device.find(AZIMUTH).orElse(site.latitude() >= 0 ? 180.0 : 0.0);
    return new TiltedPlane(site, device.get(TILT), azimuth)
        .irradiance(calendar.grid(), light, device.find(DIFFUSE));
  }

  private static void checkPlane(Section device, Plane plane) {
    if ((plane == Plane.PANEL || plane == Plane.PANEL_COMPONENT) && device.has(TILT)) {
      throw device.at(TILT).error("the file already gives the light on the panels; remove `tilt`");
    }
    if (plane == Plane.HORIZONTAL && !device.has(TILT)) {
      device.at(IRRADIANCE).warn("this is the light on level ground; give `tilt`, or 0° if level");
    }
    if (plane == Plane.COMPONENT || plane == Plane.PANEL_COMPONENT) {
      device
          .at(IRRADIANCE)
          .warn(
              "this column is only a part of the sunlight; give `column` the global sum, or a list of its parts");
    }
  }
}
