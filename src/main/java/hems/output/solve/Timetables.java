package hems.output.solve;

import hems.output.format.Content;
import hems.output.format.Csv;
import hems.plan.Case;
import hems.study.CaseResult;
import hems.study.StudyResult;
import hems.study.Workers;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The timetable of each case that has a plan. Finding one takes time, so all outputs share it. */
public final class Timetables {
  private final Map<Case, TimetableOutput> byCase = new EnumMap<>(Case.class);

  public Timetables(StudyResult study, Workers workers) {
    List<CaseResult.Audited> cases = study.audited();
    List<TimetableOutput> found =
        workers.map(cases, result -> TimetableOutput.of(study.scenario(), result));
    for (int i = 0; i < cases.size(); i++) {
      byCase.put(cases.get(i).planCase(), found.get(i));
    }
  }

  TimetableOutput of(Case planCase) {
    return Objects.requireNonNull(byCase.get(planCase));
  }

  Content csv() {
    return Csv.of(
        TimetableOutput.HEADER,
        byCase.entrySet().stream().flatMap(each -> each.getValue().cells(each.getKey())));
  }
}
