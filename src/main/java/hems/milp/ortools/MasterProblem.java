package hems.milp.ortools;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import hems.milp.Deadline;
import hems.milp.LinearModel;
import hems.milp.Solution;
import hems.milp.Subproblem;
import hems.milp.Sum;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The master LP of a Dantzig–Wolfe decomposition. The model sees each {@link Subproblem} as a
 * mixture of its known solutions:
 *
 * <pre>copy = Σ share × value + more − less,  Σ share = 1</pre>
 *
 * <p>The costs of {@code more} and {@code less} keep the row's dual, its price, within a box.
 */
public final class MasterProblem implements AutoCloseable {
  /**
   * An optimum with its duals.
   *
   * @param prices for each subproblem, those of its ties
   * @param toBeat what the subproblems' solutions must together cost less than to be of use
   */
  public record Priced(Solution solution, double value, List<double[]> prices, double toBeat) {}

  private record Mixture(
      List<MPConstraint> ties, MPConstraint shares, List<MPVariable> more, List<MPVariable> less) {}

  private final NativeModel copy;
  private final MPSolver solver;
  private final double scale;
  private final List<Mixture> mixtures = new ArrayList<>();
  private long steps;

  public MasterProblem(LinearModel model, Sum objective) {
    copy = new NativeModel("GLOP", model);
    solver = copy.solver();
    scale = NativeModel.scaleFor(objective);
    copy.minimise(objective, scale);
    for (Subproblem subproblem : model.subproblems()) {
      Mixture mixture =
          new Mixture(
              new ArrayList<>(), solver.makeConstraint(1, 1), new ArrayList<>(), new ArrayList<>());
      for (Subproblem.Tie tie : subproblem.ties()) {
        MPConstraint row = solver.constraint(tie.equation().row());
        row.setCoefficient(solver.variable(tie.binary().index()), 0);
        copy.setBounds(tie.copy().index(), 0, 1);
        mixture.ties().add(row);
        mixture.more().add(column(row, -1));
        mixture.less().add(column(row, 1));
      }
      mixtures.add(mixture);
    }
  }

  private MPVariable column(MPConstraint row, double coefficient) {
    MPVariable column = solver.makeNumVar(0, Double.POSITIVE_INFINITY, "");
    row.setCoefficient(column, coefficient);
    return column;
  }

  public void addSolution(int subproblem, double[] values, double ownCost) {
    Mixture mixture = mixtures.get(subproblem);
    MPVariable share = column(mixture.shares(), 1);
    solver.objective().setCoefficient(share, scale * ownCost);
    for (int i = 0; i < values.length; i++) {
      mixture.ties().get(i).setCoefficient(share, -values[i]);
    }
  }

  public void keepPricesNear(int subproblem, double[] centre, double radius) {
    Mixture mixture = mixtures.get(subproblem);
    for (int i = 0; i < centre.length; i++) {
      solver.objective().setCoefficient(mixture.more().get(i), scale * (radius - centre[i]));
      solver.objective().setCoefficient(mixture.less().get(i), scale * (radius + centre[i]));
    }
  }

  /** After new solutions or a new box. */
  public Optional<Priced> solve(Deadline deadline) {
    return run(LpRelaxation.PRIMAL, deadline);
  }

  /** Takes in the rows that the model has gained since the last solve. */
  public Optional<Priced> solveWithNewRows(Deadline deadline) {
    copy.copyNewRows();
    return run(LpRelaxation.DUAL, deadline);
  }

  /** The effort so far, in simplex steps. */
  public long steps() {
    return steps;
  }

  private Optional<Priced> run(String parameters, Deadline deadline) {
    solver.setSolverSpecificParametersAsString(
        parameters + " max_number_of_iterations:" + 10L * solver.numVariables());
    solver.setTimeLimit(deadline.millisLeft());
    MPSolver.ResultStatus status = solver.solve();
    steps += LpRelaxation.STEPS_PER_START + solver.iterations();
    if (status != MPSolver.ResultStatus.OPTIMAL) {
      return Optional.empty();
    }
    return Optional.of(
        new Priced(
            copy.solution(),
            solver.objective().value() / scale,
            mixtures.stream()
                .map(mixture -> mixture.ties().stream().mapToDouble(this::dual).toArray())
                .toList(),
            mixtures.stream().map(Mixture::shares).mapToDouble(this::dual).sum()));
  }

  private double dual(MPConstraint row) {
    return row.dualValue() / scale;
  }

  @Override
  public void close() {
    copy.close();
  }
}
