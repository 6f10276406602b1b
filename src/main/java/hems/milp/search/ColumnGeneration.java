package hems.milp.search;

import hems.milp.BoundChange;
import hems.milp.CutPool;
import hems.milp.Deadline;
import hems.milp.Gap;
import hems.milp.LinearModel;
import hems.milp.Subproblem;
import hems.milp.Sum;
import hems.milp.ortools.LpRelaxation;
import hems.milp.ortools.MasterProblem;
import hems.numeric.Epsilon;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Seeks the prices at which the {@link Subproblem}s give the highest bound, by the box-step method
 * of Marsten, Hogan and Blankenship (1975). Each set of prices on the way gives a cut and a
 * solution. The cuts stay with the model, so no bound rests on the master LP.
 */
final class ColumnGeneration {
  private static final int MOST_ROUNDS = 40;
  private static final long MOST_WORK = 60_000_000;

  /** The box around the best prices, as a share of the highest. Without it, they swing widely. */
  private static final double RADIUS = 0.02;

  private static final int ROUNDS_BETWEEN_CUTS = 5;

  /** One subproblem, and what has been learnt of it. */
  private record Part(
      Subproblem subproblem, double scale, CutPool cuts, Set<List<BoundChange>> solutions) {}

  private final SearchState search;
  private final LinearModel model;
  private final Deadline deadline;
  private final List<Part> parts = new ArrayList<>();

  ColumnGeneration(SearchState search, Deadline deadline) {
    this.search = search;
    this.deadline = deadline;
    model = search.model();
  }

  void run(Gap gap) {
    if (deadline.hasPassed() || !(search.solve(List.of()) instanceof LpRelaxation.Optimum root)) {
      return;
    }
    List<double[]> prices = new ArrayList<>();
    for (Subproblem subproblem : model.subproblems()) {
      double[] duals =
          subproblem.ties().stream()
              .mapToDouble(tie -> root.solution().dual(tie.equation()))
              .toArray();
      double scale = Arrays.stream(duals).map(Math::abs).max().orElse(0);
      prices.add(duals);
      parts.add(
          new Part(
              subproblem,
              scale > Epsilon.ZERO ? scale : Epsilon.MATERIAL,
              new CutPool(model),
              new LinkedHashSet<>()));
    }
    try (MasterProblem master = new MasterProblem(model, search.objective())) {
      generate(master, prices, root.value(), gap);
    }
    parts.forEach(part -> model.strengthenWith(part.cuts()));
    tryBestSolutions();
  }

  private void generate(MasterProblem master, List<double[]> first, double rootValue, Gap gap) {
    double best = rootValue;
    if (price(master, first).isEmpty()) {
      return;
    }
    centre(master, first);
    for (int round = 1;
        round < MOST_ROUNDS && search.workOf(master.steps()) < MOST_WORK && !deadline.hasPassed();
        round++) {
      Optional<MasterProblem.Priced> answer = master.solve(deadline);
      if (round % ROUNDS_BETWEEN_CUTS == 0
          && answer.isPresent()
          && search.addCheapCuts(answer.get().solution())) {
        answer = master.solveWithNewRows(deadline);
      }
      OptionalDouble least =
          answer.map(priced -> price(master, priced.prices())).orElse(OptionalDouble.empty());
      if (least.isEmpty()) {
        return;
      }
      MasterProblem.Priced priced = answer.orElseThrow();
      double bound = priced.value() + least.getAsDouble() - priced.toBeat();
      boolean converged = round > 1 && Gap.NONE.accepts(priced.value(), best);
      if (converged || search.isSettled(bound, gap)) {
        return;
      }
      if (bound > best) {
        best = bound;
        centre(master, priced.prices());
      }
    }
  }

  private void centre(MasterProblem master, List<double[]> prices) {
    for (int i = 0; i < parts.size(); i++) {
      master.keepPricesNear(i, prices.get(i), RADIUS * parts.get(i).scale());
    }
  }

  /** Solves each subproblem. Returns the sum of their least costs, if each has a solution. */
  private OptionalDouble price(MasterProblem master, List<double[]> prices) {
    double sum = 0;
    for (int i = 0; i < parts.size(); i++) {
      Part part = parts.get(i);
      double[] own = prices.get(i);
      Subproblem.Cheapest cheapest = part.subproblem().cheapestAt(own, part.scale());
      if (cheapest.values().isEmpty()) {
        return OptionalDouble.empty();
      }
      double[] values = cheapest.values().get();
      double paid = IntStream.range(0, values.length).mapToDouble(k -> own[k] * values[k]).sum();
      master.addSolution(i, values, Math.max(0, cheapest.bound() - paid));
      part.cuts()
          .keep(
              Sum.of(1 / part.scale(), cheapest.cost()),
              cheapest.bound() / part.scale() - Epsilon.NEGLIGIBLE);
      List<Subproblem.Tie> ties = part.subproblem().ties();
      part.solutions()
          .add(
              IntStream.range(0, values.length)
                  .mapToObj(k -> BoundChange.fix(ties.get(k).binary().index(), values[k]))
                  .toList());
      sum += cheapest.bound();
    }
    return OptionalDouble.of(sum);
  }

  /**
   * Fixes each subproblem in turn at the solution that suits the rest best, and dives from there.
   */
  private void tryBestSolutions() {
    List<BoundChange> kept = new ArrayList<>();
    Optional<LpRelaxation.Optimum> reached = Optional.empty();
    for (Part part : parts) {
      reached =
          search.keepBest(
              part.solutions().stream(),
              reached.map(LpRelaxation.Optimum::value).orElse(Double.NEGATIVE_INFINITY),
              kept);
    }
    reached.ifPresent(optimum -> new Diving(search).diveWithCare(optimum, kept));
  }
}
