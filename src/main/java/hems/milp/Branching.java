package hems.milp;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;

/** A branch and bound on the warm relaxation, which closes small gaps before a back end starts. */
final class Branching {
  private record Node(List<Restriction> restrictions, double bound, int number) {}

  private final Search search;
  private final Gap gap;
  private final PriorityQueue<Node> open =
      new PriorityQueue<>(
          Comparator.comparingDouble(Node::bound).thenComparingInt(node -> -node.number()));
  private int nodes;

  /** The least bound among the branches that have been left. */
  private double leftBound = Double.POSITIVE_INFINITY;

  Branching(Search search, Gap gap) {
    this.search = search;
    this.gap = gap;
  }

  /** Returns the bound that was proven by the time the gap closed or the work ran out. */
  double explore(Relaxation.Optimum root, long workLimit) {
    Optional<Node> next = branch(List.of(), root);
    while (next.isPresent() || !open.isEmpty()) {
      Node node = next.orElseGet(open::remove);
      next = Optional.empty();
      if (search.isSettled(node.bound(), gap) || search.work() > workLimit) {
        leave(node.bound());
        continue;
      }
      Relaxation.Answer answer = search.solve(node.restrictions());
      if (answer instanceof Relaxation.Optimum optimum) {
        next = branch(node.restrictions(), optimum);
      } else if (answer == Relaxation.Failure.UNKNOWN) {
        leave(node.bound());
      }
    }
    return leftBound;
  }

  /** Splits on the most fractional variable, and returns the nearer side to go on with. */
  private Optional<Node> branch(List<Restriction> restrictions, Relaxation.Optimum optimum) {
    Solution solution = optimum.solution();
    int[] fractional = search.fractional(solution);
    if (fractional.length == 0) {
      search.offer(optimum);
    }
    if (fractional.length == 0 || search.isSettled(optimum.value(), gap)) {
      leave(optimum.value());
      return Optional.empty();
    }
    int column = fractional[0];
    for (int other : fractional) {
      if (fraction(solution.at(other)) > fraction(solution.at(column)) + 1e-9) {
        column = other;
      }
    }
    double value = solution.at(column);
    Restriction down = new Restriction(column, Double.NEGATIVE_INFINITY, Math.floor(value));
    Restriction up = new Restriction(column, Math.ceil(value), Double.POSITIVE_INFINITY);
    boolean upIsNearer = value - Math.floor(value) >= 0.5;
    open.add(child(restrictions, upIsNearer ? down : up, optimum.value()));
    return Optional.of(child(restrictions, upIsNearer ? up : down, optimum.value()));
  }

  private Node child(List<Restriction> restrictions, Restriction further, double bound) {
    return new Node(Search.joined(restrictions, List.of(further)), bound, nodes++);
  }

  private void leave(double bound) {
    leftBound = Math.min(leftBound, bound);
  }

  private static double fraction(double value) {
    return Math.abs(value - Math.rint(value));
  }
}
