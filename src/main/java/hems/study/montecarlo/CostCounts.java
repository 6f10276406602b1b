package hems.study.montecarlo;

import hems.numeric.Epsilon;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The distribution of any number of costs, in bounded memory. Each narrow bin keeps its count and
 * sum, and all bins double in width whenever there are too many.
 */
final class CostCounts {
  private static final int MOST_BINS = 4096;

  /** Some costs that lie within one bin's width of each other. */
  private record Bin(int days, double sum) {
    Bin plus(Bin other) {
      return new Bin(days + other.days, sum + other.sum);
    }

    double mean() {
      return sum / days;
    }
  }

  private Map<Long, Bin> bins = new HashMap<>();
  private double width = 0x1p-24;
  private int days;

  void add(double cost) {
    days++;
    bins.merge((long) Math.floor(cost / width), new Bin(1, cost), Bin::plus);
    while (bins.size() > MOST_BINS) {
      Map<Long, Bin> wider = new HashMap<>();
      bins.forEach((index, bin) -> wider.merge(index >> 1, bin, Bin::plus));
      bins = wider;
      width *= 2;
    }
  }

  /** The least cost that this share of the days does not exceed. */
  double quantile(double share) {
    List<Bin> ascending = ascending();
    int index = 0;
    for (long seen = ascending.get(0).days(); seen < share * days - Epsilon.ZERO; ) {
      seen += ascending.get(++index).days();
    }
    return ascending.get(index).mean();
  }

  /** The mean of the dearest days. */
  double worstMean(double share) {
    List<Bin> ascending = ascending();
    double left = share * days;
    double sum = 0;
    for (int index = ascending.size() - 1; index >= 0 && left > 0; index--) {
      double taken = Math.min(left, ascending.get(index).days());
      sum += taken * ascending.get(index).mean();
      left -= taken;
    }
    return sum / (share * days);
  }

  Histogram histogram(Histogram.Axis axis) {
    int[] counts = new int[axis.bins()];
    bins.values().forEach(bin -> counts[axis.binOf(bin.mean())] += bin.days());
    return new Histogram(axis, Arrays.stream(counts).boxed().toList());
  }

  private List<Bin> ascending() {
    return bins.values().stream().sorted(Comparator.comparingDouble(Bin::mean)).toList();
  }
}
