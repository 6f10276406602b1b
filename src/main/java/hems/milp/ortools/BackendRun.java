package hems.milp.ortools;

import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import hems.milp.Backend;
import hems.milp.BoundChange;
import hems.milp.Deadline;
import hems.milp.LinearModel;
import hems.milp.Solution;
import hems.milp.SolverException;
import hems.milp.Sum;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;

/**
 * One run of a MILP back end on a model. It has a thread of its own, so that the deadline holds in
 * wall time even for a back end that counts processor time, or cannot be interrupted.
 */
public final class BackendRun {
  /**
   * What the back end found.
   *
   * @param bound no answer is below it; positive infinity if there is no answer at all
   * @param steps SCIP's effort, in simplex steps
   */
  public record Report(Optional<Solution> solution, double bound, long steps) {
    static final Report NOTHING = new Report(Optional.empty(), Double.NEGATIVE_INFINITY, 0);
  }

  /**
   * The model comes with the cuts that matter, so time is better spent on branching. The propagator
   * of generalised bounds fails when a solve is resumed.
   */
  private static final String SCIP_SETTINGS =
      """
      misc/catchctrlc = FALSE
      propagating/genvbounds/freq = -1
      separating/maxrounds = 0
      separating/maxroundsroot = 5
      presolving/maxrestarts = 0
      branching/relpscost/maxreliable = 1
      branching/relpscost/sbiterquot = 0.1
      """;

  /** SCIP reports after each lap of so many nodes. */
  private static final int LAP_NODES = 50;

  /** A node takes about as long as this many simplex steps, besides its own. */
  private static final int STEPS_PER_NODE = 10;

  private static final long POLL_MILLIS = 50;

  /** How long past the deadline a back end may take to hand over what it has. */
  private static final Duration GRACE = Duration.ofMillis(250);

  /** CBC keeps its settings in static variables. */
  private static final Object CBC_LOCK = new Object();

  private static final AtomicLong RUNS = new AtomicLong();

  private final Backend backend;
  private final LinearModel model;
  private final Deadline deadline;
  private List<BoundChange> fixings = List.of();
  private Predicate<Report> goesOn = report -> true;
  private volatile Report latest = Report.NOTHING;
  private volatile boolean calledOff;
  private Optional<MPSolver> running = Optional.empty();

  public BackendRun(Backend backend, LinearModel model, Deadline deadline) {
    this.backend = backend;
    this.model = model;
    this.deadline = deadline;
  }

  /** How many have been started in this process. */
  public static long runs() {
    return RUNS.get();
  }

  /** Searches only a neighbourhood, so the bound holds only there. */
  public BackendRun within(List<BoundChange> changes) {
    fixings = changes;
    return this;
  }

  /** SCIP asks after each lap whether to go on. The others cannot be resumed, and do not ask. */
  public BackendRun asLongAs(Predicate<Report> worthIt) {
    goesOn = worthIt;
    return this;
  }

  public Report minimise(Sum objective, double relativeGap, Optional<Solution> incumbent) {
    if (deadline.hasPassed()) {
      return Report.NOTHING;
    }
    RUNS.incrementAndGet();
    NativeModel copy = new NativeModel(backend.name(), model);
    fixings.forEach(change -> copy.setBounds(change.column(), change.lower(), change.upper()));
    copy.minimise(objective, NativeModel.scaleFor(objective));
    if (backend == Backend.SCIP) {
      incumbent.ifPresent(copy::hint); // HiGHS crashes on a hint, and CBC ignores it
    }
    FutureTask<Report> task =
        new FutureTask<>(
            () -> {
              try (copy) {
                synchronized (backend == Backend.CBC ? CBC_LOCK : copy) {
                  return laps(copy, objective, relativeGap);
                }
              }
            });
    Thread thread = new Thread(task, backend.name());
    thread.setDaemon(true);
    thread.start();
    return await(task).or(() -> callOff(task)).orElse(latest);
  }

  private Optional<Report> await(FutureTask<Report> task) {
    Optional<Report> report = Optional.empty();
    while (report.isEmpty() && !deadline.hasPassed()) {
      report = resultOf(task, Math.min(POLL_MILLIS, deadline.millisLeft()));
    }
    return report;
  }

  /** A back end that does not answer is left to end by its own limit. */
  private Optional<Report> callOff(FutureTask<Report> task) {
    calledOff = true;
    synchronized (this) {
      running.filter(unused -> backend == Backend.SCIP).ifPresent(MPSolver::interruptSolve);
    }
    return resultOf(task, GRACE.toMillis());
  }

  private static Optional<Report> resultOf(FutureTask<Report> task, long millis) {
    try {
      return Optional.of(task.get(millis, TimeUnit.MILLISECONDS));
    } catch (TimeoutException stillRunning) {
      return Optional.empty();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return Optional.empty();
    } catch (ExecutionException e) {
      throw new SolverException("the back end failed: " + e.getCause(), e);
    }
  }

  private Report laps(NativeModel copy, Sum objective, double relativeGap) {
    MPSolver solver = copy.solver();
    MPSolverParameters parameters = new MPSolverParameters();
    setRunning(Optional.of(solver));
    try {
      if (backend == Backend.HIGHS) {
        solver.setSolverSpecificParametersAsString(
            "output_flag=false\nthreads=1\nmip_rel_gap=" + relativeGap);
      } else {
        parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, relativeGap);
      }
      // SCIP's clock, like its count of nodes, runs on from lap to lap.
      solver.setTimeLimit(deadline.millisLeft());
      for (long nodes = LAP_NODES; !calledOff; nodes += Math.max(LAP_NODES, nodes / 8)) {
        if (backend == Backend.SCIP) {
          solver.setSolverSpecificParametersAsString(
              SCIP_SETTINGS + "limits/totalnodes = " + nodes);
        }
        MPSolver.ResultStatus status = solve(solver, parameters);
        latest = report(copy, status, objective, relativeGap);
        boolean lapEnded =
            backend == Backend.SCIP
                && (status == MPSolver.ResultStatus.FEASIBLE
                    || status == MPSolver.ResultStatus.NOT_SOLVED)
                && solver.nodes() >= nodes;
        if (!lapEnded || calledOff || !goesOn.test(latest)) {
          break;
        }
        solver.setHint(new MPVariable[0], new double[0]);
      }
      return latest;
    } finally {
      setRunning(Optional.empty());
      parameters.delete();
    }
  }

  private synchronized void setRunning(Optional<MPSolver> solver) {
    running = solver;
  }

  private Report report(
      NativeModel copy, MPSolver.ResultStatus status, Sum objective, double relativeGap) {
    if (status == MPSolver.ResultStatus.INFEASIBLE && !deadline.hasPassed()) {
      return new Report(Optional.empty(), Double.POSITIVE_INFINITY, 0);
    }
    if (status != MPSolver.ResultStatus.OPTIMAL && status != MPSolver.ResultStatus.FEASIBLE) {
      return latest;
    }
    Solution solution = copy.solution();
    if (backend != Backend.HIGHS) {
      double bound = copy.solver().objective().bestBound() / NativeModel.scaleFor(objective);
      return new Report(
          Optional.of(solution),
          bound,
          backend == Backend.SCIP
              ? copy.solver().iterations() + STEPS_PER_NODE * copy.solver().nodes()
              : 0);
    }
    // HiGHS gives its objective as its bound, so only the gap that it was asked for is known.
    double value = solution.value(objective);
    boolean proven = status == MPSolver.ResultStatus.OPTIMAL;
    return new Report(
        Optional.of(solution),
        proven ? value - relativeGap * Math.abs(value) : Double.NEGATIVE_INFINITY,
        0);
  }

  private static MPSolver.ResultStatus solve(MPSolver solver, MPSolverParameters parameters) {
    try {
      return solver.solve(parameters);
    } catch (IllegalArgumentException unknownStatus) { // how HiGHS ends at a time limit
      return MPSolver.ResultStatus.NOT_SOLVED;
    }
  }
}
