package hems.milp.search;

import hems.milp.Deadline;
import hems.milp.Gap;
import hems.milp.SearchStrategy;
import java.util.Optional;

/**
 * What follows when a short branch and bound leaves the gap open. Each step goes on while it gains.
 *
 * @param lastDeadline holds in place of {@code deadline} while the back end seeks a first solution
 */
record LongSearch(
    SearchState search,
    SearchStrategy strategy,
    Gap gap,
    Deadline deadline,
    Deadline lastDeadline) {
  /** Branching goes on while a lap of so much work closes this share of the gap. */
  private static final long LAP_WORK = 15_000_000;

  private static final double LEAST_GAIN = 0.12;

  /** On a larger model, the back end seldom adds to the bound that milestones have given. */
  private static final int MOST_COLUMNS_TO_FINISH = 500;

  /** Returns a bound that is at least {@code start}, the tree's so far. */
  double run(Optional<BranchAndBound> tree, double start) {
    if (tree.isEmpty()) {
      return handOver(start);
    }
    return search.model().timeline().hasMilestones()
        ? byMilestones(tree.get(), start)
        : byBackend(tree.get(), start);
  }

  private double byMilestones(BranchAndBound tree, double start) {
    tree.stopPlunging();
    double bound = lap(tree, start);
    searchNeighbourhoods(bound);
    double before = Double.POSITIVE_INFINITY;
    while (isOpen(bound) && search.cutoff() - bound < (1 - LEAST_GAIN) * before) {
      before = search.cutoff() - bound;
      bound = lap(tree, bound);
    }
    boolean leavesSomethingToGain =
        strategy.patient()
            || !Double.isFinite(search.cutoff())
            || search.model().columns() <= MOST_COLUMNS_TO_FINISH;
    return leavesSomethingToGain ? handOver(bound) : bound;
  }

  /**
   * The back end mostly ends with a proof, but a patient one leaves no time for anything after it.
   */
  private double byBackend(BranchAndBound tree, double start) {
    tree.diveFromBest();
    if (strategy.patient()) {
      searchNeighbourhoods(start);
      return handOver(start);
    }
    double bound = handOver(start);
    searchNeighbourhoods(bound);
    return bound;
  }

  private void searchNeighbourhoods(double bound) {
    new NeighbourhoodSearch(search).improve(bound, gap, deadline);
  }

  private double handOver(double bound) {
    return search.isOpen(bound, gap)
        ? new Handover(search, strategy, gap, bound)
            .run(search.incumbent().isPresent() ? deadline : lastDeadline)
        : bound;
  }

  private boolean isOpen(double bound) {
    return search.isOpen(bound, gap) && !deadline.hasPassed();
  }

  private double lap(BranchAndBound tree, double known) {
    double bound = Math.max(known, search.credible(tree.explore(search.work() + LAP_WORK)));
    if (isOpen(bound)) {
      tree.diveFromBest();
    }
    search.listener().reached(search.cutoff(), bound);
    return bound;
  }
}
