package hems.input.device.common;

import hems.input.fault.BadText;
import hems.input.keys.Amount;
import hems.input.keys.Key;
import hems.input.keys.Kind;
import hems.input.keys.Measure;
import hems.input.keys.Rate;
import hems.input.keys.Section;
import hems.input.keys.Shape;
import hems.input.series.SeriesKind;
import hems.input.unit.Dimension;
import hems.scenario.time.Series;
import java.util.Optional;

/** The quantities that only heating and cooling use. */
public final class HeatMeasures {
  public static final Measure CONDUCTANCE =
      Measure.of(Dimension.CONDUCTANCE, "conductance", "150 W/K", Shape.Bare.ZERO);
  public static final Measure HEAT_CAPACITY =
      Measure.of(Dimension.HEAT_CAPACITY, "heat capacity", "5 kWh/K", Shape.Bare.NONE);
  public static final Measure VOLUME =
      Measure.of(Dimension.VOLUME, "volume", "200 L", Shape.Bare.NONE);
  public static final Measure COUNT = Measure.of(Dimension.NUMBER, "number", "3", Shape.Bare.ANY);
  public static final Kind<Series> TEMPERATURES = SeriesKind.of(Measure.TEMPERATURE);

  /** In kelvin. */
  public static final Kind<Double> DIFFERENCE =
      Kind.single("temperature difference", "1 °C", Shape.Bare.ZERO, HeatMeasures::difference);

  private HeatMeasures() {}

  private static double difference(String text) {
    String expected = "a temperature difference, such as 1 °C";
    Amount amount = Amount.parse(text, expected);
    if (amount.number() < 0 || (amount.unit().isEmpty() && amount.number() != 0)) {
      throw BadText.expected(expected, text);
    }
    return amount.unit().isEmpty()
        ? 0
        : amount.number() / Measure.TEMPERATURE.unit(amount.unit()).perBase();
  }

  /** An amount of money for each of something that need not be written out. */
  public static Kind<Double> moneyPer(String what, String example) {
    return Rate.ofMoney(example, Optional.of(what), what).map(Rate::amount);
  }

  /** A series of one value over the plan. */
  public static Series steady(Section anywhere, double value) {
    return Series.constant(anywhere.context().time().slots(), value);
  }

  /** The series, or zero where it is not given. */
  public static Series orZero(Section keys, Key<Series> key) {
    return keys.find(key).orElseGet(() -> steady(keys, 0));
  }
}
