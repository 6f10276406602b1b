package hems.input.device.thermal;

import hems.input.device.common.DeviceType;
import hems.input.device.common.HeatMeasures;
import hems.input.device.common.ReachKeys;
import hems.input.keys.Key;
import hems.input.keys.Measure;
import hems.input.keys.Section;
import hems.input.keys.Shape;
import hems.input.series.SeriesKind;
import hems.input.unit.Dimension;
import hems.scenario.Device;
import hems.scenario.Drive;
import hems.scenario.Reach;
import hems.scenario.Thermal;
import hems.scenario.ThermalStep;
import hems.scenario.time.Series;
import hems.scenario.time.TimeGrid;
import java.util.ArrayList;
import java.util.List;

/** A well-mixed tank of hot water. */
public final class TankKeys {
  private static final double WATER_KWH_PER_LITRE_K = 4.185 / 3600;

  /** A nameplate's standby loss is that of water at 60 °C in a room at 20 °C. */
  private static final double STANDBY_TEST_K = 40;

  /** An R-value of 1 ft²·°F·h/Btu, in m²·K/kW. */
  private static final double R_VALUE_UNIT = 176.11;

  private static final double TAP_C = 40;
  private static final double HOUSEHOLD_C = 60;

  private static final Key<Section> HEATING = DriveKeys.required(DriveKeys.HEATING);
  private static final Key<Double> VOLUME =
      Key.optional("volume", HeatMeasures.VOLUME.positive(), "the water that it holds");
  private static final Key<Double> HEAT_CAPACITY =
      Key.optional("heat_capacity", HeatMeasures.HEAT_CAPACITY.positive(), "in place of `volume`");
  private static final Key<Double> STANDBY_LOSS =
      Key.optional(
          "standby_loss", Measure.POWER.kind(), "from its nameplate: at 60 °C in a room at 20 °C");
  private static final Key<Double> HEAT_LOSS =
      Key.optional("heat_loss", HeatMeasures.CONDUCTANCE.kind(), "in place of `standby_loss`");
  private static final Key<Double> R_VALUE =
      Key.optional(
          "r_value",
          HeatMeasures.COUNT.positive(),
          "of its jacket, in ft²·°F·h/Btu, in place of `standby_loss`");
  private static final Key<Double> SURFACE =
      Key.optional("surface_area", Measure.AREA.kind(), "of that jacket");
  private static final Key<Series> AMBIENT =
      Key.withDefault("ambient_temperature", HeatMeasures.TEMPERATURES, "20 °C", "around it");
  private static final Key<Series> HOT_WATER =
      Key.optional(
          "hot_water",
          SeriesKind.of(Measure.of(Dimension.FLOW, "flow", "8 L/min", Shape.Bare.ZERO)),
          "what people draw");
  private static final Key<Double> HOT_C =
      Key.optional(
              "hot_water_temperature",
              Measure.TEMPERATURE.kind(),
              "at which those litres are counted")
          .whenAbsent("40 °C; 60 °C with `household`");
  private static final Key<Series> COLD_C =
      Key.withDefault(
          "cold_water_temperature",
          HeatMeasures.TEMPERATURES,
          "10 °C",
          "of the water that replaces them");
  private static final Key<Series> HEAT_USE =
      Key.optional("heat_use", SeriesKind.of(Measure.POWER), "further heat that is drawn");
  private static final Key<Series> SOLAR =
      Key.optional(
          "solar",
          SeriesKind.of(Measure.POWER),
          "heat that a collector offers, in place of `irradiance`");

  private static final Key<Double> TO_REACH =
      Key.required("temperature", Measure.TEMPERATURE.kind(), "the least that it must have");
  private static final Key<List<Section>> REACH = ReachKeys.key("temperature to reach", TO_REACH);

  public static final DeviceType TYPE =
      DeviceType.of("water-heater", TankKeys::build, HEATING, DriveKeys.BOOSTER)
          .with(ComfortKeys.KEYS)
          .with(REACH)
          .with(VOLUME, HEAT_CAPACITY, STANDBY_LOSS, HEAT_LOSS, R_VALUE, SURFACE, AMBIENT)
          .with(HOT_WATER, Household.KEY, HOT_C, COLD_C, HEAT_USE)
          .with(SOLAR, SunshineKeys.IRRADIANCE, SunshineKeys.AREA, Coefficients.KEY);

  private TankKeys() {}

  private static Device build(Section tank) {
    tank.notWith(Household.KEY, HOT_WATER);
    tank.notWith(SOLAR, SunshineKeys.IRRADIANCE);
    tank.notWith(
        Coefficients.KEY,
        HEAT_CAPACITY,
        STANDBY_LOSS,
        HEAT_LOSS,
        R_VALUE,
        AMBIENT,
        HEAT_USE,
        SOLAR,
        SunshineKeys.IRRADIANCE);
    tank.onlyWith(R_VALUE, SURFACE);
    // Without a top, a negative price would boil it.
    ComfortKeys comfort = new ComfortKeys(tank, true, true);
    Drive heating = DriveKeys.tankHeating(tank.get(HEATING), comfort.preferredC());
    List<Drive> drives = new ArrayList<>(List.of(heating));
    tank.find(DriveKeys.BOOSTER)
        .ifPresent(keys -> drives.add(DriveKeys.booster(keys, heating, comfort.minC())));
    List<Reach> reach =
        tank.list(REACH).stream()
            .flatMap(item -> ReachKeys.read(item, item.get(TO_REACH)).stream())
            .toList();
    double hotC = tank.find(HOT_C).orElse(tank.has(Household.KEY) ? HOUSEHOLD_C : TAP_C);
    Series litresPerHour =
        tank.find(Household.KEY)
            .map(
                keys ->
                    new Household(keys, tank.get(VOLUME), hotC, tank.get(COLD_C)).litresPerHour())
            .orElseGet(() -> HeatMeasures.orZero(tank, HOT_WATER));
    Body body =
        Coefficients.of(tank)
            .map(given -> given.tank(heating, litresPerHour))
            .orElseGet(() -> physical(tank, litresPerHour, hotC));
    Thermal device =
        comfort.buildTank(body, drives, SunshineKeys.read(tank).or(() -> tank.find(SOLAR)), reach);
    checkItCanDeliver(tank, device);
    return device;
  }

  /** The model is linear, so it does not stop at the cold water's temperature by itself. */
  private static void checkItCanDeliver(Section tank, Thermal device) {
    TimeGrid time = tank.context().time();
    ThermalStep step = new ThermalStep(device, time);

    double[] degrees = device.initialC();
    for (int slot = 0; slot < time.slots(); slot++) {
      double beforeC = degrees[0];
      degrees = step.flatOut(degrees, slot, 1);
      degrees[0] = Math.min(degrees[0], device.comfort().maxC().at(slot));
      if (degrees[0] < Math.min(beforeC, tank.get(COLD_C).at(slot))) {
        tank.self()
            .warn(
                "by %s more heat is drawn than the tank holds and can make, even at full power; temperatures below the cold water's stand for heat that people go without"
                    .formatted(time.describe(slot + 1)));
        return;
      }
    }
  }

  /** A mixing tap takes the same heat for each litre, however hot the tank is. */
  private static Body physical(Section tank, Series litresPerHour, double hotC) {
    Series coldC = tank.get(COLD_C);
    if (coldC.max() > hotC) {
      throw tank.at(COLD_C).error("this is above `hot_water_temperature`");
    }
    Series drawnKw =
        Series.of(
            coldC.size(), t -> litresPerHour.at(t) * WATER_KWH_PER_LITRE_K * (hotC - coldC.at(t)));
    Series usedKw = HeatMeasures.orZero(tank, HEAT_USE);
    Series gainKw = Series.of(coldC.size(), t -> 0 - (drawnKw.at(t) + usedKw.at(t)));
    double kwhPerK =
        tank.oneOf(VOLUME, HEAT_CAPACITY).equals(VOLUME)
            ? tank.get(VOLUME) * WATER_KWH_PER_LITRE_K
            : tank.get(HEAT_CAPACITY);
    return Body.single(tank, kwhPerK, gainKw, loss(tank), tank.get(AMBIENT));
  }

  private static double loss(Section tank) {
    Key<?> given = tank.oneOf(STANDBY_LOSS, HEAT_LOSS, R_VALUE);
    if (given.equals(R_VALUE)) {
      return tank.get(SURFACE) / (tank.get(R_VALUE) * R_VALUE_UNIT);
    }
    return given.equals(HEAT_LOSS) ? tank.get(HEAT_LOSS) : tank.get(STANDBY_LOSS) / STANDBY_TEST_K;
  }
}
