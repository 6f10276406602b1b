package hems.milp;

import java.util.List;

/** A formulation's own ways to round one group of whole-number variables. */
@FunctionalInterface
public interface RoundingHeuristic {
  /** Each has a value for every member of the group. The most promising comes first. */
  List<double[]> from(Solution relaxed);
}
