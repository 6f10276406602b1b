package hems.optimise.stochastic;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** A continuous piecewise-linear function, given by its corners from left to right. */
final class Polyline {
  /** Corners that are closer than this are one. */
  static final double SAME_X = 1e-9;

  private final double[] xs;
  private final double[] ys;

  Polyline(double[] xs, double[] ys) {
    this.xs = xs;
    this.ys = ys;
  }

  /** The sum of functions over one range. Adding in halves takes n log n steps for n corners. */
  static Polyline sum(List<Polyline> lines) {
    int half = lines.size() / 2;
    return half == 0
        ? lines.get(0)
        : sum(lines.subList(0, half)).plus(sum(lines.subList(half, lines.size())));
  }

  private Polyline plus(Polyline other) {
    double[] x = new double[xs.length + other.xs.length];
    double[] y = new double[x.length];
    int size = 0;
    for (int own = 0, others = 0; own < xs.length && others < other.xs.length; size++) {
      x[size] = Math.min(xs[own], other.xs[others]);
      y[size] = at(x[size], own) + other.at(x[size], others);
      own += xs[own] - x[size] < SAME_X ? 1 : 0;
      others += other.xs[others] - x[size] < SAME_X ? 1 : 0;
    }
    return new Polyline(Arrays.copyOf(x, size), Arrays.copyOf(y, size));
  }

  /** For an x on the piece that ends at {@code corner}. */
  private double at(double x, int corner) {
    return corner == 0 ? ys[0] : ys[corner] - (xs[corner] - x) * slope(corner - 1);
  }

  /**
   * A function with few corners.
   *
   * @param mostAbove by how much it lies above the one that it stands for, at most
   */
  record Thinned(Polyline line, double mostAbove) {}

  /** Keeps only the corners that it needs to stay within a tolerance (Douglas and Peucker). */
  Thinned thinned(double tolerance) {
    BitSet kept = new BitSet();
    kept.set(0);
    kept.set(pieces());
    double mostAbove = 0;
    for (int from = 0; from < pieces(); ) {
      int to = kept.nextSetBit(from + 1);
      double slope = (ys[to] - ys[from]) / (xs[to] - xs[from]);
      double above = 0;
      double furthest = tolerance;
      int split = -1;
      for (int corner = from + 1; corner < to; corner++) {
        double error = ys[from] + slope * (xs[corner] - xs[from]) - ys[corner];
        above = Math.max(above, error);
        if (Math.abs(error) > furthest) {
          furthest = Math.abs(error);
          split = corner;
        }
      }
      if (split >= 0) {
        kept.set(split);
      } else {
        mostAbove = Math.max(mostAbove, above);
        from = to;
      }
    }
    return new Thinned(new Polyline(only(kept, xs), only(kept, ys)), mostAbove);
  }

  private static double[] only(BitSet kept, double[] values) {
    return kept.stream().mapToDouble(corner -> values[corner]).toArray();
  }

  /** The corner that lies furthest above the line from end to end; 0 if none does. */
  int highestBulge() {
    double slope = (ys[pieces()] - ys[0]) / (xs[pieces()] - xs[0]);
    int highest = 0;
    for (int corner = 1; corner < pieces(); corner++) {
      if (ys[corner] - ys[highest] > slope * (xs[corner] - xs[highest])) {
        highest = corner;
      }
    }
    return highest;
  }

  int pieces() {
    return xs.length - 1;
  }

  /** The corners at which the slope falls. */
  List<Integer> falls() {
    return IntStream.range(1, pieces()).filter(i -> slope(i) < slope(i - 1)).boxed().toList();
  }

  double x(int corner) {
    return xs[corner];
  }

  double firstY() {
    return ys[0];
  }

  double length(int piece) {
    return xs[piece + 1] - xs[piece];
  }

  double slope(int piece) {
    return (ys[piece + 1] - ys[piece]) / length(piece);
  }
}
