package hems.study;

import hems.audit.Audit;
import hems.input.reading.Reading;
import hems.milp.SolverException;
import hems.milp.export.ModelFormat;
import hems.milp.ortools.Natives;
import hems.optimise.Optimiser;
import hems.optimise.adaptive.EndValues;
import hems.plan.Case;
import hems.plan.Conflict;
import hems.plan.Figures;
import hems.plan.Outcome;
import hems.plan.Plan;
import hems.plan.Status;
import hems.plan.Verdict;
import hems.plan.Violation;
import hems.scenario.Scenario;
import hems.simulate.Uncontrolled;
import hems.study.adaptive.CasePlanner;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;

/** Plans the cases of one scenario. No plan leaves here without passing the audit. */
public final class Study {
  private final Scenario scenario;
  private final StudyOptions options;
  private final Plan uncontrolled;
  private final Optional<SampledStudy> sampled;

  /** Plans for the scenario as it is written, even if the options ask for samples. */
  public Study(Scenario scenario, StudyOptions options) {
    this.scenario = scenario;
    this.options = options;
    this.uncontrolled = Uncontrolled.plan(scenario);
    this.sampled = Optional.empty();
  }

  public Study(Reading reading, StudyOptions options) {
    this.scenario = reading.scenario();
    this.options = options;
    this.uncontrolled = Uncontrolled.plan(scenario);
    this.sampled =
        options
            .sampling()
            .map(how -> new SampledStudy(reading.uncertainty(), options, how, uncontrolled));
  }

  /**
   * Starts to load the solver, if these options need it, while the caller reads its files. Joining
   * the result fails if the solver cannot be loaded.
   */
  public static CompletableFuture<Void> loadSolver(StudyOptions options) {
    if (!options.optimises()) {
      return CompletableFuture.completedFuture(null);
    }
    return CompletableFuture.runAsync(Natives::load, task -> new Thread(task).start());
  }

  public StudyResult run(Workers workers) {
    return sampled.isPresent()
        ? sampled.get().run(workers)
        : resultOf(workers.map(options.cases(), this::plan));
  }

  public StudyResult resultOf(List<CaseResult> cases) {
    return new StudyResult(scenario, cases, Figures.of(scenario, uncontrolled));
  }

  public Plan uncontrolled() {
    return uncontrolled;
  }

  /** Audits what a house did when it was stepped through time. */
  public CaseResult simulated(Case planCase, Plan plan) {
    return audit(
        scenario, planCase, new Outcome.Planned(Status.SIMULATED, plan, OptionalDouble.empty()));
  }

  /** The model of the case with the most control. */
  public String model(ModelFormat format) {
    Case last = options.cases().get(options.cases().size() - 1);
    return sampled.isPresent()
        ? sampled.get().model(last, format)
        : Optimiser.exportModel(
            EndValues.workedOut(scenario, uncontrolled), last, uncontrolled, format);
  }

  private CaseResult plan(Case planCase) {
    try {
      return planCase == Case.UNCONTROLLED
          ? simulated(planCase, uncontrolled)
          : resultOf(
              planCase,
              new FallbackPlans(scenario, planCase, uncontrolled)
                  .orBetter(
                      new CasePlanner(scenario, planCase, uncontrolled, options.solve()).plan(),
                      options.solve()));
    } catch (SolverException e) {
      return fault(planCase, String.valueOf(e.getMessage()));
    }
  }

  /** Audits a plan that was made elsewhere. */
  public CaseResult resultOf(Case planCase, Outcome outcome) {
    return outcome instanceof Outcome.Planned planned
        ? audit(scenario, planCase, planned)
        : unplanned(planCase, outcome);
  }

  static CaseResult unplanned(Case planCase, Outcome outcome) {
    if (outcome instanceof Outcome.Impossible impossible) {
      List<Conflict> conflicts = impossible.conflicts();
      String why = conflicts.stream().map(Conflict::summary).collect(Collectors.joining("; "));
      return new CaseResult.Unplanned(planCase, outcome.status(), why, conflicts);
    }
    String why = "the time limit came before any plan; raise --time-limit, or use a longer step";
    return new CaseResult.Unplanned(planCase, outcome.status(), why, List.of());
  }

  static CaseResult audit(Scenario scenario, Case planCase, Outcome.Planned planned) {
    Verdict verdict = Audit.verdict(scenario, planCase, planned.status(), planned.plan());
    if (!verdict.passed()) {
      return fault(
          planCase,
          "the plan failed its audit, which is a fault of the program: "
              + verdict.faults().stream()
                  .limit(3)
                  .map(Violation::message)
                  .collect(Collectors.joining("; ")));
    }
    return new CaseResult.Audited(
        planCase,
        planned.status(),
        planned.plan(),
        Figures.of(scenario, planned.plan()),
        planned.gap(),
        verdict.shortfalls(),
        planned.end());
  }

  static CaseResult fault(Case planCase, String message) {
    return new CaseResult.Unplanned(planCase, Status.ERROR, message, List.of());
  }
}
