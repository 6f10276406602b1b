package hems.input.unit;

/** What a value measures, and the base unit in which the program holds it. */
public enum Dimension {
  PRICE("a price", "per kWh", "EUR/MWh, ct/kWh or EUR/kWh"),
  POWER("a power", "kW", "W or kW"),
  ENERGY("an energy", "kWh", "Wh or kWh"),
  IRRADIANCE("an irradiance", "W/m²", "W/m2"),
  IRRADIATION("an irradiation", "Wh/m²", "Wh/m2 or kWh/m2"),
  TEMPERATURE("a temperature", "°C", "°C or °F"),
  SPEED("a speed", "m/s", "m/s or km/h"),
  CARBON("a carbon intensity", "kg/kWh", "g/kWh or kg/kWh"),
  FLOW("a flow of water", "L/h", "L/min or L/h"),
  VOLUME("a volume", "L", "L or m3"),
  DURATION("a duration", "s", "min or h"),
  AREA("an area", "m²", "m2"),
  ANGLE("an angle", "°", "°"),
  CONDUCTANCE("a heat flow per degree", "kW/K", "W/K"),
  HEAT_CAPACITY("a heat capacity", "kWh/K", "kWh/K or kJ/K"),
  TRANSMITTANCE("a U-value", "W/m²K", "W/m2K"),
  ILLUMINANCE("an illuminance", "lx", "lx"),
  SHARE("a share", "", "%"),
  NUMBER("a number", "", "1");

  private final String noun;
  private final String baseUnit;
  private final String usualUnits;

  Dimension(String noun, String baseUnit, String usualUnits) {
    this.noun = noun;
    this.baseUnit = baseUnit;
    this.usualUnits = usualUnits;
  }

  /** The dimension in a sentence, with its article. */
  public String noun() {
    return noun;
  }

  public String baseUnit() {
    return baseUnit;
  }

  /** Units to suggest in a message. */
  public String usualUnits() {
    return usualUnits;
  }

  /** Whether a column in this unit can give a series of this dimension. */
  public boolean canBeReadFrom(Unit unit) {
    return this == NUMBER || unit.dimension() == this || isAmount(unit);
  }

  /** Whether the unit is of what this rate adds up to over an hour. */
  public boolean isAmount(Unit unit) {
    return (this == POWER && unit.dimension() == ENERGY)
        || (this == IRRADIANCE && unit.dimension() == IRRADIATION)
        || (this == FLOW && unit.dimension() == VOLUME);
  }
}
