package hems.milp.ortools;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import hems.milp.Backend;
import hems.milp.Equation;
import hems.milp.LinearModel;
import hems.milp.Solution;
import hems.milp.SolverException;
import hems.milp.Sum;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A model's copy inside an OR-Tools solver, which holds native memory until it is closed. */
final class NativeModel implements AutoCloseable {
  private final LinearModel model;
  private final MPSolver solver;
  private final boolean isScip;

  private MPVariable[] variables = new MPVariable[0];
  private final List<MPConstraint> constraints = new ArrayList<>();
  private final List<LinearModel.Row> rows = new ArrayList<>();
  private double objectiveScale = 1;

  NativeModel(String solverName, LinearModel model) {
    Natives.load();
    this.model = model;
    isScip = solverName.equals(Backend.SCIP.name());
    solver = MPSolver.createSolver(solverName);
    if (solver == null) {
      throw new SolverException("this build of OR-Tools has no " + solverName + " solver");
    }
    copyNewColumns();
    copyNewRows();
  }

  MPSolver solver() {
    return solver;
  }

  /** Returns whether there were any. */
  boolean copyNewColumns() {
    boolean whole = solver.isMip();
    int copied = variables.length;
    variables = Arrays.copyOf(variables, model.columns());
    for (int column = copied; column < variables.length; column++) {
      variables[column] =
          solver.makeVar(
              model.lower(column), model.upper(column), whole && model.isInteger(column), "");
    }
    return variables.length > copied;
  }

  /** Also takes over sides that have been tightened. */
  void copyNewRows() {
    List<LinearModel.Row> source = model.rows();
    int copied = rows.size();
    for (int index = 0; index < source.size(); index++) {
      LinearModel.Row row = source.get(index);
      if (index >= copied) {
        rows.add(row);
        constraints.add(solver.makeConstraint(row.lower(), row.upper(), ""));
      } else if (row.lower() != rows.get(index).lower() || row.upper() != rows.get(index).upper()) {
        constraints.get(index).setBounds(row.lower(), row.upper());
        rows.set(index, row);
      }
    }
    if (isScip) {
      passRowsToScip();
    }
    for (int index = copied; index < rows.size(); index++) {
      Sum terms = rows.get(index).terms();
      for (int i = 0; i < terms.size(); i++) {
        constraints.get(index).setCoefficient(variables[terms.column(i)], terms.coefficient(i));
      }
    }
  }

  /**
   * OR-Tools hands SCIP a new row's terms in the order of their addresses in memory, which changes
   * SCIP's path from run to run. Terms of a row that SCIP already has arrive in the order given. So
   * the rows are passed while still empty, by a solve that has no time.
   */
  private void passRowsToScip() {
    solver.setSolverSpecificParametersAsString("misc/catchctrlc = FALSE\nlimits/time = 0");
    solver.solve();
  }

  void setBounds(int column, double lower, double upper) {
    variables[column].setBounds(lower, upper);
  }

  void minimise(Sum objective, double scale) {
    objectiveScale = scale;
    MPObjective copy = solver.objective();
    copy.clear();
    for (int i = 0; i < objective.size(); i++) {
      copy.setCoefficient(variables[objective.column(i)], scale * objective.coefficient(i));
    }
    copy.setOffset(scale * objective.constant());
  }

  /**
   * Brings the largest coefficient to 1, so that solvers' tolerances suit any currency and step.
   */
  static double scaleFor(Sum objective) {
    return 1
        / IntStream.range(0, objective.size())
            .mapToDouble(i -> Math.abs(objective.coefficient(i)))
            .max()
            .orElse(1);
  }

  void hint(Solution solution) {
    solver.setHint(
        variables, IntStream.range(0, variables.length).mapToDouble(solution::at).toArray());
  }

  double[] duals() {
    return constraints.stream().mapToDouble(row -> row.dualValue() / objectiveScale).toArray();
  }

  double[] reducedCosts() {
    return Arrays.stream(variables)
        .mapToDouble(variable -> variable.reducedCost() / objectiveScale)
        .toArray();
  }

  Solution solution() {
    double[] values = new double[variables.length];
    for (int column = 0; column < values.length; column++) {
      values[column] = variables[column].solutionValue();
    }
    Map<Equation, Double> duals = new HashMap<>();
    if (!solver.isMip()) {
      for (Equation equation : model.dualRequests()) {
        duals.put(equation, constraints.get(equation.row()).dualValue() / objectiveScale);
      }
    }
    return new Solution(values, duals);
  }

  @Override
  public void close() {
    solver.delete();
  }
}
