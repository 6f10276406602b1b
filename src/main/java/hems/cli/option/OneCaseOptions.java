package hems.cli.option;

import hems.plan.Case;
import hems.study.Setting;
import hems.study.StudyOptions;
import java.util.List;
import picocli.CommandLine.Option;

/** The options that say which single case to plan, and how exactly. */
public final class OneCaseOptions extends SearchOptions {
  @Option(
      names = "--case",
      paramLabel = "NAME",
      completionCandidates = CaseOptions.Cases.class,
      converter = CaseOptions.Cases.class,
      description = "How each variant is run: ${COMPLETION-CANDIDATES}. Default: full-control.")
  private Case planCase = Case.FULL_CONTROL;

  public StudyOptions with(List<Setting> settings) {
    return new StudyOptions(settings, List.of(planCase), solveOptions(false));
  }
}
