package hems.milp.search;

import hems.milp.Deadline;
import hems.milp.Gap;
import hems.milp.SearchStrategy;

/**
 * What follows when a short branch and bound leaves the gap open. Each step goes on while it gains.
 */
record LongSearch(SearchState search, SearchStrategy strategy, Gap gap, Deadline deadline) {
  /** Branching goes on while a lap of so much work closes this share of the gap. */
  private static final long LAP_WORK = 30_000_000;

  private static final double LEAST_GAIN = 0.12;
  private static final long DIVE_STEPS = 4000;

  /** On a larger model, the back end seldom adds to the bound that milestones have given. */
  private static final int MOST_COLUMNS_TO_FINISH = 500;

  /** Returns a bound that is at least {@code start}, the tree's so far. */
  double run(BranchAndBound tree, double start) {
    boolean counts = search.model().timeline().hasMilestones();
    double bound = start;
    tree.stopPlunging();
    if (counts) {
      bound = lap(tree, bound);
    }
    new NeighbourhoodSearch(search).improve(bound, gap, deadline);
    double before = Double.POSITIVE_INFINITY;
    while (counts && isOpen(bound) && search.cutoff() - bound < (1 - LEAST_GAIN) * before) {
      before = search.cutoff() - bound;
      bound = lap(tree, bound);
    }
    return bound;
  }

  /** Whether the back end is worth starting after {@link #run}. */
  boolean leavesSomethingToGain() {
    return strategy.patient()
        || !Double.isFinite(search.cutoff())
        || !search.model().timeline().hasMilestones()
        || search.model().columns() <= MOST_COLUMNS_TO_FINISH;
  }

  private boolean isOpen(double bound) {
    return !search.isSettled(bound, gap) && !deadline.hasPassed() && search.broken().isEmpty();
  }

  private double lap(BranchAndBound tree, double known) {
    double bound = Math.max(known, search.credible(tree.explore(search.work() + LAP_WORK)));
    tree.diveFromBest(search.work() + search.workOf(DIVE_STEPS));
    search.listener().reached(search.cutoff(), bound);
    return bound;
  }
}
