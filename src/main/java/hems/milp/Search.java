package hems.milp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The state that the methods of one minimisation share: its relaxation and its best answer. */
final class Search {
  private static final double WHOLE_WITHIN = 1e-6;

  private final LinearModel model;
  private final Relaxation relaxation;

  private final Sum objective;
  private final int[] integers;
  private final Set<Choice> broken = new LinkedHashSet<>();
  private Optional<Solution> best;
  private double bestValue;
  private long exactUntil;

  /** Only answers below {@code rival}, a value that was reached elsewhere, are of interest. */
  Search(
      LinearModel model,
      Relaxation relaxation,
      Sum objective,
      Optional<Solution> known,
      double rival) {
    this.model = model;
    this.relaxation = relaxation;

    this.objective = objective;
    integers = model.integerColumns();
    best = known;
    bestValue = Math.min(rival, known.map(solution -> solution.value(objective)).orElse(rival));
    relaxation.minimise(objective);
  }

  LinearModel model() {
    return model;
  }

  Relaxation.Answer solve(List<Restriction> restrictions) {
    return relaxation.solve(restrictions);
  }

  long work() {
    return relaxation.work();
  }

  Optional<Solution> best() {
    return best;
  }

  double bestValue() {
    return bestValue;
  }

  /** The choices that some otherwise complete answer broke. */
  Set<Choice> broken() {
    return broken;
  }

  /** Whether nothing at or above {@code bound} is still worth looking for. */
  boolean isSettled(double bound, Gap gap) {
    return bound == Double.POSITIVE_INFINITY
        || (Double.isFinite(bestValue) && gap.accepts(bestValue, bound));
  }

  /** "No answer", where one is known, is a solver's rounding error and proves nothing. */
  double credible(double bound) {
    return bound == Double.POSITIVE_INFINITY && best.isPresent() ? Double.NEGATIVE_INFINITY : bound;
  }

  /** Until this much work is done, a branch is worth a look even if the gap would let it go. */
  void aimForExactUntil(long work) {
    exactUntil = work;
  }

  boolean isWorthSearching(double bound, Gap gap) {
    return !isSettled(bound, work() < exactUntil ? Gap.NONE : gap);
  }

  static boolean isWhole(double value) {
    return Math.abs(value - Math.rint(value)) <= WHOLE_WITHIN;
  }

  int[] fractional(Solution solution) {
    return Arrays.stream(integers).filter(column -> !isWhole(solution.at(column))).toArray();
  }

  List<Restriction> integersOf(Solution solution) {
    return Arrays.stream(integers)
        .mapToObj(column -> Restriction.fix(column, Math.rint(solution.at(column))))
        .toList();
  }

  /** Takes the whole numbers of an answer, and works out the rest. Returns whether it could. */
  boolean offerIntegersOf(Solution solution) {
    if (solve(integersOf(solution)) instanceof Relaxation.Optimum optimum) {
      offer(optimum);
      return true;
    }
    return false;
  }

  /** A back end's answer stands as it is if it holds only within that solver's looser tolerance. */
  void offerForeign(Solution solution) {
    double value = solution.value(objective);
    if (!offerIntegersOf(solution) && value < bestValue && brokenBy(solution).isEmpty()) {
      best = Optional.of(solution);
      bestValue = value;
    }
  }

  private List<Choice> brokenBy(Solution solution) {
    return model.choices().stream().filter(choice -> choice.isBrokenBy(solution)).toList();
  }

  /** Takes an answer with no fraction, mends the choices that it breaks, and keeps it if best. */
  void offer(Relaxation.Optimum whole) {
    List<Restriction> restrictions = new ArrayList<>();
    Relaxation.Answer answer = whole;
    while (answer instanceof Relaxation.Optimum optimum && !isSettled(optimum.value(), Gap.NONE)) {
      Solution solution = optimum.solution();
      List<Choice> toMend = brokenBy(solution);
      if (toMend.isEmpty() && restrictions.isEmpty() && !isExact(solution)) {
        restrictions.addAll(integersOf(solution));
        answer = solve(restrictions);
        continue;
      }
      if (toMend.isEmpty()) {
        best = Optional.of(solution);
        bestValue = optimum.value();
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
        .allMatch(column -> Math.abs(solution.at(column) - Math.rint(solution.at(column))) < 1e-12);
  }

  /** Tries the nearer way for all choices at once, then either way for the first alone. */
  private Relaxation.Answer mend(List<Choice> choices, Solution solution, List<Restriction> kept) {
    List<Restriction> first = choices.get(0).ways(solution);
    List<List<Restriction>> attempts =
        List.of(
            choices.stream().map(choice -> choice.ways(solution).get(0)).toList(),
            first.subList(0, 1),
            first.subList(1, 2));
    for (List<Restriction> attempt : attempts.stream().distinct().toList()) {
      if (solve(joined(kept, attempt)) instanceof Relaxation.Optimum optimum) {
        kept.addAll(attempt);
        return optimum;
      }
    }
    return Relaxation.Failure.INFEASIBLE;
  }

  static List<Restriction> joined(List<Restriction> some, List<Restriction> more) {
    List<Restriction> all = new ArrayList<>(some);
    all.addAll(more);
    return all;
  }
}
