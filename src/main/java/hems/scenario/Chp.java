package hems.scenario;

import hems.scenario.time.Series;
import hems.scenario.time.SeriesMap;
import java.util.List;

/**
 * A unit that burns gas for electricity and heat together. All of its heat must be used or stored.
 *
 * @param curve from its least output to its most, with straight lines between; power and heat rise
 * @param rampKwPerHour the fastest change of its output. It may stop at once, and may start at its
 *     least output.
 * @param initialKw its output before the plan
 * @param upkeepCost for each kWh of electricity
 */
public record Chp(
    String name,
    List<Point> curve,
    double rampKwPerHour,
    Switching switching,
    double initialKw,
    Series gasPrice,
    double upkeepCost)
    implements Device {
  public Chp {
    curve = List.copyOf(curve);
  }

  /** One way to run. */
  public record Point(double powerKw, double heatKw, double gasKw) {
    public static final Point OFF = new Point(0, 0, 0);
  }

  public Rating rating() {
    return new Rating(curve.get(0).powerKw(), curve.get(curve.size() - 1).powerKw());
  }

  @Override
  public Chp map(SeriesMap change) {
    return new Chp(
        name,
        curve,
        rampKwPerHour,
        switching,
        initialKw,
        change.apply("gas.price", SeriesMap.Nature.PRICE, gasPrice),
        upkeepCost);
  }

  @Override
  public Family family() {
    return Family.CHP;
  }
}
