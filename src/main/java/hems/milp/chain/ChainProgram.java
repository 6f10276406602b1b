package hems.milp.chain;

import hems.milp.BoundChange;
import hems.milp.Deadline;
import hems.milp.LinearModel;
import hems.milp.Sum;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

/**
 * Solves a model that is one {@link Chain}, such as a house with one store, at any prices. Going
 * backwards, the least cost of the rest is a {@link CostCurve} over the state. That is exact unless
 * a curve outgrows its share of memory, and a lower bound always.
 */
public final class ChainProgram {
  private static final int PIECES_IN_ALL = 1_000_000;
  private static final int FEWEST_PIECES = 48;

  /** Keeps a state that lands exactly on a bound from being lost to rounding. */
  private static final double MARGIN = 1e-9;

  /** Of equally cheap moves, the plan takes the one that keeps the integers as they were. */
  private static final double SWITCH_TIE_BREAK = 1e-10;

  /**
   * What the program found.
   *
   * @param bound no solution is below it
   * @param integers those of a solution; empty without one
   */
  public record Result(double bound, List<BoundChange> integers) {}

  private final LinearModel model;
  private final Chain chain;
  private final double[] costs;
  private final List<List<Subsystem.Move>> moves = new ArrayList<>();

  private ChainProgram(LinearModel model, Chain chain, Sum objective) {
    this.model = model;
    this.chain = chain;
    costs = new double[model.columns()];
    for (int i = 0; i < objective.size(); i++) {
      costs[objective.column(i)] += objective.coefficient(i);
    }
  }

  /** Empty if the model is no chain, or the time runs out. */
  public static Optional<Result> solve(LinearModel model, Sum objective, Deadline deadline) {
    return Chain.of(model)
        .flatMap(
            chain -> new ChainProgram(model, chain, objective).run(objective.constant(), deadline));
  }

  private Optional<Result> run(double constant, Deadline deadline) {
    List<Chain.Step> steps = chain.steps();
    CostCurve[] after = new CostCurve[steps.size()];
    CostCurve rest = end(steps.get(steps.size() - 1).state());
    for (int at = steps.size() - 1; at >= 0; at--) {
      if (deadline.hasPassed()) {
        return Optional.empty();
      }
      Chain.Step step = steps.get(at);
      CostCurve curve = priced(rest, costs[step.state()]);
      after[at] = curve;
      moves.add(step.subsystem().moves(costs, step.shift()));
      // The first step has the initial state in its shift, and so starts from 0.
      double from = (at == 0 ? 0 : model.lower(steps.get(at - 1).state())) - MARGIN;
      double to = (at == 0 ? 0 : model.upper(steps.get(at - 1).state())) + MARGIN;
      rest =
          CostCurve.lowest(
                  moves.get(moves.size() - 1).stream()
                      .map(move -> curve.before(step.keep(), move.piece(), from, to))
                      .toList())
              .simplified(Math.max(FEWEST_PIECES, PIECES_IN_ALL / steps.size()));
    }
    Collections.reverse(moves);
    double bound = constant + rest.at(0);
    Optional<List<BoundChange>> integers = follow(after);
    for (Subsystem subsystem : chain.loose()) {
      Optional<Subsystem.Move> best =
          subsystem.moves(costs, new Sum()).stream()
              .min(Comparator.comparingDouble(move -> move.piece().at(0)));
      bound += best.map(move -> move.piece().at(0)).orElse(Double.POSITIVE_INFINITY);
      best.ifPresent(move -> integers.ifPresent(all -> all.addAll(move.integers())));
    }
    return Optional.of(new Result(bound, integers.orElse(List.of())));
  }

  private static CostCurve priced(CostCurve curve, double price) {
    return price == 0
        ? curve
        : new CostCurve(
            curve.pieces().stream()
                .map(
                    piece ->
                        new CostCurve.Piece(
                            piece.from(), piece.to(), piece.atZero(), piece.slope() + price))
                .toList());
  }

  /** The cheapest fillers fill first. */
  private CostCurve end(int last) {
    double least = model.lower(last) - MARGIN;
    double most = model.upper(last) + MARGIN;
    List<CostCurve> parts = new ArrayList<>();
    double filled = 0;
    double cost = 0;
    for (int column :
        chain.fillers().stream().sorted(Comparator.comparingDouble(each -> costs[each])).toList()) {
      double size = model.upper(column);
      parts.add(
          new CostCurve(
              List.of(
                  new CostCurve.Piece(
                      filled - MARGIN,
                      filled + size + MARGIN,
                      cost - costs[column] * filled,
                      costs[column]))));
      filled += size;
      cost += costs[column] * size;
    }
    return parts.isEmpty()
        ? CostCurve.zero(least, most)
        : CostCurve.lowest(parts).before(1, 0, 0, least, most);
  }

  private Optional<List<BoundChange>> follow(CostCurve[] after) {
    List<BoundChange> integers = new ArrayList<>();
    List<Double> lastValues = List.of();
    double state = 0;
    for (int at = 0; at < after.length; at++) {
      double kept = chain.steps().get(at).keep() * state;
      double least = Double.POSITIVE_INFINITY;
      List<BoundChange> best = List.of();
      for (Subsystem.Move move : moves.get(at)) {
        double change = values(move.integers()).equals(lastValues) ? 0 : SWITCH_TIE_BREAK;
        for (double reached :
            candidates(after[at], kept + move.piece().from(), kept + move.piece().to())) {
          double total = move.piece().at(reached - kept) + after[at].at(reached) + change;
          if (total < least) {
            least = total;
            best = move.integers();
            state = reached;
          }
        }
      }
      if (Double.isInfinite(least)) {
        return Optional.empty();
      }
      integers.addAll(best);
      lastValues = values(best);
    }
    return Optional.of(integers);
  }

  private static List<Double> values(List<BoundChange> integers) {
    return integers.stream().map(BoundChange::lower).toList();
  }

  /** The ends of a range, and the curve's corners within it. */
  private static double[] candidates(CostCurve curve, double from, double to) {
    DoubleStream corners =
        to > from
            ? curve.pieces().stream()
                .flatMapToDouble(piece -> DoubleStream.of(piece.from(), piece.to()))
                .filter(x -> from < x && x < to)
            : DoubleStream.empty();
    return DoubleStream.concat(DoubleStream.of(from, to), corners).toArray();
  }
}
