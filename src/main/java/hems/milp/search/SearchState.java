package hems.milp.search;

import hems.milp.BoundChange;
import hems.milp.Cuts;
import hems.milp.Disjunction;
import hems.milp.Gap;
import hems.milp.LinearModel;
import hems.milp.SearchListener;
import hems.milp.Solution;
import hems.milp.Sum;
import hems.milp.ortools.LpRelaxation;
import hems.numeric.Epsilon;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** What the steps of one minimisation share: the LP relaxation, the incumbent and the cutoff. */
final class SearchState {

  private final LinearModel model;
  private final LpRelaxation relaxation;

  private final Sum objective;
  private final int[] integers;
  private final Set<Disjunction> broken = new LinkedHashSet<>();
  private Optional<Solution> incumbent;
  private double cutoff;
  private long exactUntil;
  private SearchListener listener = SearchListener.NONE;

  /** Only solutions below {@code cutoff}, a value reached in another model, are of interest. */
  SearchState(
      LinearModel model,
      LpRelaxation relaxation,
      Sum objective,
      Optional<Solution> known,
      double cutoff) {
    this.model = model;
    this.relaxation = relaxation;

    this.objective = objective;
    integers = model.integerColumns();
    incumbent = known;
    this.cutoff = Math.min(cutoff, known.map(solution -> solution.value(objective)).orElse(cutoff));
    relaxation.minimise(objective);
  }

  void tell(SearchListener other) {
    listener = other;
  }

  SearchListener listener() {
    return listener;
  }

  Sum objective() {
    return objective;
  }

  long workOf(long steps) {
    return relaxation.workOf(steps);
  }

  boolean isLarge() {
    return relaxation.isLarge();
  }

  LinearModel model() {
    return model;
  }

  LpRelaxation.Answer solve(List<BoundChange> changes) {
    return relaxation.solve(changes);
  }

  /** With one round of the cheap cuts, since a branch moves the fractions to slots without any. */
  LpRelaxation.Answer solveWithCuts(List<BoundChange> changes) {
    LpRelaxation.Answer answer = solve(changes);
    return answer instanceof LpRelaxation.Optimum optimum
            && !isSettled(optimum.value(), Gap.NONE)
            && addCheapCuts(optimum.solution())
        ? solve(changes)
        : answer;
  }

  /** Returns whether the solution broke any. */
  boolean addCheapCuts(Solution relaxed) {
    int rows = model.rows().size();
    model.cuts().stream().filter(Cuts::isCheap).forEach(cuts -> cuts.addBrokenBy(relaxed));
    return model.rows().size() > rows;
  }

  long work() {
    return relaxation.work();
  }

  Optional<Solution> incumbent() {
    return incumbent;
  }

  double cutoff() {
    return cutoff;
  }

  /** The lazy disjunctions that some integer solution broke. */
  Set<Disjunction> broken() {
    return broken;
  }

  /** Whether nothing at or above {@code bound} is still worth looking for. */
  boolean isSettled(double bound, Gap gap) {
    return bound == Double.POSITIVE_INFINITY
        || (Double.isFinite(cutoff) && gap.accepts(cutoff, bound));
  }

  /**
   * Whether this model is worth more search. Once a disjunction is broken, a finer one takes over.
   */
  boolean isOpen(double bound, Gap gap) {
    return !isSettled(bound, gap) && broken.isEmpty();
  }

  /** A bound above a known solution, or "infeasible" in spite of one, is a solver's fault. */
  double credible(double bound) {
    double known =
        incumbent.map(solution -> solution.value(objective)).orElse(Double.POSITIVE_INFINITY);
    return bound > known + Epsilon.PLAN_NOISE * (1 + Math.abs(known))
        ? Double.NEGATIVE_INFINITY
        : bound;
  }

  /** Until this much work is done, a branch is worth a look even if the gap would let it go. */
  void aimForExactUntil(long work) {
    exactUntil = work;
  }

  boolean isWorthSearching(double bound, Gap gap) {
    return !isSettled(bound, work() < exactUntil ? Gap.NONE : gap);
  }

  int[] fractional(Solution solution) {
    return Arrays.stream(integers)
        .filter(column -> !Solution.isWhole(solution.at(column)))
        .toArray();
  }

  List<BoundChange> integersOf(Solution solution) {
    return Arrays.stream(integers)
        .mapToObj(column -> BoundChange.fix(column, Math.rint(solution.at(column))))
        .toList();
  }

  /** Fixes the integers of a solution, and solves for the rest. Returns whether it could. */
  boolean offerIntegersOf(Solution solution) {
    if (solve(integersOf(solution)) instanceof LpRelaxation.Optimum optimum) {
      offer(optimum);
      return true;
    }
    return false;
  }

  /** A back end's solution is taken as it is if it holds only within that solver's tolerance. */
  void offerForeign(Solution solution) {
    relaxation.allowOvertime();
    double value = solution.value(objective);
    if (!offerIntegersOf(solution) && value < cutoff && brokenBy(solution).isEmpty()) {
      accept(solution);
    }
  }

  private void accept(Solution solution) {
    incumbent = Optional.of(solution);
    cutoff = Math.min(cutoff, solution.value(objective));
    listener.reached(cutoff, Double.NEGATIVE_INFINITY);
  }

  /** An incumbent above the cutoff is still improved, since neighbourhoods are searched from it. */
  private boolean wouldImprove(double value) {
    double toBeat = incumbent.map(solution -> solution.value(objective)).orElse(cutoff);
    return !Double.isFinite(toBeat) || !Gap.NONE.accepts(toBeat, value);
  }

  private List<Disjunction> brokenBy(Solution solution) {
    return model.disjunctions().stream().filter(each -> each.isBrokenBy(solution)).toList();
  }

  /** Repairs the disjunctions that an integer solution breaks. The best becomes the incumbent. */
  void offer(LpRelaxation.Optimum whole) {
    List<BoundChange> changes = new ArrayList<>();
    LpRelaxation.Answer answer = whole;
    while (answer instanceof LpRelaxation.Optimum optimum && wouldImprove(optimum.value())) {
      Solution solution = optimum.solution();
      List<Disjunction> toMend = brokenBy(solution);
      if (toMend.isEmpty() && (!changes.isEmpty() || isExact(solution))) {
        accept(solution);
        return;
      }
      broken.addAll(toMend);
      if (changes.isEmpty()) {
        changes.addAll(integersOf(solution));
      }
      answer = toMend.isEmpty() ? solve(changes) : mend(toMend, optimum, changes);
    }
  }

  /** Nearly whole values can give an objective that no later goal's solution could be held to. */
  private boolean isExact(Solution solution) {
    return Arrays.stream(integers)
        .allMatch(
            column ->
                Math.abs(solution.at(column) - Math.rint(solution.at(column))) < Epsilon.ROUNDING);
  }

  /** Tries the nearer way for all disjunctions at once, then the better way for the first alone. */
  private LpRelaxation.Answer mend(
      List<Disjunction> disjunctions, LpRelaxation.Optimum from, List<BoundChange> kept) {
    List<BoundChange> nearer =
        disjunctions.stream().map(each -> each.branches(from.solution()).get(0)).toList();
    if (nearer.size() > 1 && solve(joined(kept, nearer)) instanceof LpRelaxation.Optimum optimum) {
      kept.addAll(nearer);
      return optimum;
    }
    return keepBest(
            disjunctions.get(0).branches(from.solution()).stream().map(List::of),
            from.value(),
            kept)
        .<LpRelaxation.Answer>map(optimum -> optimum)
        .orElse(LpRelaxation.Failure.INFEASIBLE);
  }

  /** Adds to {@code kept} the first attempt that is as good as {@code enough}, or else the best. */
  Optional<LpRelaxation.Optimum> keepBest(
      Stream<List<BoundChange>> attempts, double enough, List<BoundChange> kept) {
    Optional<LpRelaxation.Optimum> best = Optional.empty();
    List<BoundChange> chosen = List.of();
    for (List<BoundChange> attempt : attempts.distinct().toList()) {
      if (solve(joined(kept, attempt)) instanceof LpRelaxation.Optimum optimum
          && best.map(other -> optimum.value() < other.value()).orElse(true)) {
        best = Optional.of(optimum);
        chosen = attempt;
        if (Gap.NONE.accepts(optimum.value(), enough)) {
          break;
        }
      }
    }
    kept.addAll(chosen);
    return best;
  }

  static List<BoundChange> joined(List<BoundChange> some, List<BoundChange> more) {
    List<BoundChange> all = new ArrayList<>(some);
    all.addAll(more);
    return all;
  }
}
