package hems.milp.ortools;

import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import hems.milp.Backend;
import hems.milp.Deadline;
import hems.milp.LinearModel;
import hems.milp.Solution;
import hems.milp.Sum;
import java.util.List;
import java.util.Optional;

/** One run of a MILP back end on a whole model. */
public record BackendRun(Backend backend, LinearModel model, Deadline deadline) {
  /**
   * What the back end found.
   *
   * @param bound no answer is below it; positive infinity if there is no answer at all
   */
  public record Report(Optional<Solution> solution, double bound) {
    static final Report NOTHING = new Report(Optional.empty(), Double.NEGATIVE_INFINITY);
  }

  /** The model comes with the cuts that matter, so time is better spent on branching. */
  private static final String SCIP_SETTINGS =
      """
      misc/catchctrlc = FALSE
      separating/maxrounds = 0
      separating/maxroundsroot = 5
      presolving/maxrestarts = 0
      branching/relpscost/maxreliable = 1
      branching/relpscost/sbiterquot = 0.1
      """;

  /** CBC keeps its settings in static variables. */
  private static final Object CBC_LOCK = new Object();

  public Report minimise(Sum objective, double relativeGap, Optional<Solution> incumbent) {
    if (backend != Backend.CBC) {
      return run(objective, relativeGap, incumbent);
    }
    synchronized (CBC_LOCK) {
      return run(objective, relativeGap, incumbent);
    }
  }

  private Report run(Sum objective, double relativeGap, Optional<Solution> incumbent) {
    if (deadline.hasPassed()) {
      return Report.NOTHING;
    }
    Natives.load();
    MPSolverParameters parameters = new MPSolverParameters();
    try (NativeModel copy = new NativeModel(backend.name(), model, rows(), false)) {
      double scale = NativeModel.scaleFor(objective);
      copy.minimise(objective, scale);
      MPSolver solver = copy.solver();
      solver.setTimeLimit(deadline.millisLeft());
      if (backend == Backend.HIGHS) {
        solver.setSolverSpecificParametersAsString(
            "output_flag=false\nthreads=1\nmip_rel_gap=" + relativeGap);
      } else {
        parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, relativeGap);
      }
      if (backend == Backend.SCIP) {
        solver.setSolverSpecificParametersAsString(SCIP_SETTINGS);
        incumbent.ifPresent(copy::hint); // HiGHS crashes on a hint, and CBC ignores it
      }
      MPSolver.ResultStatus status = solve(solver, parameters);
      if (status == MPSolver.ResultStatus.INFEASIBLE && !deadline.hasPassed()) {
        return new Report(Optional.empty(), Double.POSITIVE_INFINITY);
      }
      if (status != MPSolver.ResultStatus.OPTIMAL && status != MPSolver.ResultStatus.FEASIBLE) {
        return Report.NOTHING;
      }
      Solution solution = copy.solution();
      if (backend != Backend.HIGHS) {
        return new Report(Optional.of(solution), solver.objective().bestBound() / scale);
      }
      // HiGHS gives its objective as its bound, so only the gap that it was asked for is known.
      double value = solution.value(objective);
      boolean proven = status == MPSolver.ResultStatus.OPTIMAL;
      return new Report(
          Optional.of(solution),
          proven ? value - relativeGap * Math.abs(value) : Double.NEGATIVE_INFINITY);
    } finally {
      parameters.delete();
    }
  }

  /** Indicator cuts are valid, but with them CBC cuts off the optimum and calls another optimal. */
  private List<LinearModel.Row> rows() {
    return model.rows().stream()
        .filter(row -> backend != Backend.CBC || row.kind() != LinearModel.Kind.INDICATOR_CUT)
        .toList();
  }

  private static MPSolver.ResultStatus solve(MPSolver solver, MPSolverParameters parameters) {
    try {
      return solver.solve(parameters);
    } catch (IllegalArgumentException unknownStatus) { // how HiGHS ends at a time limit
      return MPSolver.ResultStatus.NOT_SOLVED;
    }
  }
}
