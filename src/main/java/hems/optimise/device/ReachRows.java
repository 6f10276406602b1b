package hems.optimise.device;

import hems.milp.Linear;
import hems.milp.LinearModel;
import hems.milp.Sum;
import hems.milp.Variable;
import hems.optimise.elastic.Request;
import hems.optimise.model.Edges;
import hems.optimise.model.Site;
import hems.scenario.Reach;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/**
 * A level or temperature x that must be reached at some edge of a range. With y = 1 at the edge
 * that is chosen:
 *
 * <pre>x + miss ≥ lowest + (least − lowest) × y</pre>
 */
final class ReachRows {
  private ReachRows() {}

  static void markEdges(Reach reach, Edges edges) {
    edges.atEndsOf(reach.when());
    edges.aroundEachSlotOf(reach.when());
  }

  /** {@code lowest} is a value that x is never below. Returns by how much it is missed. */
  static Linear add(
      Site site, Reach reach, Request request, IntFunction<Linear> atEdge, double lowest) {
    LinearModel model = site.model();
    double rise = reach.least() - lowest;
    if (rise <= 0) {
      return Linear.ZERO;
    }
    Linear miss = site.slacks().of(request, reach.when(), rise, 1);
    List<Variable> reachedBy = new ArrayList<>();
    Linear before = Linear.ZERO;
    for (int edge = reach.firstEdge(); edge <= reach.lastEdge(); edge++) {
      Linear by = Linear.ONE;
      if (edge < reach.lastEdge()) {
        // Binaries for "by this edge" stay in order whatever threshold rounds them.
        reachedBy.add(model.binary(reach.key()));
        by = reachedBy.get(reachedBy.size() - 1);
        model.atMost(reach.key(), before, by);
      }
      model.atLeast(
          reach.key(), Sum.of(atEdge.apply(edge), miss).plus(-rise, by).plus(rise, before), lowest);
      before = by;
    }
    model.roundTogether(reachedBy);
    return miss;
  }
}
