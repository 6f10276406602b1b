package hems.optimise.stochastic;

import hems.plan.Risk;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * How finely a compact second stage is modelled.
 *
 * @param groups the samples that are billed together, by their numbers
 * @param tolerance how far a group's modelled bill may lie from its true one, in currency
 */
record Resolution(List<List<Integer>> groups, double tolerance) {
  static Resolution oneGroup(int samples, double tolerance) {
    return new Resolution(List.of(IntStream.range(0, samples).boxed().toList()), tolerance);
  }

  Resolution withTolerance(double other) {
    return new Resolution(groups, other);
  }

  /** Parts each group's dearest days from its others, so that these costs are weighed exactly. */
  Resolution splitBy(double[] costs, Risk risk) {
    if (risk.weight() == 0) {
      return this;
    }
    List<Integer> dearestFirst =
        IntStream.range(0, costs.length)
            .boxed()
            .sorted(Comparator.comparingDouble(sample -> -costs[sample]))
            .toList();
    double[] amongWorst = new double[costs.length];
    for (int place = 0; place < costs.length; place++) {
      amongWorst[dearestFirst.get(place)] = risk.amongWorst(place, costs.length);
    }
    return new Resolution(
        groups.stream().flatMap(group -> parts(group, amongWorst).stream()).toList(), tolerance);
  }

  private static List<List<Integer>> parts(List<Integer> group, double[] amongWorst) {
    return List.copyOf(
        group.stream()
            .collect(Collectors.groupingBy(i -> amongWorst[i], TreeMap::new, Collectors.toList()))
            .values());
  }
}
