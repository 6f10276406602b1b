package hems.optimise.model;

import hems.milp.Linear;
import hems.milp.LinearModel;
import hems.milp.Sum;
import hems.milp.Variable;
import java.util.List;

/** Σ max(0, x − x before): the starts of a binary, or how unsteady a power is. */
public final class Rises {
  private Rises() {}

  /** Adds a variable for each rise. The sum is exact where it is minimised. */
  public static Sum of(LinearModel model, String name, Linear initial, List<Linear> values) {
    Sum rises = new Sum();
    Linear before = initial;
    for (Linear value : values) {
      rises.plus(above(model, name, value, before));
      before = value;
    }
    return rises;
  }

  /** max(0, value − base), which needs no variable where the bounds settle its sign. */
  public static Linear above(LinearModel model, String name, Linear value, Linear base) {
    Sum excess = Sum.of(value).minus(base);
    if (model.upperBound(Sum.of(-1, excess)) <= 0) {
      return excess;
    }
    Linear rise = model.upTo(name, model.upperBound(excess));
    if (rise instanceof Variable) {
      model.atMost(name, excess, rise);
    }
    return rise;
  }
}
