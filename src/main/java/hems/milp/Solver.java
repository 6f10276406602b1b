package hems.milp;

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
public final class Solver implements AutoCloseable {
  /**
   * How a minimisation ended.
   *
   * @param best keeps every row and choice
   * @param bound no answer is below it; positive infinity if there is none
   * @param broken the choices that the bound does not account for; binaries for them may raise it
   */
  public record Result(Optional<Solution> best, double bound, Set<Choice> broken) {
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
  private final Relaxation relaxation;
  private Optional<Margins> margins = Optional.empty();
  private double lastValue;
  private Optional<Solution> best = Optional.empty();

  public Solver(LinearModel model, Backend backend, Deadline deadline) {
    this.model = model;
    this.backend = backend;
    this.deadline = deadline;
    relaxation = new Relaxation(model, deadline);
  }

  /**
   * Goes on until the gap is proven, only choices stand in the way, or the time is up.
   *
   * @param rival a value that is known to be reachable, or positive infinity
   */
  public Result minimise(Linear goal, Gap gap, double rival, Deadline backendDeadline) {
    Sum objective = Sum.of(goal).collected();
    Search search = new Search(model, relaxation, objective, best, rival);
    margins = Optional.empty();
    double bound =
        search.isSettled(-model.most(Sum.of(-1, objective)), Gap.NONE)
            ? search.bestValue()
            : explore(search, gap, relaxation.workOf(STEPS_BEFORE_BACKEND), true);
    if (!search.isSettled(bound, gap) && search.broken().isEmpty()) {
      // The objective ends between bound and best, so this share keeps either kind of gap.
      double size = Math.max(Math.abs(bound), Math.abs(search.bestValue()));
      double share = Math.max(gap.relative(), gap.absolute() / Math.max(size, 1e-9));
      Deadline stop = search.best().isPresent() ? backendDeadline : deadline;
      BackendRun.Report report =
          new BackendRun(backend, model, stop)
              .minimise(objective, 0.98 * Math.min(share, 0.5), search.best());
      relaxation.allowOvertime();
      report.solution().ifPresent(search::offerForeign);
      bound = Math.max(bound, search.credible(report.bound()));
    }
    best = search.best();
    lastValue = best.map(solution -> solution.value(objective)).orElse(Double.POSITIVE_INFINITY);
    return new Result(best, Math.min(bound, search.bestValue()), search.broken());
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
  public Optional<Solution> adjust(Linear goal) {
    Solution last = best.orElseThrow();
    Optional<Solution> known = best.filter(solution -> solution.columns() == model.columns());
    Search search =
        new Search(model, relaxation, Sum.of(goal).collected(), known, Double.POSITIVE_INFINITY);
    search.offerIntegersOf(last);
    best = search.best().or(() -> best);
    return search.best();
  }

  /** Looks for a better answer than the last for a bounded amount of work, without a proof. */
  public Solution improve(Linear goal, Gap gap) {
    Search search =
        new Search(model, relaxation, Sum.of(goal).collected(), best, Double.POSITIVE_INFINITY);
    explore(search, gap, tieBreakWork(), false);
    best = search.best();
    lastValue = search.bestValue();
    return best.orElseThrow();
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
      demand.accept(best.orElseThrow().value(objective) - step);
      Search search =
          new Search(model, relaxation, objective, Optional.empty(), Double.POSITIVE_INFINITY);
      explore(search, Gap.ANY, workLimit - relaxation.work(), false);
      if (search.best().isEmpty()) {
        break;
      }
      search.offerIntegersOf(search.best().get());
      best = search.best();
    }
    relaxation.setTrial(false);
    undo.run();
    margins = Optional.empty();
    return best.orElseThrow();
  }

  private long tieBreakWork() {
    return Math.max(relaxation.workOf(TIE_BREAK_STEPS), LEAST_TIE_BREAK_WORK);
  }

  /**
   * Narrows the model to the answers that are as good as the last by the last objective, as far as
   * its relaxation shows them. That leaves later objectives far less to search.
   */
  public void keepToLastValue() {
    margins.ifPresent(known -> known.narrow(model, lastValue));
    margins = Optional.empty();
  }

  /** Returns a bound. Branching is of no use to a proof that broken choices stand in the way of. */
  private double explore(Search search, Gap gap, long work, boolean forProof) {
    Relaxation.Answer answer = strengthenedRoot(search);
    margins = Optional.empty();
    if (!(answer instanceof Relaxation.Optimum root)) {
      return answer == Relaxation.Failure.INFEASIBLE
          ? search.credible(Double.POSITIVE_INFINITY)
          : Double.NEGATIVE_INFINITY;
    }
    margins = Optional.of(relaxation.margins(root));
    long start = search.work();
    long workLimit = start + work;
    search.aimForExactUntil(
        forProof ? start + Math.min(relaxation.workOf(STEPS_BEYOND_GAP), MOST_WORK_BEYOND_GAP) : 0);
    Rounding rounding = new Rounding(search);
    rounding.dive(root, List.of(), workLimit);
    rounding.improve(root.value(), gap, workLimit);
    if (forProof && !search.broken().isEmpty() && !search.isSettled(root.value(), gap)) {
      return root.value();
    }
    return new Branching(search, gap).explore(root, workLimit);
  }

  private Relaxation.Answer strengthenedRoot(Search search) {
    Relaxation.Answer answer = search.solve(List.of());
    for (int round = 0;
        round < CUT_ROUNDS && answer instanceof Relaxation.Optimum optimum;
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
