package hems.input.device.storage;

import hems.input.device.common.DeviceType;
import hems.input.device.common.Varying;
import hems.input.keys.Key;
import hems.input.keys.Kinds;
import hems.input.keys.Section;
import hems.scenario.Device;
import hems.scenario.Storage;
import java.util.List;

/** A battery that stays in the house. */
public final class BatteryKeys {
  private static final Key<Varying> DISCHARGE_POWER = StorageKeys.dischargePower("`charge_power`");
  private static final Key<Storage.Habit> UNCONTROLLED =
      Key.withDefault(
          "uncontrolled",
          StorageKeys.HABIT,
          "self-consumption",
          "what it does in the uncontrolled case");

  private static final Key<Storage.Control> CONTROL =
      Key.withDefault(
          "control",
          Kinds.choice(Storage.Control.values()),
          "schedule",
          "a power for each slot, or [following the meter](adaptive.md) between four levels");

  public static final DeviceType TYPE =
      DeviceType.of("battery", BatteryKeys::build)
          .with(StorageKeys.keys(DISCHARGE_POWER))
          .with(UNCONTROLLED, CONTROL);

  private BatteryKeys() {}

  private static Device build(Section battery) {
    Varying dischargeKw =
        battery.find(DISCHARGE_POWER).orElseGet(() -> battery.get(StorageKeys.CHARGE_POWER));
    return StorageKeys.build(
        battery, dischargeKw, battery.get(UNCONTROLLED), List.of(), battery.get(CONTROL));
  }
}
