package hems.cli.option;

import hems.milp.export.ModelFormat;
import hems.output.files.Staging;
import hems.output.format.Content;
import hems.study.Setting;
import hems.study.Study;
import hems.study.StudyOptions;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of commands that make one plan for each case. */
public final class PlanOptions extends CaseOptions {
  @Option(
      names = "--best-effort",
      description = "If no plan meets every request, give the one that misses them least.")
  private boolean bestEffort;

  @Option(
      names = "--export-model",
      paramLabel = "FILE",
      description = "Write the optimisation model as .lp or .mps; a batch, in each run's folder.")
  private @Nullable Path modelFile;

  @Mixin private SamplingOptions sampling;

  /** Where the model goes. */
  public record ModelExport(Path file, ModelFormat format) {
    public void write(Study study, Path target) {
      Staging.write(target, Content.of(study.model(format)));
    }
  }

  @Override
  public StudyOptions with(List<Setting> settings) {
    return new StudyOptions(settings, cases(), solveOptions(bestEffort), sampling.ifWanted());
  }

  public Optional<ModelExport> modelExport() {
    if (modelFile == null) {
      return Optional.empty();
    }
    if (!with(List.of()).optimises()) {
      throw new Misuse("--export-model needs an optimised case; uncontrolled has no model");
    }
    for (ModelFormat format : ModelFormat.values()) {
      if (modelFile.toString().toUpperCase(Locale.ROOT).endsWith("." + format.name())) {
        return Optional.of(new ModelExport(modelFile, format));
      }
    }
    throw new Misuse(
        "--export-model needs a name that ends in .lp or .mps, but found " + modelFile);
  }
}
