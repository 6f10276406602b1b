package hems.plan;

import java.util.Arrays;

/**
 * How the costs of equally likely days become one number:
 *
 * <pre>(1 − weight) × their mean + weight × the mean of the dearest of them (CVaR)</pre>
 *
 * @param weight from 0 to below 1
 * @param worstShare the share of the days that count as the dearest; above 0
 */
public record Risk(double weight, double worstShare) {
  public static final Risk NEUTRAL = new Risk(0, 0.1);

  public double of(double[] costs) {
    return (1 - weight) * Arrays.stream(costs).average().orElseThrow() + weight * worstMean(costs);
  }

  public double worstMean(double[] costs) {
    double[] sorted = costs.clone();
    Arrays.sort(sorted);
    double sum = 0;
    for (int place = 0; place < sorted.length; place++) {
      sum += amongWorst(place, sorted.length) * sorted[sorted.length - 1 - place];
    }
    return sum / (worstShare * sorted.length);
  }

  /** How much of a day is among the dearest, by its place from the dearest: 1, a part, or 0. */
  public double amongWorst(int place, int days) {
    return Math.max(0, Math.min(1, worstShare * days - place));
  }
}
