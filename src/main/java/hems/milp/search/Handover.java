package hems.milp.search;

import hems.milp.Backend;
import hems.milp.Deadline;
import hems.milp.Gap;
import hems.milp.SearchStrategy;
import hems.milp.ortools.BackendRun;
import hems.numeric.Epsilon;

/** Gives a minimisation to the back end, and believes of its answer only what holds up. */
final class Handover {
  /** Each back end measures its gap a little differently, so it is asked for a little less. */
  private static final double GAP_SHARE = 0.98;

  /** The work, in simplex steps times the model's size, over which a gain is judged. */
  private static final long STALL_WORK = 12_000_000;

  /** A large model gets at least so many steps to show a gain. */
  private static final long LEAST_STALL_STEPS = 3000;

  /** A search is gaining while that much work closes this share of its gap. */
  private static final double LEAST_GAIN = 0.25;

  private final SearchState search;
  private final SearchStrategy strategy;
  private final Gap gap;
  private final double cutoff;
  private final long size;
  private double bound;
  private double gapAtMark;
  private long markedSteps;

  Handover(SearchState search, SearchStrategy strategy, Gap gap, double bound) {
    this.search = search;
    this.strategy = strategy;
    this.gap = gap;
    this.bound = bound;
    cutoff = search.cutoff();
    size = search.workOf(1);
    gapAtMark = cutoff - bound;
  }

  /** Returns the bound. CBC's own cuts can remove the optimum, so SCIP repeats its proof. */
  double run(Deadline deadline) {

    if (strategy.backend() == Backend.CBC) {
      var unused = ask(Backend.CBC, deadline.halfway());
    }
    double claimed =
        ask(strategy.backend() == Backend.CBC ? Backend.SCIP : strategy.backend(), deadline);
    return Math.max(bound, search.credible(claimed));
  }

  private double ask(Backend backend, Deadline deadline) {
    // Back ends take a relative gap only. This one keeps ours, wherever the objective ends.
    double scale = Math.max(Math.abs(bound), Math.abs(search.cutoff()));
    double share = Math.max(gap.relative(), gap.absolute() / Math.max(scale, Epsilon.ZERO));
    BackendRun.Report report =
        new BackendRun(backend, search.model(), deadline)
            .asLongAs(this::isWorthAnotherLap)
            .minimise(search.objective(), GAP_SHARE * Math.min(share, 0.5), search.incumbent());
    report.solution().ifPresent(search::offerForeign);
    return report.bound();
  }

  private boolean isWorthAnotherLap(BackendRun.Report report) {
    double best =
        Math.min(
            cutoff,
            report.solution().map(solution -> solution.value(search.objective())).orElse(cutoff));
    double reached = Math.max(bound, report.bound());
    search.listener().reached(best, reached);
    if (Double.isFinite(cutoff) && gap.accepts(cutoff, reached)) {
      return false;
    }
    if (strategy.patient()
        || report.steps() - markedSteps < Math.max(LEAST_STALL_STEPS, STALL_WORK / size)) {
      return true;
    }
    boolean gaining = !Double.isFinite(gapAtMark) || best - reached < (1 - LEAST_GAIN) * gapAtMark;
    gapAtMark = best - reached;
    markedSteps = report.steps();
    return gaining;
  }
}
