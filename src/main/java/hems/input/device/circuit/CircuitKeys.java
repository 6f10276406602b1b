package hems.input.device.circuit;

import hems.input.data.query.Role;
import hems.input.device.common.DeviceType;
import hems.input.device.common.HeatMeasures;
import hems.input.device.common.SwitchKeys;
import hems.input.device.storage.LevelKeys;
import hems.input.device.storage.StorageKeys;
import hems.input.device.thermal.CopKeys;
import hems.input.keys.Form;
import hems.input.keys.Key;
import hems.input.keys.Kinds;
import hems.input.keys.Measure;
import hems.input.keys.Section;
import hems.input.series.SeriesKind;
import hems.scenario.Boiler;
import hems.scenario.Device;
import hems.scenario.Firmness;
import hems.scenario.HeatLoad;
import hems.scenario.HeatStore;
import hems.scenario.Storage;
import hems.scenario.time.Series;
import java.util.Optional;

/** The simple devices on the heat circuit: boiler, heat pump, heat store and heat load. */
public final class CircuitKeys {
  private static final Key<Series> GAS_PRICE =
      Key.required("price", SeriesKind.of(Measure.PRICE), "for each kWh of gas");

  /** The top-level key, which must be read before the devices. */
  public static final Key<Section> GAS =
      Key.optional("gas", Form.of("gas supply", GAS_PRICE).kind(), "for boilers and CHP units");

  private static final Key<Double> HEAT_POWER =
      Key.required("power", Measure.POWER.kind(), "the most heat that it gives");
  private static final Key<Double> LEAST_HEAT =
      Key.withDefault(
          "min_power", Measure.POWER.kind(), "0", "it gives at least this much heat, or is off");
  private static final Key<Double> BOILER_EFFICIENCY =
      Key.withDefault(
          "efficiency",
          Measure.SHARE.between(0.01, 1.15).kind(),
          "90%",
          "the heat for each kWh of gas");
  private static final Key<Double> HEAT_UPKEEP = upkeep("of heat that it gives");

  private static final Key<Double> CAPACITY =
      Key.required("capacity", Measure.ENERGY.kind(), "the heat that it holds when full");
  private static final Key<Double> CHARGE_POWER =
      Key.required("charge_power", Measure.POWER.kind(), "the most heat that it takes");
  private static final Key<Double> DISCHARGE_POWER =
      Key.optional("discharge_power", Measure.POWER.kind(), "the most that it gives")
          .whenAbsent("`charge_power`");
  private static final Key<Double> STORE_EFFICIENCY =
      Key.withDefault(
          "efficiency", Kinds.EFFICIENCY, "100%", "of charging, and again of discharging");

  private static final Key<Series> DEMAND =
      Key.required("power", SeriesKind.of(Measure.POWER, Role.LOAD), "the heat that it takes");

  public static final DeviceType BOILER =
      DeviceType.of(
              "boiler", CircuitKeys::boiler, HEAT_POWER, BOILER_EFFICIENCY, HEAT_UPKEEP, LEAST_HEAT)
          .with(SwitchKeys.RULES_BUT_LEAST_RUN);
  public static final DeviceType HEAT_PUMP =
      DeviceType.of("heat-pump", CircuitKeys::heatPump, SwitchKeys.POWER)
          .with(CopKeys.KEYS)
          .with(HEAT_UPKEEP);
  public static final DeviceType STORE =
      DeviceType.of(
          "heat-store",
          CircuitKeys::store,
          CAPACITY,
          LevelKeys.INITIAL,
          LevelKeys.FINAL,
          CHARGE_POWER,
          DISCHARGE_POWER,
          STORE_EFFICIENCY,
          StorageKeys.SELF_DISCHARGE,
          HEAT_UPKEEP);
  public static final DeviceType LOAD =
      DeviceType.of(
          "heat-load", load -> new HeatLoad(load.self().name(), load.get(DEMAND)), DEMAND);

  private CircuitKeys() {}

  static Key<Double> upkeep(String ofWhat) {
    return Key.withDefault(
        "upkeep_cost", Measure.COST.kind(), "0", "billed for each kWh " + ofWhat);
  }

  static Series gasPrice(Section burner) {
    String path = GAS.name() + "." + GAS_PRICE.name();
    String lack = "this burns gas, so the scenario needs a valid `gas: {price: ...}`";
    return burner.context().findSeries(path).orElseThrow(() -> burner.self().missing(lack));
  }

  private static Device boiler(Section boiler) {
    double leastKw = boiler.get(LEAST_HEAT);
    if (leastKw > boiler.get(HEAT_POWER)) {
      throw boiler
          .at(LEAST_HEAT)
          .error("this is above `power`, which is " + Measure.POWER.show(boiler.get(HEAT_POWER)));
    }
    SwitchKeys.RULES_BUT_LEAST_RUN.stream()
        .filter(rule -> leastKw == 0 && boiler.has(rule))
        .forEach(rule -> boiler.at(rule).report("this has a meaning only with a `min_power`"));
    return new Boiler(
        boiler.self().name(),
        HeatMeasures.steady(boiler, boiler.get(HEAT_POWER)),
        HeatMeasures.steady(boiler, boiler.get(BOILER_EFFICIENCY)),
        Optional.of(gasPrice(boiler)),
        boiler.get(HEAT_UPKEEP),
        leastKw,
        SwitchKeys.rules(boiler));
  }

  private static Device heatPump(Section pump) {
    Series cop = CopKeys.read(pump, Optional.empty());
    Series mostKw = cop.map(ratio -> ratio * pump.get(SwitchKeys.POWER));
    return new Boiler(pump.self().name(), mostKw, cop, Optional.empty(), pump.get(HEAT_UPKEEP));
  }

  private static Device store(Section store) {
    Storage.Levels levels = LevelKeys.read(store);
    return new HeatStore(
        store.self().name(),
        store.get(CAPACITY),
        levels.initialKwh(),
        levels.finalKwh().orElse(0),
        levels.finalByDefault() ? Firmness.BY_DEFAULT : Firmness.STATED,
        store.get(CHARGE_POWER),
        store.find(DISCHARGE_POWER).orElse(store.get(CHARGE_POWER)),
        store.get(STORE_EFFICIENCY),
        store.get(StorageKeys.SELF_DISCHARGE),
        store.get(HEAT_UPKEEP));
  }
}
