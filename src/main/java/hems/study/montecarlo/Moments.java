package hems.study.montecarlo;

import org.apache.commons.statistics.distribution.TDistribution;

/** The running mean and variance of a figure, after Welford. */
final class Moments {
  private static final double UPPER_END = 0.975;

  private int count;
  private double mean;
  private double squares;

  void add(double value) {
    double off = value - mean;
    mean += off / ++count;
    squares += off * (value - mean);
  }

  int count() {
    return count;
  }

  double mean() {
    return mean;
  }

  double deviation() {
    return Math.sqrt(squares / (count - 1));
  }

  Estimate estimate() {
    double t =
        count > 1
            ? TDistribution.of(count - 1).inverseCumulativeProbability(UPPER_END)
            : Double.NaN;
    return new Estimate(mean, t * deviation() / Math.sqrt(count));
  }
}
