package hems.input.device.thermal;

import hems.input.device.common.Activity;
import hems.input.device.common.DeviceType;
import hems.input.device.common.HeatMeasures;
import hems.input.keys.Key;
import hems.input.keys.Measure;
import hems.input.keys.Section;
import hems.input.series.SeriesKind;
import hems.scenario.Device;
import hems.scenario.Drive;
import hems.scenario.time.Series;
import java.util.List;
import java.util.Optional;

/** A fridge or a freezer. */
public final class FridgeKeys {
  private static final Key<Section> COOLING = DriveKeys.required(DriveKeys.COOLING);
  private static final Key<Double> HEAT_CAPACITY =
      Key.optional(
              "heat_capacity",
              HeatMeasures.HEAT_CAPACITY.positive(),
              "the heat that warms its contents by a degree")
          .whenAbsent("needed without `coefficients`");
  private static final Key<Double> HEAT_LOSS =
      Key.optional("heat_loss", HeatMeasures.CONDUCTANCE.kind(), "the heat through its walls")
          .whenAbsent("needed without `coefficients`");
  private static final Key<Series> AMBIENT =
      Key.withDefault("ambient_temperature", HeatMeasures.TEMPERATURES, "20 °C", "around it");
  private static final Key<Series> GAINS =
      Key.optional("gains", SeriesKind.of(Measure.POWER), "heat from its door and from warm food");

  public static final DeviceType FRIDGE = type("fridge");
  public static final DeviceType FREEZER = type("freezer");

  private FridgeKeys() {}

  private static DeviceType type(String word) {
    return DeviceType.of(word, FridgeKeys::build, COOLING)
        .with(ComfortKeys.KEYS)
        .with(HEAT_CAPACITY, HEAT_LOSS, AMBIENT, GAINS, Coefficients.KEY, Activity.KEY);
  }

  private static Device build(Section fridge) {
    fridge.notWith(Coefficients.KEY, HEAT_CAPACITY, HEAT_LOSS, AMBIENT, GAINS);
    fridge.onlyWith(Coefficients.KEY, Activity.KEY);
    ComfortKeys comfort = new ComfortKeys(fridge, true, true);
    Drive cooling = DriveKeys.cooling(fridge.get(COOLING), Optional.empty(), comfort.preferredC());
    Body body =
        Coefficients.of(fridge)
            .map(given -> given.fridge(cooling))
            .orElseGet(() -> physical(fridge));
    return comfort.build(body, List.of(cooling));
  }

  private static Body physical(Section fridge) {
    Series gainKw = HeatMeasures.orZero(fridge, GAINS);
    return Body.single(
        fridge, fridge.get(HEAT_CAPACITY), gainKw, fridge.get(HEAT_LOSS), fridge.get(AMBIENT));
  }
}
