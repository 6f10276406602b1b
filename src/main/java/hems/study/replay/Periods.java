package hems.study.replay;

import hems.plan.Case;
import hems.plan.Figures;
import hems.plan.Plan;
import hems.plan.Violation;
import hems.scenario.Scenario;
import hems.scenario.time.Span;
import hems.scenario.time.TimeGrid;
import hems.study.CaseResult;
import hems.study.StudyResult;
import hems.study.summary.SummaryRow;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * Splits a replay's figures by the calendar. A block or peak charge falls in the period that incurs
 * it.
 */
record Periods(StudyResult total, Plan uncontrolled) {
  List<ReplayResult.Period> days() {
    return periods(ReplayCalendar.days(time()), LocalDate::toString);
  }

  List<ReplayResult.Period> months() {
    return periods(ReplayCalendar.months(time()), day -> YearMonth.from(day).toString());
  }

  private TimeGrid time() {
    return total.scenario().time();
  }

  private List<ReplayResult.Period> periods(List<Span> spans, Function<LocalDate, String> name) {
    List<ReplayResult.Period> periods = new ArrayList<>();
    for (Span span : spans) {
      String label =
          time().dated()
              ? name.apply(time().at(span.from()).toLocalDate())
              : String.valueOf(periods.size() + 1);
      List<CaseResult> cases = total.audited().stream().map(each -> during(span, each)).toList();
      StudyResult study = new StudyResult(total.scenario(), cases, figures(span, uncontrolled));
      periods.add(
          new ReplayResult.Period(label, SummaryRow.of(study), study.uncontrolled().cost()));
    }
    return periods;
  }

  private CaseResult during(Span span, CaseResult.Audited result) {
    List<Violation> shortfalls =
        result.shortfalls().stream()
            .filter(missed -> span.contains(Math.min(missed.when().from(), time().slots() - 1)))
            .toList();
    return new CaseResult.Audited(
        result.planCase(),
        result.status(),
        result.plan().during(span),
        figures(span, result.plan()),
        result.gap(),
        shortfalls);
  }

  private Figures figures(Span span, Plan plan) {
    Scenario part =
        new Resumption(total.scenario(), plan, span, List.of(), 0, Case.UNCONTROLLED).actual();
    return Figures.of(part, plan.during(span));
  }
}
