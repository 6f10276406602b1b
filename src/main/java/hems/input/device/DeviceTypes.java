package hems.input.device;

import hems.input.device.appliance.ApplianceKeys;
import hems.input.device.appliance.ControllableKeys;
import hems.input.device.appliance.FlexibleKeys;
import hems.input.device.appliance.LightingKeys;
import hems.input.device.appliance.LoadKeys;
import hems.input.device.circuit.ChpKeys;
import hems.input.device.circuit.CircuitKeys;
import hems.input.device.common.DeviceType;
import hems.input.device.generation.SolarKeys;
import hems.input.device.generation.WindKeys;
import hems.input.device.storage.BatteryKeys;
import hems.input.device.storage.VehicleKeys;
import hems.input.device.thermal.FridgeKeys;
import hems.input.device.thermal.RoomKeys;
import hems.input.device.thermal.TankKeys;
import hems.input.keys.Kind;
import hems.input.keys.Kinds;
import hems.input.keys.Shape;
import hems.input.keys.Spelling;
import hems.input.keys.Value;
import hems.input.purchase.PurchaseKeys;
import hems.input.yaml.Node;
import hems.scenario.Device;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Every type of device. A new one does not compile until it is listed here. */
public final class DeviceTypes {
  private static final List<DeviceType> ALL =
      Stream.of(Device.Family.values())
          .flatMap(DeviceTypes::of)
          .map(type -> type.with(PurchaseKeys.PURCHASE))
          .toList();

  private static final Kind<DeviceType> BY_WORD = Kinds.choice(byWord());

  /** A device of any type. */
  public static final Kind<Device> DEVICE =
      new Kind<>(
          new Shape.Typed(
              "device", DeviceType.TYPE.name(), ALL.stream().map(DeviceType::form).toList()),
          DeviceTypes::read);

  private DeviceTypes() {}

  private static Stream<DeviceType> of(Device.Family family) {
    return switch (family) {
      case LOAD -> Stream.of(LoadKeys.TYPE);
      case GENERATOR -> Stream.of(SolarKeys.TYPE, WindKeys.TYPE);
      case APPLIANCE -> Stream.of(ApplianceKeys.UNCONTROLLABLE, ApplianceKeys.SEMI_CONTROLLABLE);
      case CONTROLLABLE -> Stream.of(ControllableKeys.TYPE);
      case STORAGE -> Stream.of(BatteryKeys.TYPE, VehicleKeys.TYPE);
      case THERMAL ->
          Stream.of(RoomKeys.TYPE, TankKeys.TYPE, FridgeKeys.FRIDGE, FridgeKeys.FREEZER);
      case FLEXIBLE -> Stream.of(FlexibleKeys.TYPE);
      case LIGHTING -> Stream.of(LightingKeys.TYPE);
      case BOILER -> Stream.of(CircuitKeys.BOILER, CircuitKeys.HEAT_PUMP);
      case CHP -> Stream.of(ChpKeys.TYPE);
      case HEAT_STORE -> Stream.of(CircuitKeys.STORE);
      case HEAT_LOAD -> Stream.of(CircuitKeys.LOAD);
      // These come from `inverters` and `grid.outages`.
      case INVERTER_LOSS, OUTAGE -> Stream.empty();
    };
  }

  private static Map<String, DeviceType> byWord() {
    Map<String, DeviceType> byWord = new LinkedHashMap<>();
    ALL.forEach(type -> byWord.put(type.form().label(), type));
    return byWord;
  }

  private static Device read(Value value) {
    String key = DeviceType.TYPE.name();
    Node.Mapping mapping = value.mapping("a device: its `type` and that type's keys");
    Node word = mapping.entries().get(key);
    if (word == null) {
      Optional<String> misspelt = Spelling.nearest(key, mapping.entries().keySet());
      if (misspelt.isPresent()) {
        throw value.error("unknown key `" + misspelt.get() + "`; did you mean `type`?");
      }
      throw value
          .context()
          .missing(
              value,
              "a device needs a `type` (%s), unless its house has a device of just this name"
                  .formatted(String.join(", ", byWord().keySet())));
    }
    DeviceType type = BY_WORD.read(value.child(key, word));
    return type.builder().apply(type.form().kind().read(value));
  }
}
