package hems.milp;

import java.util.List;
import java.util.Optional;
import java.util.Set;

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

  private static final int CUT_ROUNDS = Integer.getInteger("rounds", 8);
  private static final long WORK_BEFORE_BACKEND = Long.getLong("work", 30) * 1_000_000;

  private final LinearModel model;
  private final Backend backend;
  private final Deadline deadline;
  private final Relaxation relaxation;
  private Optional<Solution> best = Optional.empty();

  public Solver(LinearModel model, Backend backend, Deadline deadline) {
    this.model = model;
    this.backend = backend;
    this.deadline = deadline;
    relaxation = new Relaxation(model, deadline);
  }

  long t0 = System.nanoTime();

  void trace(String what, Search s, double bound) {
    if (Relaxation.TRACE)
      System.err.printf(
          "  %-8s %5.0fms best=%.6f bound=%.6f lps=%d it=%d work=%dM rows=%d cols=%d broken=%d%n",
          what,
          (System.nanoTime() - t0) / 1e6,
          s.bestValue(),
          bound,
          relaxation.solves,
          relaxation.iters,
          relaxation.work() / 1000000,
          model.rows().size(),
          model.columns(),
          s.broken().size());
  }

  /**
   * Goes on until the gap is proven, only choices stand in the way, or the time is up.
   *
   * @param rival a value that is known to be reachable, or positive infinity
   */
  public Result minimise(Linear goal, Gap gap, double rival, Deadline backendDeadline) {
    Sum objective = Sum.of(goal).collected();
    Search search = new Search(model, relaxation, objective, best, rival);
    double bound = explore(search, gap, WORK_BEFORE_BACKEND);
    if (!search.isSettled(bound, gap) && search.broken().isEmpty()) {
      // The objective ends between bound and best, so this share keeps either kind of gap.
      double size = Math.max(Math.abs(bound), Math.abs(search.bestValue()));
      double share = Math.max(gap.relative(), gap.absolute() / Math.max(size, 1e-9));
      Deadline stop = search.best().isPresent() ? backendDeadline : deadline;
      BackendRun.Report report =
          new BackendRun(backend, model, stop)
              .minimise(objective, 0.98 * Math.min(share, 0.5), search.best());
      relaxation.allowOvertime();
      report.solution().ifPresent(search::offerIntegersOf);
      bound = Math.max(bound, report.bound());
      trace("backend", search, bound);
    }
    best = search.best();
    return new Result(best, Math.min(bound, search.bestValue()), search.broken());
  }

  /** The best answer with the whole numbers of the last; empty if none was found in time. */
  public Optional<Solution> adjust(Linear goal) {
    Solution last = best.orElseThrow();
    Optional<Solution> known = best.filter(solution -> solution.columns() == model.columns());
    Search search =
        new Search(model, relaxation, Sum.of(goal).collected(), known, Double.POSITIVE_INFINITY);
    search.offerIntegersOf(last);
    trace("adjust", search, 0);
    best = search.best().or(() -> best);
    return search.best();
  }

  /** Looks for a better answer than the last for a bounded amount of work, without a proof. */
  public Solution improve(Linear goal, Gap gap, long work) {
    if (model.integerColumns().length > 0) {
      Search search =
          new Search(model, relaxation, Sum.of(goal).collected(), best, Double.POSITIVE_INFINITY);
      explore(search, gap, work);
      best = search.best();
    }
    return best.orElseThrow();
  }

  private double explore(Search search, Gap gap, long work) {
    Relaxation.Answer answer = strengthenedRoot(search, gap);
    if (!(answer instanceof Relaxation.Optimum root)) {
      return answer == Relaxation.Failure.INFEASIBLE
          ? Double.POSITIVE_INFINITY
          : Double.NEGATIVE_INFINITY;
    }
    trace("root", search, root.value());
    long workLimit = search.work() + work;
    Rounding rounding = new Rounding(search);
    rounding.dive(root, List.of(), search.best().isEmpty() ? Long.MAX_VALUE : workLimit);
    trace("dive", search, root.value());
    rounding.improve(root.value(), gap, workLimit);
    trace("improve", search, root.value());
    double bound = new Branching(search, gap).explore(root, workLimit);
    trace("branch", search, bound);
    return bound;
  }

  private Relaxation.Answer strengthenedRoot(Search search, Gap gap) {
    Relaxation.Answer answer = search.solve(List.of());
    for (int round = 0;
        round < CUT_ROUNDS && answer instanceof Relaxation.Optimum optimum;
        round++) {
      if (round == 0) trace("lp", search, optimum.value());
      int rows = model.rows().size();
      if (!search.isSettled(optimum.value(), gap)) {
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
