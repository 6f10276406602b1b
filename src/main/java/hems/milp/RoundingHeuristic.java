package hems.milp;

import hems.numeric.Epsilon;
import java.util.Arrays;
import java.util.List;

/** A formulation's own ways to round one group of whole-number variables. */
@FunctionalInterface
public interface RoundingHeuristic {
  /** Each has a value for every member of the group. The most promising comes first. */
  List<double[]> from(Solution relaxed);

  /** For binaries in order of time: each stretch that the LP uses has its sum at its beginning. */
  static RoundingHeuristic gathering(List<Variable> binaries) {
    return relaxed -> {
      double[] up = new double[binaries.size()];
      double[] down = new double[binaries.size()];
      for (int from = 0, to = 0; from < up.length; from = ++to) {
        double sum = 0;
        while (to < up.length && relaxed.value(binaries.get(to)) > Epsilon.NEGLIGIBLE) {
          sum += relaxed.value(binaries.get(to++));
        }
        Arrays.fill(up, from, Math.min(to, from + (int) Math.ceil(sum - Epsilon.MATERIAL)), 1);
        Arrays.fill(down, from, Math.min(to, from + (int) (sum + Epsilon.MATERIAL)), 1);
      }
      return List.of(up, down);
    };
  }
}
