package hems.study.montecarlo;

import hems.input.reading.Reading;
import hems.milp.ortools.Natives;
import hems.optimise.search.SolveOptions;
import hems.plan.Case;
import hems.plan.Plan;
import hems.plan.Status;
import hems.scenario.Scenario;
import hems.scenario.random.Sampler;
import hems.simulate.Following;
import hems.simulate.Policy;
import hems.simulate.Uncontrolled;
import hems.study.CaseResult;
import hems.study.Study;
import hems.study.StudyOptions;
import hems.study.Workers;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Makes the plans, and runs every policy through the same fresh days. Threads share out the days of
 * one round, which are then counted in order: so memory is bounded, and threads change nothing.
 */
public final class MonteCarlo {
  private static final int DAYS_A_ROUND = 5000;
  private static final List<Strategy> PLANNED = List.of(Strategy.MEAN_VALUE, Strategy.STOCHASTIC);

  private final Reading reading;
  private final TrialOptions options;
  private final Sampler sampler;

  public MonteCarlo(Reading reading, TrialOptions options) {
    this.reading = reading;
    this.options = options;
    sampler =
        new Sampler(reading.uncertainty(), options.sampling().seed(), Sampler.Purpose.JUDGING);
  }

  /** How often {@link #run} reports its progress. */
  public int steps() {
    return 1 + -Math.floorDiv(-options.days(), DAYS_A_ROUND);
  }

  public TrialResult run(Workers workers, Consumer<String> progress) {
    Natives.load();
    List<CaseResult> results = workers.map(PLANNED, this::plan);
    Map<Strategy, CaseResult> plans = new EnumMap<>(Strategy.class);
    PLANNED.forEach(strategy -> plans.put(strategy, results.get(PLANNED.indexOf(strategy))));
    progress.accept("planned");
    PolicyEvaluator judge = new PolicyEvaluator(reading.uncertainty(), policies(plans));
    Map<Strategy, Tally> tallies = new EnumMap<>(Strategy.class);
    for (int done = 0; done < options.days(); ) {
      int end = done + Math.min(DAYS_A_ROUND, options.days() - done);
      List<Integer> round = IntStream.range(done, end).boxed().toList();
      for (Map<Strategy, DayOutcome> day : workers.map(round, number -> outcomes(number, judge))) {
        day.forEach((strategy, own) -> tallies.computeIfAbsent(strategy, Tally::new).add(own, day));
      }
      done = end;
      progress.accept("up to day " + done);
    }
    return new TrialResult(reading.scenario(), options, plans, results(tallies));
  }

  private CaseResult plan(Strategy strategy) {
    StudyOptions planning =
        fullControl(options.solve())
            .withSampling(
                Optional.of(options.sampling()).filter(s -> strategy == Strategy.STOCHASTIC));
    return onlyCase(new Study(reading, planning));
  }

  private Map<Strategy, Policy> policies(Map<Strategy, CaseResult> plans) {
    Scenario forecast = reading.scenario();
    Map<Strategy, Policy> policies = new EnumMap<>(Strategy.class);
    policies.put(Strategy.RULE_BASED, new Uncontrolled(Uncontrolled.plan(forecast)));
    plans.forEach(
        (strategy, result) ->
            planOf(result)
                .map(plan -> new Following(forecast, Case.FULL_CONTROL, plan, options.response()))
                .ifPresent(policy -> policies.put(strategy, policy)));
    return policies;
  }

  private Map<Strategy, DayOutcome> outcomes(int number, PolicyEvaluator judge) {
    Scenario day = sampler.day(number);
    Map<Strategy, DayOutcome> outcomes = judge.outcomes(day);
    if (number < options.foresightDays()) {
      foreseen(day)
          .ifPresent(plan -> outcomes.put(Strategy.PERFECT_FORESIGHT, DayOutcome.of(day, plan)));
    }
    return outcomes;
  }

  /** A drawn day may be impossible, and then counts with the requests that it misses. */
  private Optional<Plan> foreseen(Scenario day) {
    Scenario known = day.withOutlook(day.outlook().withoutSpread());
    return planOf(onlyCase(new Study(known, fullControl(options.solve().withBestEffort()))));
  }

  private static StudyOptions fullControl(SolveOptions solve) {
    return new StudyOptions(List.of(), List.of(Case.FULL_CONTROL), solve);
  }

  private static CaseResult onlyCase(Study study) {
    CaseResult result = study.run(Workers.ONE).cases().get(0);
    if (result instanceof CaseResult.Unplanned failed && failed.status() == Status.ERROR) {
      throw new IllegalStateException(failed.message());
    }
    return result;
  }

  private static Optional<Plan> planOf(CaseResult result) {
    return result instanceof CaseResult.Audited audited
        ? Optional.of(audited.plan())
        : Optional.empty();
  }

  private List<PolicyResult> results(Map<Strategy, Tally> tallies) {
    DoubleSummaryStatistics ends = new DoubleSummaryStatistics();
    for (Tally tally : tallies.values()) {
      ends.accept(tally.counts().quantile(0));
      ends.accept(tally.counts().quantile(1));
    }
    Histogram.Axis axis = Histogram.Axis.covering(ends.getMin(), ends.getMax());
    double worstShare = options.sampling().risk().worstShare();
    return tallies.values().stream().map(tally -> tally.result(worstShare, axis)).toList();
  }
}
