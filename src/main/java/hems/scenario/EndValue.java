package hems.scenario;

import java.util.List;

/**
 * What the energy that a store ends with is worth, by {@code final_level: auto}. It steers the plan
 * but is not billed.
 *
 * @param steps from empty to full, each worth no more than the one before; none until they have
 *     been worked out for a plan
 * @param leastPerKwh no step is worth less
 */
public record EndValue(boolean auto, List<Step> steps, double leastPerKwh) {
  public static final EndValue NONE = new EndValue(false, List.of());
  public static final EndValue AUTO = new EndValue(true, List.of());

  public EndValue {
    steps = List.copyOf(steps);
  }

  public EndValue(boolean auto, List<Step> steps) {
    this(auto, steps, Double.NEGATIVE_INFINITY);
  }

  /** So many kWh of level, each of the same worth. */
  public record Step(double kwh, double perKwh) {}

  public double at(double levelKwh) {
    double worth = 0;
    double leftKwh = levelKwh;
    for (Step step : steps) {
      worth += step.perKwh() * Math.max(0, Math.min(step.kwh(), leftKwh));
      leftKwh -= step.kwh();
    }
    return worth;
  }
}
