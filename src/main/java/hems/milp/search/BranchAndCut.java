package hems.milp.search;

import hems.milp.Backend;
import hems.milp.Deadline;
import hems.milp.Disjunction;
import hems.milp.Gap;
import hems.milp.Linear;
import hems.milp.LinearModel;
import hems.milp.Solution;
import hems.milp.Sum;
import hems.milp.ortools.BackendRun;
import hems.milp.ortools.LpRelaxation;
import hems.milp.ortools.ReducedCostFixing;
import hems.numeric.Epsilon;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleConsumer;

/**
 * Minimises one objective after another on one model, each starting from the last answer. Rows and
 * bounds that this answer keeps may be added between them, and continuous variables before {@link
 * #adjust}.
 *
 * <p>Each minimisation strengthens the relaxation with cuts, rounds it, and branches for a bounded
 * amount of work. The back end takes over only if that leaves the gap open.
 */
public final class BranchAndCut implements AutoCloseable {
  /**
   * How a minimisation ended.
   *
   * @param best keeps every row and choice
   * @param bound no answer is below it; positive infinity if there is none
   * @param broken the choices that the bound does not account for; binaries for them may raise it
   */
  public record Result(Optional<Solution> best, double bound, Set<Disjunction> broken) {
    public boolean isInfeasible() {
      return best.isEmpty() && bound == Double.POSITIVE_INFINITY;
    }
  }

  private static final int CUT_ROUNDS = 8;
  private static final long STEPS_BEFORE_BACKEND = 12_000;

  /** People compare costs to the last digit, so a little work goes on closing the gap entirely. */
  private static final long STEPS_BEYOND_GAP = 4_000;

  private static final long MOST_WORK_BEYOND_GAP = 40_000_000;

  private static final long TIE_BREAK_STEPS = 2000;

  /** Small models get more steps, which cost them little. */
  private static final long LEAST_TIE_BREAK_WORK = 5_000_000;

  private final LinearModel model;
  private final Backend backend;
  private final Deadline deadline;
  private final LpRelaxation relaxation;
  private Optional<ReducedCostFixing> reducedCosts = Optional.empty();
  private double lastValue;
  private Optional<Solution> incumbent = Optional.empty();

  public BranchAndCut(LinearModel model, Backend backend, Deadline deadline) {
    this.model = model;
    this.backend = backend;
    this.deadline = deadline;
    relaxation = new LpRelaxation(model, deadline);
  }

  /**
   * Goes on until the gap is proven, only choices stand in the way, or the time is up.
   *
   * @param rival a value that is known to be reachable, or positive infinity
   */
  public Result minimise(Linear goal, Gap gap, double rival, Deadline backendDeadline) {
    Sum objective = Sum.of(goal).collected();
    SearchState search = new SearchState(model, relaxation, objective, incumbent, rival);
    reducedCosts = Optional.empty();
    double bound =
        search.isSettled(-model.upperBound(Sum.of(-1, objective)), Gap.NONE)
            ? search.cutoff()
            : explore(search, gap, relaxation.workOf(STEPS_BEFORE_BACKEND), true);
    if (!search.isSettled(bound, gap) && search.broken().isEmpty()) {
      // The objective ends between bound and best, so this share keeps either kind of gap.
      double size = Math.max(Math.abs(bound), Math.abs(search.cutoff()));
      double share = Math.max(gap.relative(), gap.absolute() / Math.max(size, Epsilon.ZERO));
      Deadline stop = search.incumbent().isPresent() ? backendDeadline : deadline;
      BackendRun.Report report =
          new BackendRun(backend, model, stop)
              .minimise(objective, 0.98 * Math.min(share, 0.5), search.incumbent());
      relaxation.allowOvertime();
      report.solution().ifPresent(search::offerForeign);
      bound = Math.max(bound, search.credible(report.bound()));
    }
    incumbent = search.incumbent();
    lastValue =
        incumbent.map(solution -> solution.value(objective)).orElse(Double.POSITIVE_INFINITY);
    return new Result(incumbent, Math.min(bound, search.cutoff()), search.broken());
  }

  /** Leaves a moment for tie-breaks, even where the search has used up its time. */
  public void allowOvertime() {
    relaxation.allowOvertime();
  }

  /** For a model that is expected to have no answer, where a wrong "none" would do little harm. */
  public void skipSecondLook() {
    relaxation.setTrial(true);
  }

  /** The best answer with the whole numbers of the last; empty if none was found in time. */
  public Optional<Solution> minimiseWithIntegersFixed(Linear goal) {
    Solution last = incumbent.orElseThrow();
    Optional<Solution> known = incumbent.filter(solution -> solution.columns() == model.columns());
    SearchState search =
        new SearchState(
            model, relaxation, Sum.of(goal).collected(), known, Double.POSITIVE_INFINITY);
    search.offerIntegersOf(last);
    incumbent = search.incumbent().or(() -> incumbent);
    return search.incumbent();
  }

  /** Looks for a better answer than the last for a bounded amount of work, without a proof. */
  public Solution improve(Linear goal, Gap gap) {
    SearchState search =
        new SearchState(
            model, relaxation, Sum.of(goal).collected(), incumbent, Double.POSITIVE_INFINITY);
    explore(search, gap, tieBreakWork(), false);
    incumbent = search.incumbent();
    lastValue = search.cutoff();
    return incumbent.orElseThrow();
  }

  /**
   * The same for a goal that the relaxation sees poorly, unless it is stated as bounds for the cuts
   * to use. Each round demands a value {@code step} below the best, through {@code demand}.
   */
  public Solution descend(Linear goal, double step, DoubleConsumer demand) {
    Sum objective = Sum.of(goal).collected();
    Runnable undo = model.checkpoint();
    relaxation.setTrial(true);
    long workLimit = relaxation.work() + 2 * tieBreakWork();
    while (relaxation.work() < workLimit) {
      demand.accept(incumbent.orElseThrow().value(objective) - step);
      SearchState search =
          new SearchState(model, relaxation, objective, Optional.empty(), Double.POSITIVE_INFINITY);
      explore(search, Gap.ANY, workLimit - relaxation.work(), false);
      if (search.incumbent().isEmpty()) {
        break;
      }
      search.offerIntegersOf(search.incumbent().get());
      incumbent = search.incumbent();
    }
    relaxation.setTrial(false);
    undo.run();
    reducedCosts = Optional.empty();
    return incumbent.orElseThrow();
  }

  private long tieBreakWork() {
    return Math.max(relaxation.workOf(TIE_BREAK_STEPS), LEAST_TIE_BREAK_WORK);
  }

  /**
   * Narrows the model to the answers that are as good as the last by the last objective, as far as
   * its relaxation shows them. That leaves later objectives far less to search.
   */
  public void fixByReducedCosts() {
    reducedCosts.ifPresent(known -> known.narrow(model, lastValue));
    reducedCosts = Optional.empty();
  }

  /** Returns a bound. Branching is of no use to a proof that broken choices stand in the way of. */
  private double explore(SearchState search, Gap gap, long work, boolean forProof) {
    LpRelaxation.Answer answer = strengthenedRoot(search);
    reducedCosts = Optional.empty();
    if (!(answer instanceof LpRelaxation.Optimum root)) {
      return answer == LpRelaxation.Failure.INFEASIBLE
          ? search.credible(Double.POSITIVE_INFINITY)
          : Double.NEGATIVE_INFINITY;
    }
    reducedCosts = Optional.of(relaxation.reducedCostFixing(root));
    long start = search.work();
    long workLimit = start + work;
    search.aimForExactUntil(
        forProof ? start + Math.min(relaxation.workOf(STEPS_BEYOND_GAP), MOST_WORK_BEYOND_GAP) : 0);
    Diving rounding = new Diving(search);
    rounding.dive(root, List.of(), workLimit);
    rounding.improve(root.value(), gap, workLimit);
    if (forProof && !search.broken().isEmpty() && !search.isSettled(root.value(), gap)) {
      return root.value();
    }
    return new BranchAndBound(search, gap).explore(root, workLimit);
  }

  private LpRelaxation.Answer strengthenedRoot(SearchState search) {
    LpRelaxation.Answer answer = search.solve(List.of());
    for (int round = 0;
        round < CUT_ROUNDS && answer instanceof LpRelaxation.Optimum optimum;
        round++) {
      int rows = model.rows().size();
      if (!search.isSettled(optimum.value(), Gap.NONE)) {
        model.cuts().forEach(cuts -> cuts.addBrokenBy(optimum.solution()));
      }
      if (model.rows().size() == rows) {
        break;
      }
      answer = search.solve(List.of());
    }
    return answer;
  }

  @Override
  public void close() {
    relaxation.close();
  }
}
