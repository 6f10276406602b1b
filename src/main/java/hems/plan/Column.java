package hems.plan;

import hems.scenario.Drive;
import java.util.List;
import java.util.Locale;

/** A number that a device has in each slot besides its electrical power. */
public enum Column {
  /** Stored energy at the slot's end. */
  LEVEL_KWH,
  /** Of a room, a tank or a fridge, at the slot's end. */
  TEMPERATURE_C,
  FLOOR_TEMPERATURE_C,
  /** Of the water in a floor's pipes. */
  WATER_TEMPERATURE_C,
  /** Heat that the heating puts in. */
  HEATING_KW,
  /** Heat that the cooling takes out. */
  COOLING_KW,
  /** Heat that is used from a solar collector. */
  SOLAR_KW,
  /** Positive takes from the heat circuit, negative supplies it. */
  HEAT_KW,
  GAS_KW,
  /** How full an appliance is at the slot's end. */
  FILL_PCT;

  /** The temperature of one of a thermal device's masses. */
  public static Column temperatureOf(int mass) {
    return List.of(TEMPERATURE_C, FLOOR_TEMPERATURE_C, WATER_TEMPERATURE_C).get(mass);
  }

  public static Column outputOf(Drive drive) {
    return drive.heats() ? HEATING_KW : COOLING_KW;
  }

  /** What follows the device's name in a schedule's header. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
