package hems.milp.ortools;

import com.google.ortools.linearsolver.MPVariable;
import hems.milp.Linear;
import hems.milp.LinearModel;
import hems.milp.Sum;

/** A file format in which other solvers read a model. */
public enum ModelFormat {
  LP,
  MPS;

  public String write(LinearModel model, Linear objective) {
    try (NativeModel copy = new NativeModel("SCIP", model, true)) {
      if (model.isContradictory()) {
        MPVariable zero = copy.solver().makeNumVar(0, 0, "zero");
        copy.solver().makeConstraint(1, 1, "bounds_contradict").setCoefficient(zero, 1);
      }
      Sum sum = Sum.of(objective).collected();
      copy.minimise(Sum.of(sum).plus(-sum.constant()), 1);
      if (sum.constant() != 0) {
        // Readers of MPS disagree on the sign of a constant, but not on a fixed column.
        copy.solver()
            .objective()
            .setCoefficient(copy.solver().makeNumVar(1, 1, "constant"), sum.constant());
      }
      return switch (this) {
        case LP -> copy.solver().exportModelAsLpFormat(false);
        case MPS -> copy.solver().exportModelAsMpsFormat(false, false);
      };
    }
  }
}
