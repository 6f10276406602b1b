package hems.study;

import hems.optimise.search.SolveOptions;
import hems.plan.Case;
import hems.plan.Outcome;
import hems.scenario.Scenario;
import java.util.List;
import java.util.Optional;

/** One case of a scenario by itself, for callers that weigh several plans of it. */
public record CaseStudy(Scenario scenario, Case planCase, SolveOptions options) {
  public CaseResult plan() {
    return new Study(scenario, new StudyOptions(List.of(), List.of(planCase), options))
        .run(Workers.allCores())
        .cases()
        .get(0);
  }

  /** Empty if the plan fails the audit. */
  public Optional<CaseResult.Audited> audited(Outcome.Planned planned) {
    return Study.audit(scenario, planCase, planned) instanceof CaseResult.Audited passed
        ? Optional.of(passed)
        : Optional.empty();
  }

  public CaseStudy withBestEffort() {
    return new CaseStudy(scenario, planCase, options.withBestEffort());
  }
}
