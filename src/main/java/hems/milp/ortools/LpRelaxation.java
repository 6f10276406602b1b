package hems.milp.ortools;

import com.google.ortools.linearsolver.MPSolver;
import hems.milp.BoundChange;
import hems.milp.Deadline;
import hems.milp.LinearModel;
import hems.milp.Solution;
import hems.milp.Sum;
import hems.milp.TimeStructure;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A model without its integrality, solved again and again from the last basis (warm start). */
public final class LpRelaxation implements AutoCloseable {
  /** How one solve ended. */
  public sealed interface Answer {}

  public record Optimum(Solution solution, double value) implements Answer {}

  /** There is no optimum: provably none, or none that the solver could find in time. */
  public enum Failure implements Answer {
    INFEASIBLE,
    UNKNOWN
  }

  /** Starting a solve takes about as long as this many simplex steps. */
  static final int STEPS_PER_START = 40;

  private static final Duration OVERTIME = Duration.ofMillis(400);

  /** Scaling and presolve both change the matrix, after which GLOP cannot keep its basis. */
  private static final String WARM =
      "use_preprocessing:false use_scaling:false change_status_to_imprecise:false";

  static final String PRIMAL = WARM + " use_dual_simplex:false";
  static final String DUAL = WARM + " use_dual_simplex:true";

  /** Steepest edge takes fewer steps, but in a large model each costs several times as much. */
  private static final String FIRST_OF_LARGE =
      PRIMAL + " feasibility_rule:DANTZIG optimization_rule:DANTZIG";

  private static final int LARGE_COLUMNS = 15_000;
  private static final int STATES_IN_A_PIECE = 50;

  private static final String CAREFUL =
      "use_preprocessing:true use_scaling:true change_status_to_imprecise:false use_dual_simplex:false";

  /** Where most of a model is fixed, presolve gains more than a kept basis. */
  private static final String AFRESH =
      "use_preprocessing:true change_status_to_imprecise:false use_dual_simplex:false";

  private final LinearModel model;
  private final NativeModel copy;
  private Deadline deadline;
  private double[] lower = new double[0];
  private double[] upper = new double[0];
  private Sum objective = new Sum();
  private boolean objectiveIsNew;
  private boolean expectsInfeasible;
  private boolean inOvertime;
  private boolean afresh;
  private long work;

  public LpRelaxation(LinearModel model, Deadline deadline) {
    this.model = model;
    this.deadline = deadline;
    copy = new NativeModel("GLOP", model);
  }

  public void minimise(Sum next) {
    // GLOP keeps its basis when it gains columns or rows, but not both at once.
    if (copy.copyNewColumns() && !afresh && work > 0 && !deadline.hasPassed()) {
      run(PRIMAL);
    }
    objective = next;
    objectiveIsNew = true;
    copy.minimise(next, NativeModel.scaleFor(next));
  }

  /** From now on each solve presolves the model and forgets the last basis. */
  public void solveAfresh() {
    afresh = true;
  }

  /** While set, an infeasible root is believed without a second, careful solve. */
  public void expectInfeasible(boolean value) {
    expectsInfeasible = value;
  }

  /** Leaves a moment past the deadline, to take in a back end's solution or to break ties. */
  public void allowOvertime() {
    if (!inOvertime && (deadline.hasPassed() || deadline.millisLeft() < OVERTIME.toMillis())) {
      deadline = Deadline.after(OVERTIME);
      inOvertime = true;
    }
  }

  /** The effort so far, in simplex steps times the model's size: it repeats, unlike a clock. */
  public long work() {
    return work;
  }

  public Answer solve(List<BoundChange> changes) {
    if (work == 0 && isLarge() && !deadline.hasPassed()) {
      startInPieces();
    }
    if (model.isContradictory() || !applyBounds(changes)) {
      return Failure.INFEASIBLE;
    }
    if (deadline.hasPassed()) {
      return Failure.UNKNOWN;
    }
    copy.copyNewRows();
    // A new objective leaves the last basis feasible; new bounds and rows leave it optimal.
    String warm = objectiveIsNew ? PRIMAL : DUAL;
    MPSolver.ResultStatus status = run(afresh ? AFRESH : warm);
    objectiveIsNew = false;
    // Unscaled rows can mislead, so an infeasible root is confirmed with the careful settings.
    boolean doubtful =
        status != MPSolver.ResultStatus.INFEASIBLE || (changes.isEmpty() && !expectsInfeasible);
    if (status != MPSolver.ResultStatus.OPTIMAL && doubtful && !deadline.hasPassed()) {
      status = run(CAREFUL);
    }
    if (status == MPSolver.ResultStatus.OPTIMAL) {
      Solution solution = copy.solution();
      return new Optimum(solution, solution.value(objective));
    }
    return status == MPSolver.ResultStatus.INFEASIBLE ? Failure.INFEASIBLE : Failure.UNKNOWN;
  }

  /**
   * Finds a first basis. A step that changes a level changes all later ones, up to the next that is
   * at a bound. So some are held at theirs, which keeps the steps short whether or not that is
   * feasible.
   */
  private void startInPieces() {
    List<BoundChange> held = new ArrayList<>();
    for (List<TimeStructure.State> states : model.timeline().chains()) {
      for (int i = STATES_IN_A_PIECE - 1; i < states.size() - 1; i += STATES_IN_A_PIECE) {
        int column = states.get(i).variable().index();
        if (Double.isFinite(model.lower(column))) {
          held.add(BoundChange.fix(column, model.lower(column)));
        }
      }
    }
    if (applyBounds(held)) {
      run(FIRST_OF_LARGE);
    }
  }

  /** Of the optimum that was found last. */
  public ReducedCostFixing reducedCostFixing(Optimum optimum) {
    return new ReducedCostFixing(optimum.value(), copy.reducedCosts(), copy.duals());
  }

  /** As for weeks of slots, where even a solve of a few steps is dear. */
  public boolean isLarge() {
    return model.columns() > LARGE_COLUMNS;
  }

  /** The work of so many simplex steps. */
  public long workOf(long steps) {
    return steps * (100L + model.rows().size() + model.columns());
  }

  private MPSolver.ResultStatus run(String parameters) {
    MPSolver solver = copy.solver();
    // GLOP can cycle on a degenerate basis; the careful settings then get it out.
    long mostSteps =
        parameters.equals(CAREFUL) ? -1 : 1000 + 10L * (model.rows().size() + model.columns());
    solver.setSolverSpecificParametersAsString(
        parameters + " max_number_of_iterations:" + mostSteps);
    solver.setTimeLimit(deadline.millisLeft());
    MPSolver.ResultStatus status = solver.solve();
    work += workOf(STEPS_PER_START + solver.iterations());
    return status;
  }

  /** Returns false if the bound changes leave some variable no value. */
  private boolean applyBounds(List<BoundChange> changes) {
    double[] from = new double[model.columns()];
    double[] to = new double[model.columns()];
    Arrays.setAll(from, model::lower);
    Arrays.setAll(to, model::upper);
    for (BoundChange change : changes) {
      int column = change.column();
      from[column] = Math.max(from[column], change.lower());
      to[column] = Math.min(to[column], change.upper());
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
    copy.close();
  }
}
