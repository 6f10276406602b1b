package hems.milp.search;

import hems.milp.BoundChange;
import hems.milp.Gap;
import hems.milp.ortools.LpRelaxation;
import hems.numeric.Epsilon;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;

/**
 * Best-first branch and bound with plunging, which closes small gaps before a back end starts. It
 * branches by pseudo-costs, and starts those by strong branching on a few unseen variables.
 */
final class BranchAndBound {
  private static final int STRONG_BRANCHING_CANDIDATES = 4;

  /** A solved branch, with the values of its fractional variables. */
  private record Node(
      List<BoundChange> changes, double bound, List<Fraction> fractions, int number) {}

  private record Fraction(int column, double value) {
    double part() {
      return value - Math.floor(value);
    }
  }

  /** The open sides of a split, and how much it raised their bounds. */
  private record Split(List<Node> sides, double score) {}

  private final SearchState search;
  private final Gap gap;
  private final PriorityQueue<Node> open =
      new PriorityQueue<>(
          Comparator.comparingDouble(Node::bound).thenComparingInt(node -> -node.number()));

  /** For each variable branched on: the bound's rise for each unit moved, down and up. */
  private final Map<Integer, double[]> pseudoCosts = new HashMap<>();

  private int nodes;

  /** The least bound of the nodes that were pruned, or left when the work ran out. */
  private double leftBound = Double.POSITIVE_INFINITY;

  BranchAndBound(SearchState search, Gap gap) {
    this.search = search;
    this.gap = gap;
  }

  /** Returns the bound that was proven by the time the gap closed or the work ran out. */
  double explore(LpRelaxation.Optimum root, long workLimit) {
    Optional<Node> next = Optional.of(node(List.of(), root));
    while (next.isPresent() || !open.isEmpty()) {
      Node node = next.orElseGet(open::remove);
      next = Optional.empty();
      if (node.fractions().isEmpty()
          || !search.isWorthSearching(node.bound(), gap)
          || search.work() > workLimit) {
        leftBound = Math.min(leftBound, node.bound());
        continue;
      }
      List<Node> sides = new ArrayList<>(bestSplit(node).sides());
      sides.sort(open.comparator());
      if (!sides.isEmpty() && isWorthPlunging(sides.get(0))) {
        next = Optional.of(sides.remove(0));
      }
      open.addAll(sides);
    }
    return leftBound;
  }

  /** Plunging finds incumbents and keeps the basis near; the best open node raises the bound. */
  private boolean isWorthPlunging(Node node) {
    return open.isEmpty() || node.bound() <= (open.element().bound() + search.cutoff()) / 2;
  }

  private Split bestSplit(Node node) {
    List<Fraction> unseen =
        node.fractions().stream()
            .filter(fraction -> !pseudoCosts.containsKey(fraction.column()))
            .sorted(Comparator.comparingDouble(fraction -> Math.abs(fraction.part() - 0.5)))
            .toList();
    Optional<Fraction> favourite =
        node.fractions().stream()
            .filter(fraction -> pseudoCosts.containsKey(fraction.column()))
            .max(Comparator.comparingDouble(this::pseudoCostScore));
    Split best = new Split(List.of(), -1);
    int trials = Math.min(STRONG_BRANCHING_CANDIDATES, unseen.size());
    for (int trial = 0; trial < trials; trial++) {
      Split split = split(node, unseen.get(trial * unseen.size() / trials));
      if (split.sides().stream().filter(side -> search.isWorthSearching(side.bound(), gap)).count()
          < 2) {
        return split;
      }
      best = split.score() > best.score() ? split : best;
    }
    return favourite.isPresent() && pseudoCostScore(favourite.get()) > best.score()
        ? split(node, favourite.get())
        : best;
  }

  private double pseudoCostScore(Fraction fraction) {
    double[] rise = pseudoCosts.get(fraction.column());
    return rise == null ? -1 : score(rise[0] * fraction.part(), rise[1] * (1 - fraction.part()));
  }

  private Split split(Node node, Fraction fraction) {
    int column = fraction.column();
    double value = fraction.value();
    List<BoundChange> ways =
        List.of(
            new BoundChange(column, Double.NEGATIVE_INFINITY, Math.floor(value)),
            new BoundChange(column, Math.ceil(value), Double.POSITIVE_INFINITY));
    double[] moved = {fraction.part(), Math.ceil(value) - value};
    double[] rise = new double[2];
    List<Node> sides = new ArrayList<>();
    for (int way = 0; way < 2; way++) {
      List<BoundChange> changes = SearchState.joined(node.changes(), ways.subList(way, way + 1));
      LpRelaxation.Answer answer = search.solve(changes);
      if (answer instanceof LpRelaxation.Optimum optimum) {
        sides.add(node(changes, optimum));
        rise[way] = Math.max(0, optimum.value() - node.bound());
      } else if (answer == LpRelaxation.Failure.UNKNOWN) {
        sides.add(new Node(changes, node.bound(), List.of(), nodes++));
      } else {
        rise[way] = Math.min(1, Math.max(0, search.cutoff() - node.bound()));
      }
    }
    pseudoCosts.merge(
        column,
        new double[] {rise[0] / moved[0], rise[1] / moved[1]},
        (old, fresh) -> new double[] {(old[0] + fresh[0]) / 2, (old[1] + fresh[1]) / 2});
    return new Split(sides, score(rise[0], rise[1]));
  }

  private Node node(List<BoundChange> changes, LpRelaxation.Optimum optimum) {
    int[] fractional = search.fractional(optimum.solution());
    if (fractional.length == 0) {
      search.offer(optimum);
    }
    return new Node(
        changes,
        optimum.value(),
        Arrays.stream(fractional)
            .mapToObj(column -> new Fraction(column, optimum.solution().at(column)))
            .toList(),
        nodes++);
  }

  /** The product rule. */
  private static double score(double down, double up) {
    return Math.max(down, Epsilon.FEASIBILITY) * Math.max(up, Epsilon.FEASIBILITY);
  }
}
