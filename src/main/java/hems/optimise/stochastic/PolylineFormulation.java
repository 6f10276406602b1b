package hems.optimise.stochastic;

import hems.milp.Linear;
import hems.milp.LinearModel;
import hems.milp.Sum;
import hems.milp.Variable;
import hems.optimise.model.Balance;
import hems.optimise.model.Site;
import java.util.ArrayList;
import java.util.List;

/**
 * A polyline of a period's net power x, to be made small. Each piece has a variable for how far x
 * has gone along it:
 *
 * <pre>x = first x + Σ along, and y = first y + Σ slope × along</pre>
 *
 * While the slopes rise, the pieces fill in order unasked. Where the slope falls, a binary says
 * that the convex stretch before is full, and only then may the next one begin.
 */
final class PolylineFormulation {
  private final Site site;
  private final LinearModel model;
  private final Polyline line;
  private final List<Variable> along = new ArrayList<>();

  PolylineFormulation(Site site, Polyline line) {
    this.site = site;
    this.line = line;
    model = site.model();
  }

  /** Returns y. */
  Sum addTo(Balance balance, Linear x, String name) {
    Sum y = new Sum().plus(line.firstY());
    for (int piece = 0; piece < line.pieces(); piece++) {
      along.add(model.variable("bill piece", 0, line.length(piece)));
      y.plus(line.slope(piece), along.get(piece));
    }
    model.equal("bill", x, beyond(0).plus(line.x(0)));
    List<Integer> falls = line.falls();
    int bulge = line.highestBulge();
    List<Variable> passed = new ArrayList<>();
    for (int i = 0; i < falls.size(); i++) {
      int corner = falls.get(i);
      Variable isPassed =
          corner == bulge ? site.disjunctions().countedBinary(name) : model.binary(name);
      keepOrder(
          isPassed,
          i == 0 ? 0 : falls.get(i - 1),
          corner,
          i + 1 < falls.size() ? falls.get(i + 1) : line.pieces());
      // True either way, and it stops the relaxation from being paid for a flow that no device has.
      model.atMost(
          name,
          beyond(corner),
          balance.flexibleDemand().plus(balance.fixedKw() - line.x(corner), isPassed));
      passed.add(isPassed);
    }
    model.roundTogether(passed);
    return y;
  }

  private void keepOrder(Variable isPassed, int from, int corner, int to) {
    for (int piece = from; piece < to; piece++) {
      Sum whole = Sum.of(line.length(piece), isPassed);
      if (piece < corner) {
        model.atMost("bill order", whole, along.get(piece));
      } else {
        model.atMost("bill order", along.get(piece), whole);
      }
    }
  }

  private Sum beyond(int corner) {
    return Sum.of(along.subList(corner, along.size()).toArray(Linear[]::new));
  }
}
