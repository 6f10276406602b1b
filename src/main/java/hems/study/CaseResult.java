package hems.study;

import hems.plan.Case;
import hems.plan.Conflict;
import hems.plan.Figures;
import hems.plan.Plan;
import hems.plan.SearchEnd;
import hems.plan.Status;
import hems.plan.Violation;
import hems.scenario.Scenario;
import hems.study.adaptive.CasePlanner;
import java.util.List;
import java.util.OptionalDouble;

/** How one case of a study ended. */
public sealed interface CaseResult {
  Case planCase();

  Status status();

  /**
   * A plan that has passed the audit.
   *
   * @param gap as a share of the objective; empty for a plan by rule, or without a bound
   * @param shortfalls the requests that the plan misses
   */
  record Audited(
      Case planCase,
      Status status,
      Plan plan,
      Figures figures,
      OptionalDouble gap,
      List<Violation> shortfalls,
      SearchEnd end)
      implements CaseResult {
    public Audited(
        Case planCase,
        Status status,
        Plan plan,
        Figures figures,
        OptionalDouble gap,
        List<Violation> shortfalls) {
      this(planCase, status, plan, figures, gap, shortfalls, SearchEnd.NONE);
    }

    Audited with(Figures other) {
      return new Audited(planCase, status, plan, other, gap, shortfalls, end);
    }

    /** Whether the levels of its adaptive batteries allow for other days than the written one. */
    public boolean hedged(Scenario scenario) {
      return planCase != Case.UNCONTROLLED && CasePlanner.hedges(scenario);
    }
  }

  /**
   * No plan: the case is impossible, ran out of time, or met a fault.
   *
   * @param message why, on one line
   * @param conflicts of an impossible case
   */
  record Unplanned(Case planCase, Status status, String message, List<Conflict> conflicts)
      implements CaseResult {}
}
