package hems.milp.export;

import hems.milp.Linear;
import hems.milp.LinearModel;

/** A file format in which other solvers read a model. */
public enum ModelFormat {
  LP,
  MPS;

  public String write(LinearModel model, Linear objective) {
    NamedModel named = NamedModel.of(model, objective);
    return switch (this) {
      case LP -> LpFile.of(named);
      case MPS -> MpsFile.of(named);
    };
  }
}
