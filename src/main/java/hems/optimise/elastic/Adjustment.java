package hems.optimise.elastic;

import hems.numeric.Epsilon;
import hems.scenario.time.Series;
import hems.scenario.time.Span;
import hems.scenario.time.TimeGrid;
import java.util.List;
import java.util.stream.Collectors;

/** How a request's key changes to give way by some amount. */
public sealed interface Adjustment {
  /** The unit of that amount. */
  String unit();

  /** The key's new value, rounded so that it gives way by no less than it must. */
  String value(Miss miss, TimeGrid time);

  String advice(Miss miss, TimeGrid time);

  /** The size of a miss, rounded up, with its unit. */
  default String size(Miss miss) {
    return Amounts.up(miss.most()) + " " + unit();
  }

  /** Ends the sentence "car needs 16 kWh by 06:00, but …". */
  String failure(Miss miss);

  /** A least value, such as a level. {@code whole} is what a percentage refers to, or 0. */
  record Lower(double stated, String unit, double whole) implements Adjustment {
    @Override
    public String value(Miss miss, TimeGrid time) {
      return Amounts.down(Math.max(0, stated - miss.most())) + " " + unit;
    }

    @Override
    public String advice(Miss miss, TimeGrid time) {
      double percent = Math.max(0, 100 * (stated - miss.most()) / whole + Epsilon.NEGLIGIBLE);
      String share = whole > 0 ? " (" + (int) percent + "%)" : "";
      return "lower " + miss.request().key() + " to " + value(miss, time) + share;
    }

    @Override
    public String failure(Miss miss) {
      return "is " + size(miss) + " short";
    }
  }

  /** A highest value, which may vary in time. It rises only as far as the miss needs. */
  record Raise(Series stated, String unit) implements Adjustment {
    @Override
    public String value(Miss miss, TimeGrid time) {
      if (stated.isSteady()) {
        return Amounts.up(stated.at(0) + miss.most()) + " " + unit;
      }
      return time.all()
          .slots()
          .mapToObj(slot -> Amounts.limit(stated.at(slot) + (miss.at(slot) > 0 ? miss.most() : 0)))
          .collect(Collectors.joining(", ", "{unit: " + unit + ", values: [", "]}"));
    }

    @Override
    public String advice(Miss miss, TimeGrid time) {
      return "raise "
          + miss.request().key()
          + (stated.isSteady()
              ? " to " + value(miss, time)
              : " by " + size(miss) + " " + miss.describeWhen(time));
    }

    @Override
    public String failure(Miss miss) {
      return "goes up to " + size(miss) + " over";
    }
  }

  /**
   * A series that moves as a whole.
   *
   * @param direction 1 for up, −1 for down
   * @param least below which no value goes
   */
  record Shift(Series stated, int direction, String unit, double least) implements Adjustment {
    public static Shift ofTemperature(Series stated, int direction) {
      return new Shift(stated, direction, "°C", Double.NEGATIVE_INFINITY);
    }

    @Override
    public String value(Miss miss, TimeGrid time) {
      List<String> moved =
          stated.stream()
              .map(value -> Math.max(least, value + direction * miss.most()))
              .mapToObj(this::written)
              .toList();
      return stated.isSteady()
          ? moved.get(0) + " " + unit
          : "{unit: " + unit + ", values: [" + String.join(", ", moved) + "]}";
    }

    @Override
    public String advice(Miss miss, TimeGrid time) {
      return (direction > 0 ? "raise " : "lower ")
          + miss.request().key()
          + (stated.isSteady() ? " to " + value(miss, time) : " by " + size(miss));
    }

    @Override
    public String failure(Miss miss) {
      return "is up to " + size(miss) + (direction > 0 ? " over" : " short");
    }

    private String written(double value) {
      if (Double.isInfinite(value)) {
        return "none";
      }
      return direction > 0 ? Amounts.up(value) : Amounts.down(value);
    }
  }

  /** A key that has no degrees. */
  record Switch(String to, String unit) implements Adjustment {
    @Override
    public String value(Miss miss, TimeGrid time) {
      return to;
    }

    @Override
    public String advice(Miss miss, TimeGrid time) {
      return "set " + miss.request().key() + " to " + to;
    }

    @Override
    public String failure(Miss miss) {
      return "its " + size(miss) + " do not fit";
    }
  }

  /** A window whose end moves later, or else whose start moves earlier. */
  record Widen(Span window, boolean atEnd) implements Adjustment {
    @Override
    public String unit() {
      return "min";
    }

    @Override
    public String value(Miss miss, TimeGrid time) {
      int slots = (int) Math.ceil(miss.most() * 60 / time.slotSeconds() - Epsilon.NEGLIGIBLE);
      return Amounts.range(
          new Span(window.from() - (atEnd ? 0 : slots), window.to() + (atEnd ? slots : 0)), time);
    }

    @Override
    public String advice(Miss miss, TimeGrid time) {
      return "widen " + miss.request().key() + " to " + value(miss, time);
    }

    @Override
    public String failure(Miss miss) {
      return "needs " + size(miss) + " more";
    }
  }
}
