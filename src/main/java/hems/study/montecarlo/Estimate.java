package hems.study.montecarlo;

/**
 * A mean over drawn days.
 *
 * @param margin half the width of its 95% confidence interval; not a number for a single day
 */
public record Estimate(double mean, double margin) {
  public double low() {
    return mean - margin;
  }

  public double high() {
    return mean + margin;
  }
}
