package hems.study.montecarlo;

import hems.scenario.Scenario;
import hems.study.CaseResult;
import java.util.List;
import java.util.Map;

/**
 * A finished trial.
 *
 * @param plans what came of planning for the mean-value and the stochastic policy
 * @param policies those that had a plan, or need none, in the order of {@link Strategy}
 */
public record TrialResult(
    Scenario forecast,
    TrialOptions options,
    Map<Strategy, CaseResult> plans,
    List<PolicyResult> policies) {}
