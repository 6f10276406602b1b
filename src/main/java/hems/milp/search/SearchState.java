package hems.milp.search;

import hems.milp.BoundChange;
import hems.milp.Disjunction;
import hems.milp.Gap;
import hems.milp.LinearModel;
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

/** The state that the methods of one minimisation share: its relaxation and its best answer. */
public final class SearchState {

  private final LinearModel model;
  private final LpRelaxation relaxation;

  private final Sum objective;
  private final int[] integers;
  private final Set<Disjunction> broken = new LinkedHashSet<>();
  private Optional<Solution> incumbent;
  private double cutoff;
  private long exactUntil;

  /** Only answers below {@code rival}, a value that was reached elsewhere, are of interest. */
  SearchState(
      LinearModel model,
      LpRelaxation relaxation,
      Sum objective,
      Optional<Solution> known,
      double rival) {
    this.model = model;
    this.relaxation = relaxation;

    this.objective = objective;
    integers = model.integerColumns();
    incumbent = known;
    cutoff = Math.min(rival, known.map(solution -> solution.value(objective)).orElse(rival));
    relaxation.minimise(objective);
  }

  LinearModel model() {
    return model;
  }

  LpRelaxation.Answer solve(List<BoundChange> restrictions) {
    return relaxation.solve(restrictions);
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

  /** The choices that some otherwise complete answer broke. */
  Set<Disjunction> broken() {
    return broken;
  }

  /** Whether nothing at or above {@code bound} is still worth looking for. */
  boolean isSettled(double bound, Gap gap) {
    return bound == Double.POSITIVE_INFINITY
        || (Double.isFinite(cutoff) && gap.accepts(cutoff, bound));
  }

  /** "No answer", where one is known, is a solver's rounding error and proves nothing. */
  double credible(double bound) {
    return bound == Double.POSITIVE_INFINITY && incumbent.isPresent()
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

  public int[] fractional(Solution solution) {
    return Arrays.stream(integers)
        .filter(column -> !Solution.isWhole(solution.at(column)))
        .toArray();
  }

  List<BoundChange> integersOf(Solution solution) {
    return Arrays.stream(integers)
        .mapToObj(column -> BoundChange.fix(column, Math.rint(solution.at(column))))
        .toList();
  }

  /** Takes the whole numbers of an answer, and works out the rest. Returns whether it could. */
  boolean offerIntegersOf(Solution solution) {
    if (solve(integersOf(solution)) instanceof LpRelaxation.Optimum optimum) {
      offer(optimum);
      return true;
    }
    return false;
  }

  /** A back end's answer stands as it is if it holds only within that solver's looser tolerance. */
  void offerForeign(Solution solution) {
    double value = solution.value(objective);
    if (!offerIntegersOf(solution) && value < cutoff && brokenBy(solution).isEmpty()) {
      incumbent = Optional.of(solution);
      cutoff = value;
    }
  }

  private List<Disjunction> brokenBy(Solution solution) {
    return model.disjunctions().stream().filter(choice -> choice.isBrokenBy(solution)).toList();
  }

  /** Takes an answer with no fraction, mends the choices that it breaks, and keeps it if best. */
  void offer(LpRelaxation.Optimum whole) {
    List<BoundChange> restrictions = new ArrayList<>();
    LpRelaxation.Answer answer = whole;
    while (answer instanceof LpRelaxation.Optimum optimum
        && !isSettled(optimum.value(), Gap.NONE)) {
      Solution solution = optimum.solution();
      List<Disjunction> toMend = brokenBy(solution);
      if (toMend.isEmpty() && restrictions.isEmpty() && !isExact(solution)) {
        restrictions.addAll(integersOf(solution));
        answer = solve(restrictions);
        continue;
      }
      if (toMend.isEmpty()) {
        incumbent = Optional.of(solution);
        cutoff = optimum.value();
        return;
      }
      broken.addAll(toMend);
      if (restrictions.isEmpty()) {
        restrictions.addAll(integersOf(solution));
      }
      answer = mend(toMend, solution, restrictions);
    }
  }

  /** Nearly whole numbers can reach a value that whole ones just miss, and it could not be held. */
  private boolean isExact(Solution solution) {
    return Arrays.stream(integers)
        .allMatch(
            column ->
                Math.abs(solution.at(column) - Math.rint(solution.at(column))) < Epsilon.ROUNDING);
  }

  /** Tries the nearer way for all choices at once, then either way for the first alone. */
  private LpRelaxation.Answer mend(
      List<Disjunction> choices, Solution solution, List<BoundChange> kept) {
    List<BoundChange> first = choices.get(0).branches(solution);
    List<List<BoundChange>> attempts =
        List.of(
            choices.stream().map(choice -> choice.branches(solution).get(0)).toList(),
            first.subList(0, 1),
            first.subList(1, 2));
    for (List<BoundChange> attempt : attempts.stream().distinct().toList()) {
      if (solve(joined(kept, attempt)) instanceof LpRelaxation.Optimum optimum) {
        kept.addAll(attempt);
        return optimum;
      }
    }
    return LpRelaxation.Failure.INFEASIBLE;
  }

  static List<BoundChange> joined(List<BoundChange> some, List<BoundChange> more) {
    List<BoundChange> all = new ArrayList<>(some);
    all.addAll(more);
    return all;
  }
}
