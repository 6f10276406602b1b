package hems.milp.search;

import hems.milp.BoundChange;
import hems.milp.Deadline;
import hems.milp.Disjunction;
import hems.milp.Gap;
import hems.milp.Linear;
import hems.milp.LinearModel;
import hems.milp.SearchListener;
import hems.milp.SearchStrategy;
import hems.milp.Solution;
import hems.milp.Sum;
import hems.milp.chain.ChainProgram;
import hems.milp.ortools.LpRelaxation;
import hems.milp.ortools.ReducedCostFixing;
import hems.numeric.Epsilon;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;

/**
 * Minimises one objective after another on one model, each starting from the incumbent. Between
 * them the caller may add rows and bounds that the incumbent keeps. Objectives that need a proof go
 * to {@link #minimise}, and all later ones to the {@link TieBreaker} that {@link #endProofs} gives.
 *
 * <p>Each minimisation strengthens the relaxation with cuts, rounds it, and branches for a bounded
 * amount of work. The back end takes over only if that leaves the gap open.
 */
public final class BranchAndCut implements AutoCloseable {
  /**
   * How a minimisation ended.
   *
   * @param incumbent keeps every row and disjunction
   * @param bound the dual bound; positive infinity if there is no solution
   * @param broken the disjunctions that the bound ignores; binaries for them may raise it
   */
  public record Result(Optional<Solution> incumbent, double bound, Set<Disjunction> broken) {
    public boolean isInfeasible() {
      return incumbent.isEmpty() && bound == Double.POSITIVE_INFINITY;
    }
  }

  /** Among slots that are alike, the first rounds only move a fraction on to the next. */
  private static final int CUT_ROUNDS = 8;

  /** A proof counts its rounds from the last that raised the bound, up to so many in all. */
  private static final int MOST_CUT_ROUNDS = 40;

  private static final long STEPS_BEFORE_BACKEND = 12_000;

  private static final long STEPS_BEFORE_COLUMNS = 4_000;

  /** People compare costs to the last digit, so a little work goes on closing the gap entirely. */
  private static final long STEPS_BEYOND_GAP = 4_000;

  private static final long MOST_WORK_BEYOND_GAP = 40_000_000;

  private static final long TIE_BREAK_STEPS = 2000;

  /** Small models get more steps, which cost them little. */
  private static final long LEAST_TIE_BREAK_WORK = 5_000_000;

  private final LinearModel model;
  private final SearchStrategy strategy;
  private final Deadline deadline;
  private final LpRelaxation relaxation;
  private Optional<ReducedCostFixing> reducedCosts = Optional.empty();
  private Optional<BranchAndBound> tree = Optional.empty();
  private double lastValue;

  /**
   * Then another solution as good as the incumbent is hard to find too, and tie-breaks try less.
   */
  private boolean wasHard;

  private SearchListener listener = SearchListener.NONE;
  private List<BoundChange> suggestion = List.of();
  private Optional<Solution> incumbent = Optional.empty();

  /** {@code expectInfeasible} saves confirming that verdict, where a wrong one does little harm. */
  public BranchAndCut(
      LinearModel model, SearchStrategy strategy, Deadline deadline, boolean expectInfeasible) {
    this.model = model;
    this.strategy = strategy;
    this.deadline = deadline;
    relaxation = new LpRelaxation(model, deadline);
    relaxation.expectInfeasible(expectInfeasible);
  }

  /** The listener hears of the minimisations from now on. */
  public void tell(SearchListener other) {
    listener = other;
  }

  /** Has each minimisation try the decisions of a solution of a less detailed model. */
  public void startFrom(LinearModel other, Solution solution) {
    Map<String, List<Integer>> theirs = integersByName(other);
    List<BoundChange> fixings = new ArrayList<>();
    integersByName(model)
        .forEach(
            (name, columns) -> {
              List<Integer> same = theirs.getOrDefault(name, List.of());
              for (int i = 0; i < same.size() && same.size() == columns.size(); i++) {
                fixings.add(BoundChange.fix(columns.get(i), Math.rint(solution.at(same.get(i)))));
              }
            });
    suggestion = fixings;
  }

  private static Map<String, List<Integer>> integersByName(LinearModel model) {
    return Arrays.stream(model.integerColumns())
        .boxed()
        .collect(Collectors.groupingBy(model::name));
  }

  /**
   * Goes on until the gap is proven, broken disjunctions prevent that, the search stalls, or the
   * time is up.
   *
   * @param cutoff a value that another model has reached, or positive infinity
   */
  public Result minimise(Linear goal, Gap gap, double cutoff, Deadline backendDeadline) {
    Sum objective = Sum.of(goal).collected();
    takeUpSuggestion(objective);
    SearchState search = new SearchState(model, relaxation, objective, incumbent, cutoff);
    search.tell(listener);
    reducedCosts = Optional.empty();
    double bound;
    if (search.isSettled(-model.upperBound(Sum.of(-1, objective)), Gap.NONE)) {
      bound = search.cutoff();
    } else {
      bound =
          model.isContradictory()
              ? search.credible(Double.POSITIVE_INFINITY)
              : prove(search, gap, backendDeadline);
    }
    if (deadline.hasPassed() && incumbent.isPresent()) {
      // What an earlier goal left behind has paid no heed to this one.
      relaxation.allowOvertime();
      search.offerIntegersOf(search.incumbent().orElseThrow());
    }
    incumbent = search.incumbent();
    lastValue =
        incumbent.map(solution -> solution.value(objective)).orElse(Double.POSITIVE_INFINITY);
    return new Result(incumbent, Math.min(bound, search.cutoff()), search.broken());
  }

  /** Needs nothing more if the model is one chain of states. Returns a bound. */
  private double followChain(SearchState search) {
    Optional<ChainProgram.Result> best =
        model.hasIntegers()
            ? ChainProgram.solve(model, search.objective(), deadline)
            : Optional.empty();
    if (best.isPresent()
        && !best.get().integers().isEmpty()
        && search.solve(best.get().integers()) instanceof LpRelaxation.Optimum optimum) {
      search.offer(optimum);
    }
    return best.map(ChainProgram.Result::bound)
        .filter(Double::isFinite)
        .orElse(Double.NEGATIVE_INFINITY);
  }

  /** Each step runs only if those before it leave the gap open. Returns a bound. */
  private double prove(SearchState search, Gap gap, Deadline backendDeadline) {
    double bound =
        strategy.builtIn() ? searchBriefly(search, gap, backendDeadline) : Double.NEGATIVE_INFINITY;
    if (search.isOpen(bound, gap)) {
      wasHard |= tree.isPresent();
      bound = new LongSearch(search, strategy, gap, backendDeadline, deadline).run(tree, bound);
    }
    return search.credible(bound);
  }

  private double searchBriefly(SearchState search, Gap gap, Deadline backendDeadline) {
    double bound = search.credible(followChain(search));
    boolean decomposes = !model.subproblems().isEmpty();
    if (search.isOpen(bound, gap)) {
      long work = relaxation.workOf(decomposes ? STEPS_BEFORE_COLUMNS : STEPS_BEFORE_BACKEND);
      bound = Math.max(bound, search.credible(explore(search, gap, work, true)));
    }
    if (search.isOpen(bound, gap) && decomposes) {
      listener.reached(search.cutoff(), bound);
      bound = Math.max(bound, decompose(search, gap, backendDeadline));
    }
    listener.reached(search.cutoff(), bound);
    return bound;
  }

  /** The new cuts change the LP so much that the tree begins afresh. Returns a bound. */
  private double decompose(SearchState search, Gap gap, Deadline until) {
    new ColumnGeneration(search, until).run(gap);
    if (!(strengthenedRoot(search, MOST_CUT_ROUNDS, Long.MAX_VALUE)
        instanceof LpRelaxation.Optimum root)) {
      return Double.NEGATIVE_INFINITY;
    }
    reducedCosts = Optional.of(relaxation.reducedCostFixing(root));
    tree = Optional.of(new BranchAndBound(search, gap, root));
    return search.credible(root.value());
  }

  private void takeUpSuggestion(Sum objective) {
    if (!suggestion.isEmpty() && strategy.builtIn()) {
      SearchState search =
          new SearchState(model, relaxation, objective, incumbent, Double.POSITIVE_INFINITY);
      if (search.solve(suggestion) instanceof LpRelaxation.Optimum optimum) {
        new Diving(search)
            .dive(optimum, suggestion, search.work() + relaxation.workOf(STEPS_BEYOND_GAP));
      }
      incumbent = search.incumbent();
    }
  }

  /** Needs an incumbent. It fixes by reduced costs, so the caller must hold the last objective. */
  public TieBreaker endProofs() {
    fixByReducedCosts(lastValue);
    relaxation.allowOvertime();
    return new TieBreaker(incumbent.orElseThrow());
  }

  /** Improves the incumbent by further objectives, each for a fixed amount of work and unproven. */
  public final class TieBreaker {
    private Solution best;

    private TieBreaker(Solution start) {
      best = start;
    }

    /**
     * Solves the LP with the incumbent's integers; empty if time ran out. It comes first for each
     * goal, since only it can take in continuous variables that the model has gained.
     */
    public Optional<Solution> minimiseWithIntegersFixed(Linear goal) {
      SearchState search =
          search(goal, Optional.of(best).filter(old -> old.columns() == model.columns()));
      search.offerIntegersOf(best);
      best = search.incumbent().orElse(best);
      return search.incumbent();
    }

    /**
     * For a very large model: the integers stay as they are, and what is fixed is presolved away.
     */
    public void keepIntegers() {
      Arrays.stream(model.integerColumns())
          .forEach(
              column ->
                  model.narrow(column, Math.rint(best.at(column)), Math.rint(best.at(column))));
      relaxation.solveAfresh();
    }

    /**
     * After {@link #keepIntegers}, minimises a goal and holds it by reduced costs, which unlike a
     * row over the whole plan keeps the simplex steps sparse. Where that fails, {@code hold} must
     * add the row.
     */
    public Optional<Solution> minimiseAndFix(Linear goal, Consumer<Solution> hold) {
      SearchState search = search(goal, Optional.empty());
      if (!(search.solve(List.of()) instanceof LpRelaxation.Optimum optimum)) {
        return Optional.empty();
      }
      ReducedCostFixing fixing = relaxation.reducedCostFixing(optimum);
      search.offer(optimum);
      Optional<Solution> reached =
          search
              .incumbent()
              .filter(
                  found ->
                      best.columns() < model.columns()
                          || found.value(goal) <= best.value(goal) + Epsilon.NEGLIGIBLE);
      best = reached.orElse(best);
      if (reached.isPresent() && fixing.isOptimal(search.cutoff())) {
        fixing.narrow(model, search.cutoff());
      } else if (best.columns() == model.columns()) {
        hold.accept(best);
      } else {
        return Optional.empty();
      }
      return Optional.of(best);
    }

    /** Dives, branches and then fixes by reduced costs, so the caller must hold this goal. */
    public Solution improve(Linear goal, Gap gap) {
      SearchState search = search(goal, Optional.of(best));
      explore(search, gap, work(), false);
      fixByReducedCosts(search.cutoff());
      best = search.incumbent().orElseThrow();
      return best;
    }

    /**
     * For a min-max goal, whose LP bound is weak. Each round has {@code demand} bound the variables
     * to {@code step} below the incumbent, which strengthens the cuts, and seeks any solution.
     */
    public Solution descend(Linear goal, double step, DoubleConsumer demand) {
      Runnable undo = model.checkpoint();
      relaxation.expectInfeasible(true);
      long workLimit = relaxation.work() + 2 * work();
      while (relaxation.work() < workLimit) {
        demand.accept(best.value(goal) - step);
        SearchState search = search(goal, Optional.empty());
        explore(search, Gap.ANY, workLimit - relaxation.work(), false);
        if (search.incumbent().isEmpty()) {
          break;
        }
        search.offerIntegersOf(search.incumbent().get());
        best = search.incumbent().orElseThrow();
      }
      relaxation.expectInfeasible(false);
      undo.run();
      return best;
    }

    private SearchState search(Linear goal, Optional<Solution> known) {
      return new SearchState(
          model, relaxation, Sum.of(goal).collected(), known, Double.POSITIVE_INFINITY);
    }

    private long work() {
      long usual = Math.max(relaxation.workOf(TIE_BREAK_STEPS), LEAST_TIE_BREAK_WORK);
      return wasHard ? usual / 4 : usual;
    }
  }

  /** By the last root LP. It leaves later objectives far less to search. */
  private void fixByReducedCosts(double value) {
    reducedCosts.ifPresent(known -> known.narrow(model, value));
  }

  /** Returns a bound. A proof skips branching once a disjunction is broken: it needs binaries. */
  private double explore(SearchState search, Gap gap, long work, boolean forProof) {
    tree = Optional.empty();
    LpRelaxation.Answer answer =
        strengthenedRoot(
            search,
            forProof ? MOST_CUT_ROUNDS : CUT_ROUNDS,
            forProof || !wasHard ? Long.MAX_VALUE : search.work() + work);

    reducedCosts = Optional.empty();
    if (!(answer instanceof LpRelaxation.Optimum root)) {
      return answer == LpRelaxation.Failure.INFEASIBLE
          ? search.credible(Double.POSITIVE_INFINITY)
          : Double.NEGATIVE_INFINITY;
    }
    reducedCosts = Optional.of(relaxation.reducedCostFixing(root));
    search.listener().reached(search.cutoff(), root.value());
    long start = search.work();
    long workLimit = start + work;
    search.aimForExactUntil(
        forProof ? start + Math.min(relaxation.workOf(STEPS_BEYOND_GAP), MOST_WORK_BEYOND_GAP) : 0);
    Diving diving = new Diving(search);
    diving.dive(root, List.of(), workLimit);
    diving.improve(root.value(), gap, workLimit);

    if (forProof && !search.broken().isEmpty() && !search.isSettled(root.value(), gap)) {
      return root.value();
    }
    tree = Optional.of(new BranchAndBound(search, gap, root));
    return tree.get().explore(workLimit);
  }

  private LpRelaxation.Answer strengthenedRoot(SearchState search, int mostRounds, long workLimit) {
    int lastGain = 0;
    LpRelaxation.Answer answer = search.solve(List.of());
    for (int round = 0;
        round < Math.min(mostRounds, lastGain + CUT_ROUNDS)
            && search.work() < workLimit
            && answer instanceof LpRelaxation.Optimum optimum;
        round++) {
      int rows = model.rows().size();
      if (!search.isSettled(optimum.value(), Gap.NONE)) {
        model.cuts().forEach(cuts -> cuts.addBrokenBy(optimum.solution()));
      }
      if (model.rows().size() == rows) {
        break;
      }
      answer = search.solve(List.of());
      if (answer instanceof LpRelaxation.Optimum next
          && next.value() > optimum.value() + Epsilon.PLAN_NOISE) {
        lastGain = round;
      }
    }
    return answer;
  }

  @Override
  public void close() {
    relaxation.close();
  }
}
