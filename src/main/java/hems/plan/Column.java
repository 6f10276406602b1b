package hems.plan;

import hems.scenario.Drive;
import java.util.List;

/** A number that a device has in each slot besides its electrical power. */
public enum Column {
  /** Stored energy at the slot's end. */
  LEVEL_KWH("level", ResultUnit.KWH),
  /** Of a room, a tank or a fridge, at the slot's end. */
  TEMPERATURE_C("temperature", ResultUnit.CELSIUS),
  FLOOR_TEMPERATURE_C("floor temperature", ResultUnit.CELSIUS),
  /** Of the water in a floor's pipes. */
  WATER_TEMPERATURE_C("water temperature", ResultUnit.CELSIUS),
  /** Heat that the heating puts in. */
  HEATING_KW("heating", ResultUnit.KW),
  /** Heat that the cooling takes out. */
  COOLING_KW("cooling", ResultUnit.KW),
  /** Heat that is used from a solar collector. */
  SOLAR_KW("solar", ResultUnit.KW),
  /** Positive takes from the heat circuit, negative supplies it. */
  HEAT_KW("heat", ResultUnit.KW),
  GAS_KW("gas", ResultUnit.KW),
  /** How full an appliance is at the slot's end. */
  FILL_PCT("fill", ResultUnit.PERCENT),
  /** An adaptive battery charges from the grid up to this level. */
  BUY_TO_KWH("buy to", ResultUnit.KWH),
  /** It covers a deficit down to this one. */
  RESERVE_KWH("reserve", ResultUnit.KWH),
  /** It stores a surplus up to this one. */
  STORE_TO_KWH("store to", ResultUnit.KWH),
  /** It sells down to this one. */
  SELL_TO_KWH("sell to", ResultUnit.KWH),
  /** Heat that a tank's booster puts in. */
  BOOSTER_KW("booster", ResultUnit.KW);

  private final String words;
  private final ResultUnit unit;

  Column(String words, ResultUnit unit) {
    this.words = words;
    this.unit = unit;
  }

  /** The temperature of one of a thermal device's masses. */
  public static Column temperatureOf(int mass) {
    return List.of(TEMPERATURE_C, FLOOR_TEMPERATURE_C, WATER_TEMPERATURE_C).get(mass);
  }

  public static Column outputOf(Drive drive) {
    return switch (drive.kind()) {
      case ELECTRIC_HEATING, CIRCUIT_HEATING -> HEATING_KW;
      case COOLING -> COOLING_KW;
      case BOOSTER -> BOOSTER_KW;
    };
  }

  /** What follows the device's name in a schedule's header. */
  public String label() {
    return unit.columnFor(words);
  }

  /** Its name on a page, without the unit. */
  public String words() {
    return words;
  }

  public ResultUnit unit() {
    return unit;
  }
}
