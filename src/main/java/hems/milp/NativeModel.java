package hems.milp;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** A model's copy inside an OR-Tools solver, which holds native memory until it is closed. */
final class NativeModel implements AutoCloseable {
  private final LinearModel model;
  private final MPSolver solver;
  private final boolean named;
  private MPVariable[] variables = new MPVariable[0];
  private int rowsCopied;
  private double objectiveScale = 1;

  NativeModel(String solverName, LinearModel model, boolean named) {
    Natives.load();
    this.model = model;
    this.named = named;
    solver = MPSolver.createSolver(solverName);
    if (solver == null) {
      throw new SolverException("this build of OR-Tools has no " + solverName + " solver");
    }
    catchUp();
  }

  MPSolver solver() {
    return solver;
  }

  /** Copies the variables and rows that the model has gained. */
  void catchUp() {
    boolean whole = solver.isMip();
    int copied = variables.length;
    variables = Arrays.copyOf(variables, model.columns());
    for (int column = copied; column < variables.length; column++) {
      variables[column] =
          solver.makeVar(
              model.lower(column),
              model.upper(column),
              whole && model.isInteger(column),
              name(model.name(column), column));
    }
    for (; rowsCopied < model.rows().size(); rowsCopied++) {
      LinearModel.Row row = model.rows().get(rowsCopied);
      MPConstraint copy =
          solver.makeConstraint(row.lower(), row.upper(), name(row.name(), rowsCopied));
      for (int i = 0; i < row.terms().size(); i++) {
        copy.setCoefficient(variables[row.terms().column(i)], row.terms().coefficient(i));
      }
    }
  }

  void setBounds(int column, double lower, double upper) {
    variables[column].setBounds(lower, upper);
  }

  void minimise(Sum objective, double scale) {
    catchUp();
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

  Solution solution() {
    double[] values = new double[variables.length];
    for (int column = 0; column < values.length; column++) {
      values[column] = variables[column].solutionValue();
    }
    Map<Equation, Double> prices = new HashMap<>();
    if (!solver.isMip()) {
      model
          .watched()
          .forEach(
              equation ->
                  prices.put(
                      equation, solver.constraint(equation.row()).dualValue() / objectiveScale));
    }
    return new Solution(values, prices);
  }

  /** Unique, and within what the LP and MPS formats allow. */
  private String name(String label, int index) {
    return named
        ? label.replaceAll("[^A-Za-z0-9]+", "_").replaceFirst("^(?=[0-9])", "_") + "_" + index
        : "";
  }

  @Override
  public void close() {
    solver.delete();
  }
}
