package hems.milp.search;

import hems.milp.BoundChange;
import hems.milp.Gap;
import hems.milp.Solution;
import hems.milp.TimeStructure;
import hems.milp.ortools.LpRelaxation;
import hems.numeric.Epsilon;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Best-first branch and bound with plunging, which closes small gaps before a back end starts. It
 * branches by pseudo-costs, and starts those by strong branching on a few unseen variables.
 */
final class BranchAndBound {
  private static final int STRONG_BRANCHING_CANDIDATES = 4;

  /** A solved branch, with the values of its fractional variables. */
  private record Node(
      List<BoundChange> changes, double bound, List<Fraction> fractions, int number) {}

  /**
   * @param plateau for a milestone, how many in a row have this value; 0 for another variable
   */
  private record Fraction(int column, double value, int plateau) {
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
  private boolean plunges = true;

  /** The least bound of the nodes that were pruned. */
  private double leftBound = Double.POSITIVE_INFINITY;

  BranchAndBound(SearchState search, Gap gap, LpRelaxation.Optimum root) {
    this.search = search;
    this.gap = gap;
    open.add(node(List.of(), root));
  }

  /**
   * Goes on until the gap is closed or the work runs out, and returns the bound. It can be resumed.
   */
  double explore(long workLimit) {
    Optional<Node> next = Optional.empty();
    while ((next.isPresent() || !open.isEmpty()) && search.work() <= workLimit) {
      Node node = next.orElseGet(open::remove);
      next = Optional.empty();
      if (node.fractions().isEmpty() || !search.isWorthSearching(node.bound(), gap)) {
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
    next.ifPresent(open::add);
    return open.isEmpty() ? leftBound : Math.min(leftBound, open.element().bound());
  }

  /** Rounds the open node with the best bound, whose LP knows more than the root's. */
  void diveFromBest() {
    if (!open.isEmpty()
        && search.solve(open.element().changes()) instanceof LpRelaxation.Optimum optimum) {
      new Diving(search).diveWithCare(optimum, List.of());
    }
  }

  /** From now on the search is for the bound, since neighbourhoods have given a good incumbent. */
  void stopPlunging() {
    plunges = false;
  }

  /** Plunging finds incumbents and keeps the basis near; the best open node raises the bound. */
  private boolean isWorthPlunging(Node node) {
    return open.isEmpty()
        || (plunges && node.bound() <= (open.element().bound() + search.cutoff()) / 2);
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
    Stream<Fraction> milestones =
        unseen.stream()
            .filter(fraction -> fraction.plateau() > 0)
            .sorted(Comparator.comparingInt(fraction -> -fraction.plateau()));
    Stream<Fraction> spread =
        IntStream.range(0, trials).mapToObj(trial -> unseen.get(trial * unseen.size() / trials));
    for (Fraction candidate : Stream.concat(milestones, spread).distinct().limit(trials).toList()) {
      Split split = split(node, candidate);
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
      LpRelaxation.Answer answer = plunges ? search.solve(changes) : search.solveWithCuts(changes);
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
    return new Node(changes, optimum.value(), fractions(fractional, optimum.solution()), nodes++);
  }

  /** Of milestones in a row that have one value, the middle one stands for all. */
  private List<Fraction> fractions(int[] columns, Solution solution) {
    TimeStructure timeline = search.model().timeline();
    List<Fraction> fractions = new ArrayList<>();
    for (int from = 0, to = 1; from < columns.length; from = to++) {
      double value = solution.at(columns[from]);
      boolean milestone = timeline.isMilestone(columns[from]);
      while (milestone
          && to < columns.length
          && timeline.isMilestone(columns[to])
          && Math.abs(solution.at(columns[to]) - value) < Epsilon.NEGLIGIBLE) {
        to++;
      }
      fractions.add(new Fraction(columns[(from + to) / 2], value, milestone ? to - from : 0));
    }
    return fractions;
  }

  /** The product rule. */
  private static double score(double down, double up) {
    return Math.max(down, Epsilon.FEASIBILITY) * Math.max(up, Epsilon.FEASIBILITY);
  }
}
