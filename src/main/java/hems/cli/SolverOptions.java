package hems.cli;

import hems.milp.Backend;
import hems.optimise.SolveOptions;
import hems.plan.Case;
import hems.study.Setting;
import hems.study.StudyOptions;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say which cases to plan, and how exactly. */
class SolverOptions {
  @Option(
      names = "--case",
      paramLabel = "NAME",
      split = ",",
      completionCandidates = Cases.class,
      converter = Cases.class,
      description = "Report only this case: ${COMPLETION-CANDIDATES}. May be repeated.")
  private List<Case> cases = new ArrayList<>();

  @Option(
      names = "--gap",
      paramLabel = "SHARE",
      description = "How far above the best possible cost a plan may be. Default: 0.1%%.")
  private Converters.@Nullable Share gap;

  @Option(
      names = "--time-limit",
      paramLabel = "TIME",
      description = "For each case; then the best plan so far is given. Default: 60s.")
  private Duration timeLimit = SolveOptions.DEFAULT.timeLimit();

  @Option(
      names = "--solver",
      paramLabel = "NAME",
      completionCandidates = Backends.class,
      converter = Backends.class,
      description = "One of ${COMPLETION-CANDIDATES}. Default: chosen for the model.")
  private @Nullable Backend solver;

  /** A gap that is given holds alone: the default's allowance in currency goes with it. */
  StudyOptions with(List<Setting> settings) {
    SolveOptions defaults = SolveOptions.DEFAULT;
    SolveOptions solve =
        new SolveOptions(
            gap == null ? defaults.relativeGap() : gap.value(),
            gap == null ? defaults.absoluteGap() : 0,
            timeLimit,
            Optional.ofNullable(solver),
            isBestEffort());
    return new StudyOptions(settings, cases.isEmpty() ? List.of(Case.values()) : cases, solve);
  }

  boolean isBestEffort() {
    return false;
  }

  static final class Cases extends Choices<Case> {
    Cases() {
      super(Case.values(), Case::label);
    }
  }

  static final class Backends extends Choices<Backend> {
    Backends() {
      super(Backend.values(), backend -> backend.name().toLowerCase(Locale.ROOT));
    }
  }
}
