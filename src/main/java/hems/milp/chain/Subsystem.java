package hems.milp.chain;

import hems.milp.BoundChange;
import hems.milp.LinearModel;
import hems.milp.Sum;
import hems.numeric.Epsilon;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** A few columns and the rows among them, which touch the rest of a model only through a state. */
final class Subsystem {
  private static final int MOST_CONTINUOUS = 7;
  private static final int MOST_BINARIES = 5;

  /** With these integers, each shift of the state on the piece has the piece's cost. */
  record Move(CostCurve.Piece piece, List<BoundChange> integers) {}

  private record Point(double shift, double cost) {}

  private final LinearModel model;
  private final List<Integer> columns = new ArrayList<>();
  private final List<LinearModel.Row> rows = new ArrayList<>();

  Subsystem(LinearModel model) {
    this.model = model;
  }

  List<Integer> columns() {
    return columns;
  }

  List<LinearModel.Row> rows() {
    return rows;
  }

  /** Whether its vertices can be listed quickly. */
  boolean isSmall() {
    long binaries = columns.stream().filter(model::isInteger).count();
    return binaries <= MOST_BINARIES
        && columns.size() - binaries <= MOST_CONTINUOUS
        && 2 * (columns.size() + rows.size()) <= Polytope.MOST_FACES
        && columns.stream()
            .allMatch(
                column ->
                    model.upper(column) - model.lower(column)
                        <= (model.isInteger(column) ? 1 : Double.MAX_VALUE));
  }

  /** For each choice of the binaries, the lower hull of cost over shift. */
  List<Move> moves(double[] costs, Sum shift) {
    List<Integer> binaries = columns.stream().filter(model::isInteger).toList();
    ToDoubleFunction<double[]> shiftAt = local(shift);
    List<Move> moves = new ArrayList<>();
    for (int choice = 0; choice < 1 << binaries.size(); choice++) {
      List<BoundChange> fixed = new ArrayList<>();
      for (int i = 0; i < binaries.size(); i++) {
        int column = binaries.get(i);
        fixed.add(
            BoundChange.fix(
                column, ((choice >> i) & 1) == 0 ? model.lower(column) : model.upper(column)));
      }
      List<Point> points =
          vertices(fixed).stream()
              .map(
                  point ->
                      new Point(
                          shift.constant() + shiftAt.applyAsDouble(point),
                          IntStream.range(0, point.length)
                              .mapToDouble(i -> costs[columns.get(i)] * point[i])
                              .sum()))
              .toList();
      lowerHull(points).forEach(piece -> moves.add(new Move(piece, fixed)));
    }
    return moves;
  }

  private List<double[]> vertices(List<BoundChange> fixed) {
    double[] lower = columns.stream().mapToDouble(model::lower).toArray();
    double[] upper = columns.stream().mapToDouble(model::upper).toArray();
    for (BoundChange change : fixed) {
      lower[columns.indexOf(change.column())] = change.lower();
      upper[columns.indexOf(change.column())] = change.upper();
    }
    Polytope polytope = new Polytope(lower, upper);
    for (LinearModel.Row row : rows) {
      ToDoubleFunction<double[]> value = local(row.terms());
      if (Double.isFinite(row.upper())) {
        polytope.cut(point -> value.applyAsDouble(point) - row.upper());
      }
      if (Double.isFinite(row.lower())) {
        polytope.cut(point -> row.lower() - value.applyAsDouble(point));
      }
    }
    return polytope.points();
  }

  /** Without its constant. */
  private ToDoubleFunction<double[]> local(Sum terms) {
    int[] places =
        IntStream.range(0, terms.size()).map(i -> columns.indexOf(terms.column(i))).toArray();
    return point -> {
      double value = 0;
      for (int i = 0; i < places.length; i++) {
        value += terms.coefficient(i) * point[places[i]];
      }
      return value;
    };
  }

  private static List<CostCurve.Piece> lowerHull(List<Point> points) {
    List<Point> hull = new ArrayList<>();
    for (Point point : points.stream().sorted(Comparator.comparingDouble(Point::shift)).toList()) {
      if (!hull.isEmpty() && point.shift() - hull.get(hull.size() - 1).shift() < Epsilon.ZERO) {
        if (point.cost() >= hull.get(hull.size() - 1).cost()) {
          continue;
        }
        hull.remove(hull.size() - 1);
      }
      while (hull.size() > 1
          && slope(hull.get(hull.size() - 2), hull.get(hull.size() - 1))
              >= slope(hull.get(hull.size() - 1), point) - Epsilon.ROUNDING) {
        hull.remove(hull.size() - 1);
      }
      hull.add(point);
    }
    if (hull.size() == 1) {
      return List.of(
          new CostCurve.Piece(hull.get(0).shift(), hull.get(0).shift(), hull.get(0).cost(), 0));
    }
    return IntStream.range(1, hull.size())
        .mapToObj(i -> piece(hull.get(i - 1), hull.get(i)))
        .toList();
  }

  private static CostCurve.Piece piece(Point from, Point to) {
    double slope = slope(from, to);
    return new CostCurve.Piece(from.shift(), to.shift(), from.cost() - slope * from.shift(), slope);
  }

  private static double slope(Point from, Point to) {
    return (to.cost() - from.cost()) / (to.shift() - from.shift());
  }
}
