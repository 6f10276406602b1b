package hems.cli;

import hems.milp.Backend;
import hems.milp.ModelFormat;
import hems.optimise.SolveOptions;
import hems.plan.Case;
import hems.study.Setting;
import hems.study.StudyOptions;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options that say what to plan, and how exactly. */
final class PlanOptions {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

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

  @Option(
      names = "--best-effort",
      description = "If no plan meets every request, give the one that misses them least.")
  private boolean bestEffort;

  @Option(
      names = "--export-model",
      paramLabel = "FILE",
      description = "Write the optimisation model as .lp or .mps; a batch, in each run's folder.")
  private @Nullable Path modelFile;

  /** Where the model goes. */
  record ModelExport(Path file, ModelFormat format) {}

  /** A gap that is given holds alone: the default's allowance in currency goes with it. */
  StudyOptions with(List<Setting> settings) {
    SolveOptions defaults = SolveOptions.DEFAULT;
    SolveOptions solve =
        new SolveOptions(
            gap == null ? defaults.relativeGap() : gap.value(),
            gap == null ? defaults.absoluteGap() : 0,
            timeLimit,
            Optional.ofNullable(solver),
            bestEffort);
    return new StudyOptions(settings, cases.isEmpty() ? List.of(Case.values()) : cases, solve);
  }

  Optional<ModelExport> modelExport() {
    if (modelFile == null) {
      return Optional.empty();
    }
    if (!with(List.of()).optimises()) {
      throw misuse("--export-model needs an optimised case; uncontrolled has no model");
    }
    for (ModelFormat format : ModelFormat.values()) {
      if (modelFile.toString().toUpperCase(Locale.ROOT).endsWith("." + format.name())) {
        return Optional.of(new ModelExport(modelFile, format));
      }
    }
    throw misuse("--export-model needs a name that ends in .lp or .mps, but found " + modelFile);
  }

  private ParameterException misuse(String message) {
    return new ParameterException(command.commandLine(), message);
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
