package hems.milp.ortools;

import com.google.ortools.linearsolver.MPVariable;
import hems.milp.Linear;
import hems.milp.LinearModel;
import hems.milp.Sum;

/** Writes a model for another solver to read. */
public final class ModelExport {
  private ModelExport() {}

  public static String text(LinearModel model, Linear objective, ModelFormat format) {
    try (NativeModel copy = new NativeModel("SCIP", model, true)) {
      if (model.isContradictory()) {
        MPVariable zero = copy.solver().makeNumVar(0, 0, "zero");
        copy.solver().makeConstraint(1, 1, "bounds_contradict").setCoefficient(zero, 1);
      }
      copy.minimise(Sum.of(objective).collected(), 1);
      return switch (format) {
        case LP -> copy.solver().exportModelAsLpFormat(false);
        case MPS -> copy.solver().exportModelAsMpsFormat(false, false);
      };
    }
  }
}
