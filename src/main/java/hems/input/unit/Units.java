package hems.input.unit;

import static hems.input.unit.Dimension.ANGLE;
import static hems.input.unit.Dimension.AREA;
import static hems.input.unit.Dimension.CARBON;
import static hems.input.unit.Dimension.DURATION;
import static hems.input.unit.Dimension.ENERGY;
import static hems.input.unit.Dimension.FLOW;
import static hems.input.unit.Dimension.IRRADIANCE;
import static hems.input.unit.Dimension.IRRADIATION;
import static hems.input.unit.Dimension.NUMBER;
import static hems.input.unit.Dimension.POWER;
import static hems.input.unit.Dimension.PRICE;
import static hems.input.unit.Dimension.SHARE;
import static hems.input.unit.Dimension.SPEED;
import static hems.input.unit.Dimension.TEMPERATURE;
import static hems.input.unit.Dimension.VOLUME;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The table of units, for scenario files and data files alike. Case and spaces do not count. */
public final class Units {
  private static final double LITRES_PER_US_GALLON = 3.785411784;
  private static final double KG_PER_POUND = 0.45359237;
  private static final Map<String, Unit> TABLE = new HashMap<>();

  static {
    define(POWER, 1000, "w watt watts wp wac wdc");
    define(POWER, 1, "kw kilowatt kilowatts kwp kwac kwdc");
    define(POWER, 0.001, "mw megawatt megawatts mwp");
    define(ENERGY, 1000, "wh whr watthour watthours watt-hours");
    define(
        ENERGY, 1, "kwh kwhr kwhe kwh/hh kilowatthour kilowatthours kilowatt-hour kilowatt-hours");
    define(ENERGY, 0.001, "mwh mwhr mwhe");
    define(ENERGY, 3600, "kj");
    define(ENERGY, 3.6, "mj");
    define(IRRADIANCE, 1, "w/m2 wm-2 wm2 w/sqm");
    define(IRRADIANCE, 0.001, "kw/m2");
    define(IRRADIATION, 1, "wh/m2");
    define(IRRADIATION, 0.001, "kwh/m2");
    define(IRRADIATION, 3600, "j/m2");
    define(IRRADIATION, 3.6, "kj/m2");
    define(IRRADIATION, 0.36, "j/cm2");
    define(IRRADIATION, 0.0036, "mj/m2");
    define(TEMPERATURE, 1, 0, "°c c ℃ degc celsius degreec degreesc degreecelsius degreescelsius");
    define(TEMPERATURE, 1.8, 32, "°f f ℉ degf fahrenheit degreesf degreesfahrenheit");
    define(TEMPERATURE, 1, 273.15, "k kelvin");
    define(SPEED, 1, "m/s ms-1 mps");
    define(SPEED, 3.6, "km/h kmh kph");
    define(SPEED, 1 / 0.44704, "mph mp/h");
    define(SPEED, 3600 / 1852.0, "kn kt knot knots");
    define(CARBON, 1000, "g/kwh kg/mwh");
    define(CARBON, 1, "kg/kwh t/mwh");
    define(CARBON, 1000 / KG_PER_POUND, "lb/mwh lbs/mwh");
    define(FLOW, 1, "l/h lph");
    define(FLOW, 1 / 60.0, "l/min lpm");
    define(FLOW, 1 / 3600.0, "l/s");
    define(FLOW, 24, "l/day l/d");
    define(FLOW, 0.001, "m3/h");
    define(FLOW, 1 / (60 * LITRES_PER_US_GALLON), "gpm gal/min");
    define(VOLUME, 1, "l litre litres liter liters");
    define(VOLUME, 0.001, "m3");
    define(VOLUME, 1 / LITRES_PER_US_GALLON, "gal gallon gallons");
    define(DURATION, 1, "s sec secs second seconds");
    define(DURATION, 1 / 60.0, "min mins minute minutes");
    define(DURATION, 1 / 3600.0, "h hr hrs hour hours");
    define(DURATION, 1 / 86400.0, "d day days");
    define(AREA, 1, "m2 sqm");
    define(AREA, 1 / 0.09290304, "ft2 sqft");
    define(ANGLE, 1, "° deg degree degrees");
    define(Dimension.CONDUCTANCE, 1000, "w/k w/°c w/c");
    define(Dimension.CONDUCTANCE, 1, "kw/k kw/°c");
    define(Dimension.CONDUCTANCE, 3600, "kj/kh kj/hk kj/(kh) kj/(°ch) kj/°ch");
    define(Dimension.HEAT_CAPACITY, 1, "kwh/k kwh/°c");
    define(Dimension.HEAT_CAPACITY, 1000, "wh/k wh/°c");
    define(Dimension.HEAT_CAPACITY, 3600, "kj/k kj/°c");
    define(Dimension.HEAT_CAPACITY, 3.6, "mj/k mj/°c");
    define(Dimension.TRANSMITTANCE, 1, "w/m2k w/(m2k) w/m2/k w/m2°c w/(m2°c)");
    define(Dimension.ILLUMINANCE, 1, "lx lux");
    define(SHARE, 100, "% percent pct");
    define(NUMBER, 1, "1");
  }

  private Units() {}

  /** The unit that a symbol such as {@code kW}, {@code W/m²} or {@code ct/kWh} names. */
  public static Optional<Unit> parse(String symbol) {
    String written = symbol.strip();
    if (written.equals("mW")) {
      return Optional.of(new Unit(written, POWER, 1e6, 0, Optional.empty()));
    }
    String key = key(written);
    Unit known = TABLE.get(key);
    return known == null
        ? price(written, key)
        : Optional.of(
            new Unit(written, known.dimension(), known.perBase(), known.zero(), Optional.empty()));
  }

  /** Money, which may be left out, over an energy. */
  private static Optional<Unit> price(String written, String key) {
    int slash = key.indexOf('/');
    Unit energy = slash < 0 ? null : TABLE.get(key.substring(slash + 1));
    if (energy == null || energy.dimension() != ENERGY) {
      return Optional.empty();
    }
    if (key.startsWith("currency/")) {
      return parse(written.substring("currency".length()));
    }
    Optional<Money> money =
        slash == 0 ? Optional.of(Money.ANY) : Money.parse(key.substring(0, slash));
    if (money.isEmpty()) {
      return Optional.empty();
    }
    double perBase = money.get().perMainUnit() / energy.perBase();
    return Optional.of(new Unit(written, PRICE, perBase, 0, money.get().currency()));
  }

  private static String key(String symbol) {
    String lower = (" " + symbol.toLowerCase(Locale.ROOT)).replace('_', ' ').replace(" per ", "/");
    StringBuilder key = new StringBuilder();
    for (int i = 0; i < lower.length(); i++) {
      char c = lower.charAt(i);
      switch (c) {
        case '²', '₂' -> key.append('2');
        case '㎡' -> key.append("m2");
        case '³' -> key.append('3');
        case 'º', '˚' -> key.append('°');
        case ' ', '\t', '\u00a0', '\u202f', '\u2009', '^', '.', '·' -> {}
        default -> key.append(c);
      }
    }
    return key.toString().replace("co2eq", "").replace("co2e", "").replace("co2", "");
  }

  private static void define(Dimension dimension, double perBase, String symbols) {
    define(dimension, perBase, 0, symbols);
  }

  private static void define(Dimension dimension, double perBase, double zero, String symbols) {
    for (String symbol : symbols.split(" ", -1)) {
      TABLE.put(symbol, new Unit(symbol, dimension, perBase, zero, Optional.empty()));
    }
  }
}
