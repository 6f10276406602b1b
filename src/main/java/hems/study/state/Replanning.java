package hems.study.state;

import hems.input.ScenarioReader;
import hems.input.Source;
import hems.input.reading.Reading;
import hems.milp.SolverException;
import hems.optimise.adaptive.EndValues;
import hems.plan.Case;
import hems.plan.Outcome;
import hems.plan.Plan;
import hems.plan.Status;
import hems.scenario.EndValue;
import hems.scenario.Scenario;
import hems.scenario.Storage;
import hems.simulate.Uncontrolled;
import hems.study.CaseResult;
import hems.study.CaseStudy;
import hems.study.Setting;
import hems.study.Study;
import hems.study.StudyOptions;
import hems.study.StudyResult;
import hems.study.Workers;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Plans a house again, going on from an earlier result. The clock is the reader's, or the setting
 * {@code now}. Store {@link #state} beside the new result, as {@link EarlierResult#STATE_FILE}.
 */
public final class Replanning {
  public static final double USUAL_MIN_GAIN = 0.02;

  private final Continuation continuation;
  private final Continuation.Resumed resumed;
  private final StudyOptions options;
  private final double minGain;

  /**
   * Reads the scenario and the earlier result, whose folder may then be written over.
   *
   * @param minGain what a change of the earlier decisions must gain
   */
  public Replanning(
      ScenarioReader reader, Source source, StudyOptions options, Path previous, double minGain) {
    continuation = new Continuation(reader, source, options.settings());
    resumed = continuation.after(previous, options.cases());
    this.options = options;
    this.minGain = minGain;
  }

  /** Whether a setting says what state the house is in, which is true for one plan only. */
  public static boolean isMeasurement(Setting setting) {
    return Measurement.of(setting, false).isPresent();
  }

  /** The setting itself if it is a measurement, and else those inside its value. */
  public static Stream<Setting> measurementsIn(Setting setting) {
    return Measurement.in(setting, false).map(Measurement::setting);
  }

  /** The scenario as it stands at the new plan's start. */
  public Reading reading() {
    return resumed.reading();
  }

  /** Those to store with the result: the given ones, and the time. */
  public List<Setting> settings() {
    return resumed.settings();
  }

  /** What came before the new plan, for the next one. */
  public String state() {
    return EarlierResult.text(resumed.house().following(followed()));
  }

  /** The case of the earlier plans, if it is still asked for. */
  private Case followed() {
    Case earlier = resumed.house().followedCase();
    return earlier != Case.UNCONTROLLED && options.cases().contains(earlier)
        ? earlier
        : options.cases().get(options.cases().size() - 1);
  }

  /**
   * Every case starts from the same state. Only the one that the house follows has decisions to
   * keep.
   */
  public StudyResult run(Workers workers) {
    Study study = new Study(reading(), options);
    if (options.sampling().isPresent()) {
      return study.run(workers);
    }
    return study.resultOf(workers.map(options.cases(), planCase -> plan(study, planCase)));
  }

  private CaseResult plan(Study study, Case planCase) {
    CaseStudy alone = new CaseStudy(reading().scenario(), planCase, options.solve());
    CaseResult free = freePlan(alone);
    if (planCase == Case.UNCONTROLLED
        || planCase != resumed.house().followedCase()
        || !(free instanceof CaseResult.Audited audited)) {
      return free;
    }
    try {
      return new StandingDecisions(
              alone, valued(study.uncontrolled()), study.uncontrolled(), resumed.house().devices())
          .against(audited, minGain);
    } catch (SolverException e) {
      return free;
    }
  }

  /**
   * A state is stored with six decimals, so a target that the last plan just met may be out of
   * reach by the seventh. A plan that misses only what the audit cannot see has met it.
   */
  private static CaseResult freePlan(CaseStudy study) {
    CaseResult result = study.withBestEffort().plan();
    if (result instanceof CaseResult.Audited best && best.status() == Status.BEST_EFFORT) {
      Status status =
          best.gap().orElse(1) <= study.options().relativeGap() ? Status.OPTIMAL : Status.FEASIBLE;
      Optional<CaseResult.Audited> met =
          study.audited(new Outcome.Planned(status, best.plan(), best.gap()));
      if (met.isPresent()) {
        return met.get();
      }
    }
    boolean misses = result.status() == Status.BEST_EFFORT || result.status() == Status.INFEASIBLE;
    return misses && !study.options().bestEffort() ? study.plan() : result;
  }

  /**
   * The scenario with what {@code final_level: auto} is worth. That takes the appliances' next day
   * from the plan's own, of which the rest of a horizon shows too little; so the whole one is used.
   */
  private Scenario valued(Plan uncontrolled) {
    Scenario rest = EndValues.workedOut(reading().scenario(), uncontrolled);
    if (rest.devices(Storage.class).stream().noneMatch(store -> store.levels().endValue().auto())) {
      return rest;
    }
    Map<String, EndValue> worth =
        continuation.wholeHorizon(resumed.house()).stream()
            .flatMap(
                whole ->
                    EndValues.workedOut(whole, Uncontrolled.plan(whole))
                        .devices(Storage.class)
                        .stream())
            .collect(Collectors.toMap(Storage::name, store -> store.levels().endValue()));
    return rest.withDevices(
        rest.devices().stream()
            .map(
                device ->
                    device instanceof Storage store
                        ? store.with(
                            store
                                .levels()
                                .ending(
                                    store.levels().finalKwh(),
                                    worth.getOrDefault(store.name(), store.levels().endValue())),
                            store.trips())
                        : device)
            .toList());
  }
}
