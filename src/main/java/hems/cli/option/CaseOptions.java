package hems.cli.option;

import hems.plan.Case;
import hems.study.Setting;
import hems.study.StudyOptions;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The options that say which cases to plan, and how exactly. */
public class CaseOptions extends SearchOptions {
  @Option(
      names = "--case",
      paramLabel = "NAME",
      split = ",",
      completionCandidates = Cases.class,
      converter = Cases.class,
      description = "Report only this case: ${COMPLETION-CANDIDATES}. May be repeated.")
  private List<Case> cases = new ArrayList<>();

  public StudyOptions with(List<Setting> settings) {
    return new StudyOptions(settings, cases(), solveOptions(false));
  }

  List<Case> cases() {
    return cases.isEmpty() ? Case.ALONE : cases;
  }

  static final class Cases extends Choices<Case> {
    Cases() {
      super(Case.ALONE.toArray(Case[]::new), Case::label);
    }
  }
}
