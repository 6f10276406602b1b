package hems.study.montecarlo;

import java.util.List;
import java.util.stream.DoubleStream;

/** The number of days in each range of cost. All histograms of a trial share their axis. */
public record Histogram(Axis axis, List<Integer> days) {
  public Histogram {
    days = List.copyOf(days);
  }

  /** Bins of one width. Each holds its lower edge, but not its upper one. */
  public record Axis(double from, double width, int bins) {
    private static final int MOST_BINS = 80;
    private static final double LEAST_WIDTH = 1e-4;

    /** Covers a range, with round edges. */
    static Axis covering(double least, double most) {
      double rough = Math.max(LEAST_WIDTH, (most - least) / MOST_BINS);
      double decade = Math.pow(10, Math.floor(Math.log10(rough)));
      double width =
          DoubleStream.of(1, 2, 5)
              .map(step -> step * decade)
              .filter(w -> w >= rough)
              .findFirst()
              .orElse(10 * decade);
      double from = Math.floor(least / width) * width;
      return new Axis(from, width, (int) ((most - from) / width) + 1);
    }

    public double edge(int bin) {
      return from + bin * width;
    }

    int binOf(double cost) {
      return Math.max(0, Math.min(bins - 1, (int) ((cost - from) / width)));
    }
  }
}
