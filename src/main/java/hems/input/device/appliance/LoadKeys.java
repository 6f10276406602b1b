package hems.input.device.appliance;

import hems.input.data.query.Role;
import hems.input.device.common.DeviceType;
import hems.input.keys.Key;
import hems.input.keys.Measure;
import hems.input.keys.Section;
import hems.input.series.SeriesKind;
import hems.scenario.Device;
import hems.scenario.Load;
import hems.scenario.time.Series;

/** A demand that no plan changes. */
public final class LoadKeys {
  private static final Key<Series> POWER =
      Key.required("power", SeriesKind.of(Measure.POWER.signed(), Role.LOAD), "what it takes");

  public static final DeviceType TYPE = DeviceType.of("load", LoadKeys::build, POWER);

  private LoadKeys() {}

  private static Device build(Section load) {
    Series power = load.get(POWER);
    if (power.stream().anyMatch(kw -> kw < 0)) {
      load.at(POWER)
          .warn(
              "this is negative at times, so it supplies the house; generation belongs in a"
                  + " `solar` or `wind` device");
    }
    return new Load(load.self().name(), power);
  }
}
