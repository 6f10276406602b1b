package hems.study.replay;

import hems.plan.Case;
import hems.plan.Plan;
import hems.scenario.Scenario;
import hems.scenario.time.Span;
import hems.study.CaseResult;
import hems.study.Study;
import hems.study.StudyOptions;
import hems.study.StudyResult;
import hems.study.Workers;
import java.util.List;
import java.util.function.Consumer;

/** Takes a scenario's series as history, and runs each case through all of it. */
public final class Replay {
  private final Scenario scenario;
  private final StudyOptions studyOptions;
  private final ReplayOptions options;
  private final List<Span> legs;

  private record Lived(CaseResult result, List<ReplayResult.Plans> plans) {}

  public Replay(Scenario scenario, StudyOptions studyOptions, ReplayOptions options) {
    this.scenario = scenario;
    this.studyOptions = studyOptions;
    this.options = options;
    legs = ReplayCalendar.legs(scenario, options);
  }

  /** How often {@link #run} will report its progress. */
  public int plans() {
    return legs.size()
        * (int) studyOptions.cases().stream().filter(each -> each != Case.UNCONTROLLED).count();
  }

  /** Each case's history is audited as one schedule. {@code progress} hears of every plan. */
  public ReplayResult run(Workers workers, Consumer<String> progress) {
    Study study = new Study(scenario, studyOptions);
    List<Lived> cases =
        workers.map(studyOptions.cases(), planCase -> live(study, planCase, progress));
    StudyResult total = study.resultOf(cases.stream().map(Lived::result).toList());
    Periods periods = new Periods(total, study.uncontrolled());
    List<ReplayResult.Plans> plans = cases.stream().flatMap(each -> each.plans().stream()).toList();
    return new ReplayResult(
        total, new ReplayResult.Breakdown(periods.months(), periods.days(), plans));
  }

  private Lived live(Study study, Case planCase, Consumer<String> progress) {
    Plan uncontrolled = study.uncontrolled();
    if (planCase == Case.UNCONTROLLED) {
      return new Lived(study.simulated(planCase, uncontrolled), List.of());
    }
    RollingControl control =
        new RollingControl(scenario, planCase, uncontrolled, options, studyOptions.solve());
    for (Span leg : legs) {
      control.live(leg);
      progress.accept(planCase.label() + ", " + scenario.time().describe(leg.from()));
    }
    return new Lived(
        study.simulated(planCase, control.history()),
        control.plans().entrySet().stream()
            .map(ended -> new ReplayResult.Plans(planCase, ended.getKey(), ended.getValue()))
            .toList());
  }
}
