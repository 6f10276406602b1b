package hems.optimise;

import hems.milp.Linear;
import hems.milp.LinearModel;
import hems.milp.Sum;
import hems.milp.Variable;
import java.util.ArrayList;
import java.util.List;

/**
 * A polyline of x, to be made small. Each piece has a variable for how far x has gone along it:
 *
 * <pre>x = first x + Σ along, and y = first y + Σ slope × along</pre>
 *
 * While the slopes rise, the pieces fill in order unasked. Where the slope falls, a binary says
 * that the convex stretch before is full, and only then may the next one begin.
 */
final class PolylineFormulation {
  private PolylineFormulation() {}

  /** Returns y. */
  static Sum addTo(LinearModel model, Polyline line, Linear x) {
    Sum reached = new Sum().plus(line.firstX());
    Sum y = new Sum().plus(line.firstY());
    List<Variable> passed = new ArrayList<>();
    List<Variable> stretch = new ArrayList<>();
    for (int piece = 0; piece < line.pieces(); piece++) {
      if (piece > 0 && line.slope(piece) < line.slope(piece - 1)) {
        passed.add(whenFull(model, stretch));
        stretch.clear();
      }
      Variable along = model.variable("bill piece", 0, line.length(piece));
      if (!passed.isEmpty()) {
        model.atMost(
            "bill order", along, Sum.of(line.length(piece), passed.get(passed.size() - 1)));
      }
      stretch.add(along);
      reached.plus(along);
      y.plus(line.slope(piece), along);
    }
    model.equal("bill", x, reached);
    model.roundTogether(passed);
    return y;
  }

  private static Variable whenFull(LinearModel model, List<Variable> stretch) {
    Variable full = model.binary("bill stretch full");
    stretch.forEach(along -> model.atMost("bill order", Sum.of(model.most(along), full), along));
    return full;
  }
}
