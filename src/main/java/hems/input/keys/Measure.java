package hems.input.keys;

import hems.input.fault.BadText;
import hems.input.unit.Dimension;
import hems.input.unit.Money;
import hems.input.unit.Unit;
import hems.input.unit.Units;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/**
 * A physical quantity as a kind of value, read into the base unit of its dimension.
 *
 * @param min the least value that makes sense, in the base unit
 * @param max the greatest; if it is infinite, {@code none} stands for no limit
 */
public record Measure(Dimension dimension, Shape.Single shape, double min, double max) {
  private static final double LARGEST = 1e7;
  private static final Set<String> NO_LIMIT = Set.of("none", "unlimited", "no limit", ".inf");

  public static final Measure POWER = of(Dimension.POWER, "power", "3.3 kW", Shape.Bare.ZERO);
  public static final Measure POWER_LIMIT = POWER.between(0, Double.POSITIVE_INFINITY);
  public static final Measure ENERGY = of(Dimension.ENERGY, "energy", "10 kWh", Shape.Bare.ZERO);
  public static final Measure PRICE = of(Dimension.PRICE, "price", "0.25", Shape.Bare.ANY).signed();
  public static final Measure COST = PRICE.between(0, LARGEST);
  public static final Measure TEMPERATURE =
      of(Dimension.TEMPERATURE, "temperature", "21 °C", Shape.Bare.NONE).between(-100, 200);
  public static final Measure IRRADIANCE =
      of(Dimension.IRRADIANCE, "irradiance", "800 W/m2", Shape.Bare.ZERO).between(-50, 2000);
  public static final Measure SPEED =
      of(Dimension.SPEED, "speed", "12 m/s", Shape.Bare.ZERO).between(0, 150);
  public static final Measure CARBON =
      of(Dimension.CARBON, "carbon intensity", "230 g/kWh", Shape.Bare.ZERO).between(-10, 10);
  public static final Measure AREA = of(Dimension.AREA, "area", "20 m2", Shape.Bare.ZERO);
  public static final Measure ANGLE = of(Dimension.ANGLE, "angle", "35°", Shape.Bare.ANY);
  public static final Measure SHARE =
      of(Dimension.SHARE, "share", "95%", Shape.Bare.SHARE).between(0, 1);

  /** A measure that cannot be negative. */
  public static Measure of(Dimension dimension, String label, String example, Shape.Bare bare) {
    return new Measure(dimension, new Shape.Single(label, example, bare), 0, LARGEST);
  }

  public Measure between(double least, double greatest) {
    return new Measure(dimension, shape, least, greatest);
  }

  public Measure signed() {
    return between(-LARGEST, LARGEST);
  }

  public Kind<Double> kind() {
    return new Kind<>(shape, value -> inRange(read(value, Optional.empty()), value, ""));
  }

  public Kind<Double> positive() {
    return kind().where(number -> number > 0, "more than 0");
  }

  /** Reads one value, whose range is not yet checked; a bare number is in {@code implied}. */
  public double read(Value value, Optional<Unit> implied) {
    String expected = dimension.noun() + ", such as " + shape.example();
    String text = value.text(expected);
    if (Double.isInfinite(max) && NO_LIMIT.contains(text.toLowerCase(Locale.ROOT))) {
      return Double.POSITIVE_INFINITY;
    }
    return value.reading(() -> inBaseUnit(Amount.parse(text, expected), text, implied, value));
  }

  private double inBaseUnit(Amount amount, String text, Optional<Unit> implied, Value value) {
    if (amount.unit().isEmpty() && implied.isEmpty()) {
      return bare(amount.number(), text);
    }
    Unit unit = amount.unit().isEmpty() ? implied.get() : unit(amount.unit());
    value.context().checkCurrency(unit.currency(), value);
    if (amount.mayBeGrouped() && Set.of("W", "Wh").contains(amount.unit())) {
      value.warn(
          "%s is read as %s %s; leave out the point if it marks thousands"
              .formatted(text, Amount.show(amount.number()), amount.unit()));
    }
    return unit.toBase(amount.number());
  }

  /** The unit that a symbol names, which must be of this dimension. */
  public Unit unit(String symbol) {
    boolean isMoney = dimension == Dimension.PRICE && Money.parse(symbol).isPresent();
    Optional<Unit> unit = Units.parse(isMoney ? symbol + "/kWh" : symbol);
    if (unit.isPresent() && unit.get().dimension() == dimension) {
      return unit.get();
    }
    if (dimension == Dimension.POWER && symbol.equalsIgnoreCase("A")) {
      throw new BadText(
          "expected a power in W or kW: amps × volts × phases, such as 1380 W for 6 A at 230 V");
    }
    throw new BadText(
        "expected %s in %s, but %s is %s"
            .formatted(
                dimension.noun(),
                dimension.usualUnits(),
                BadText.quote(symbol),
                unit.map(other -> "the unit of " + other.dimension().noun())
                    .orElse("not a known unit")));
  }

  private double bare(double number, String text) {
    if (shape.bare() == Shape.Bare.SHARE && number > 1) {
      throw new BadText(
          "%s would be %s%%; write %s%% or %s"
              .formatted(text, Amount.show(number * 100), text, Amount.show(number / 100)));
    }
    if (shape.bare() == Shape.Bare.NONE || (shape.bare() == Shape.Bare.ZERO && number != 0)) {
      throw new BadText(text + " needs its unit: " + dimension.usualUnits());
    }
    return number;
  }

  /** The number if it makes sense; {@code when} says where in a series it stands. */
  public double inRange(double number, Value where, String when) {
    if (allows(number)) {
      return number;
    }
    String bound = number < min ? "at least " + show(min) : "at most " + show(max);
    throw where.error("expected " + bound + ", but found " + show(number) + when);
  }

  public boolean allows(double number) {
    return number >= min && number <= max;
  }

  public String show(double number) {
    return dimension == Dimension.SHARE
        ? Amount.show(number * 100) + "%"
        : (Amount.show(number) + " " + dimension.baseUnit()).strip();
  }
}
