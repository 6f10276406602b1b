package hems.milp;

import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;

/** A model without its whole-number rules, solved again and again from its last basis. */
final class Relaxation implements AutoCloseable {
  /** How one solve ended. */
  sealed interface Answer {}

  record Optimum(Solution solution, double value) implements Answer {}

  /** There is no optimum: provably none, or none that the solver could find in time. */
  enum Failure implements Answer {
    INFEASIBLE,
    UNKNOWN
  }

  /** Starting a solve takes about as long as this many simplex steps. */
  private static final int STEPS_PER_START = 40;

  private static final Duration OVERTIME = Duration.ofSeconds(1);

  private final LinearModel model;
  private Deadline deadline;
  private final NativeModel copy;
  private final MPSolverParameters parameters;
  private double[] lower = new double[0];
  private double[] upper = new double[0];
  private Sum objective = new Sum();
  private boolean objectiveIsNew = true;
  private long work;
  static final boolean TRACE = Boolean.getBoolean("trace");
  int solves;
  long iters;

  Relaxation(LinearModel model, Deadline deadline) {
    this.model = model;
    this.deadline = deadline;
    copy = new NativeModel(System.getProperty("lp", "GLOP"), model, false);
    parameters = new MPSolverParameters();
    parameters.setIntegerParam(
        MPSolverParameters.IntegerParam.PRESOLVE,
        MPSolverParameters.PresolveValues.PRESOLVE_OFF.swigValue());
  }

  void minimise(Sum next) {
    objective = next;
    objectiveIsNew = true;
    copy.minimise(next, NativeModel.scaleFor(next));
  }

  /** A back end stops at the deadline, and its answer is still worth taking in. */
  void allowOvertime() {
    if (deadline.millisLeft() < OVERTIME.toMillis()) {
      deadline = Deadline.after(OVERTIME);
    }
  }

  /** The effort so far, in simplex steps times the model's size: it repeats, unlike a clock. */
  long work() {
    return work;
  }

  Answer solve(List<Restriction> restrictions) {
    copy.catchUp();
    if (model.isContradictory() || !applyBounds(restrictions)) {
      return Failure.INFEASIBLE;
    }
    if (deadline.hasPassed()) {
      return Failure.UNKNOWN;
    }
    MPSolver solver = copy.solver();
    // A new objective leaves the last basis feasible; new bounds and rows leave it optimal.
    boolean dual = !objectiveIsNew || (work == 0 && !Boolean.getBoolean("primal"));
    if (System.getProperty("lp") == null)
      solver.setSolverSpecificParametersAsString(
          "use_dual_simplex:" + dual + " " + System.getProperty("glop", ""));
    else
      parameters.setIntegerParam(
          MPSolverParameters.IntegerParam.LP_ALGORITHM,
          (dual
                  ? MPSolverParameters.LpAlgorithmValues.DUAL
                  : MPSolverParameters.LpAlgorithmValues.PRIMAL)
              .swigValue());
    objectiveIsNew = false;
    solver.setTimeLimit(deadline.millisLeft());
    long t0 = System.nanoTime();
    MPSolver.ResultStatus status = solver.solve(parameters);
    solves++;
    iters += solver.iterations();
    if (Boolean.getBoolean("tracelp"))
      System.err.printf(
          "    lp %s it=%d %.1fms rows=%d cols=%d restr=%d v=%.6f%n",
          status,
          solver.iterations(),
          (System.nanoTime() - t0) / 1e6,
          model.rows().size(),
          model.columns(),
          restrictions.size(),
          status == MPSolver.ResultStatus.OPTIMAL ? copy.solution().value(objective) : 0);
    work +=
        (STEPS_PER_START + solver.iterations()) * (100L + model.rows().size() + model.columns());
    if (status == MPSolver.ResultStatus.OPTIMAL) {
      Solution solution = copy.solution();
      return new Optimum(solution, solution.value(objective));
    }
    return status == MPSolver.ResultStatus.INFEASIBLE ? Failure.INFEASIBLE : Failure.UNKNOWN;
  }

  /** Returns false if the restrictions leave some variable no value. */
  private boolean applyBounds(List<Restriction> restrictions) {
    double[] from = new double[model.columns()];
    double[] to = new double[model.columns()];
    Arrays.setAll(from, model::lower);
    Arrays.setAll(to, model::upper);
    for (Restriction restriction : restrictions) {
      int column = restriction.column();
      from[column] = Math.max(from[column], restriction.lower());
      to[column] = Math.min(to[column], restriction.upper());
      if (from[column] > to[column]) {
        return false;
      }
    }
    for (int column = 0; column < from.length; column++) {
      if (column >= lower.length || from[column] != lower[column] || to[column] != upper[column]) {
        copy.setBounds(column, from[column], to[column]);
      }
    }
    lower = from;
    upper = to;
    return true;
  }

  @Override
  public void close() {
    parameters.delete();
    copy.close();
  }
}
