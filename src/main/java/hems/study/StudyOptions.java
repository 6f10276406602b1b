package hems.study;

import hems.optimise.SolveOptions;
import hems.plan.Case;
import java.util.List;

/**
 * What to make of each scenario.
 *
 * @param settings applied to the scenario's file, in order
 * @param cases those to report; they are kept in the standard order
 */
public record StudyOptions(List<Setting> settings, List<Case> cases, SolveOptions solve) {
  public StudyOptions {
    settings = List.copyOf(settings);
    cases = cases.stream().distinct().sorted().toList();
  }

  public boolean optimises() {
    return cases.stream().anyMatch(each -> each != Case.UNCONTROLLED);
  }
}
