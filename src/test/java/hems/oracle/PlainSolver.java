package hems.oracle;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import hems.milp.Backend;
import hems.milp.ortools.Natives;
import java.time.Duration;

/** OR-Tools' solver at its default settings, taking expressions. */
final class PlainSolver implements AutoCloseable {
  private final Backend backend;
  private final MPSolver solver;

  PlainSolver(Backend backend) {
    Natives.load();
    this.backend = backend;
    solver = MPSolver.createSolver(backend.name());
  }

  Expr between(double lower, double upper) {
    return Expr.of(solver.makeNumVar(lower, upper, ""));
  }

  Expr nonNegative() {
    return between(0, Double.POSITIVE_INFINITY);
  }

  Expr binary() {
    return Expr.of(solver.makeBoolVar(""));
  }

  void atMost(Expr left, Expr right) {
    row(left.minus(right), Double.NEGATIVE_INFINITY);
  }

  void atMost(Expr left, double right) {
    atMost(left, Expr.of(right));
  }

  void equal(Expr left, Expr right) {
    row(left.minus(right), 0);
  }

  /** A variable that is at least 0 and at least the expression. */
  Expr positivePart(Expr expr) {
    Expr part = nonNegative();
    atMost(expr, part);
    return part;
  }

  private void row(Expr expr, double lower) {
    MPConstraint row = solver.makeConstraint(lower - expr.constant(), -expr.constant());
    expr.terms().forEach(row::setCoefficient);
  }

  MPSolver.ResultStatus minimise(Expr objective, double gap, Duration timeLimit) {
    solver.objective().clear();
    objective.terms().forEach(solver.objective()::setCoefficient);
    solver.objective().setOffset(objective.constant());
    solver.setTimeLimit(Math.max(1, timeLimit.toMillis()));
    if (backend == Backend.HIGHS) {
      solver.setSolverSpecificParametersAsString("output_flag=false\nmip_rel_gap=" + gap);
    }
    MPSolverParameters parameters = new MPSolverParameters();
    try {
      parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, gap);
      return solver.solve(parameters);
    } catch (IllegalArgumentException e) {
      if (backend != Backend.HIGHS) {
        throw e;
      }
      return MPSolver.ResultStatus.NOT_SOLVED; // HiGHS's time limit has no status in Java
    } finally {
      parameters.delete();
    }
  }

  /** HiGHS reports its objective as its bound, so there the gap that it proved stands in. */
  double bound(double gap) {
    double value = solver.objective().value();
    return backend == Backend.HIGHS
        ? value - gap * Math.abs(value)
        : solver.objective().bestBound();
  }

  @Override
  public void close() {
    solver.delete();
  }
}
