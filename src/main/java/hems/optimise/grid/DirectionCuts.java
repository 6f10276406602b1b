package hems.optimise.grid;

import hems.milp.Cuts;
import hems.milp.Linear;
import hems.milp.LinearModel;
import hems.milp.Solution;
import hems.milp.Sum;
import hems.milp.Variable;
import hems.numeric.Epsilon;
import hems.optimise.model.Balance;

/**
 * RLT cuts for the binary y that says whether a slot imports. The import is the balance times y,
 * and the product of y with each flow is replaced by its McCormick envelope:
 *
 * <pre>
 * import ≤ fixed × y + Σ min(demand, its most × y) − Σ max(0, supply − its most × (1 − y))
 * </pre>
 */
record DirectionCuts(LinearModel model, Balance balance, Linear imported, Variable importing)
    implements Cuts {

  @Override
  public void addBrokenBy(Solution relaxed) {
    Sum most = Sum.of(balance.fixedKw(), importing);
    for (Balance.Draw draw : balance.draws()) {
      most.plus(draw.kw(), smaller(relaxed, draw.on(), importing));
    }
    for (Linear kw : balance.taken()) {
      most.plus(smaller(relaxed, kw, Sum.of(model.upperBound(kw), importing)));
    }
    for (Linear kw : balance.given()) {
      double rating = model.upperBound(kw);
      most.plus(smaller(relaxed, Linear.ZERO, Sum.of(-rating, importing).plus(rating).minus(kw)));
    }
    if (relaxed.value(imported) > relaxed.value(most) + Epsilon.MATERIAL) {
      model.atMost("importing", imported, most);
    }
  }

  private static Linear smaller(Solution relaxed, Linear one, Linear other) {
    return relaxed.value(one) <= relaxed.value(other) ? one : other;
  }
}
