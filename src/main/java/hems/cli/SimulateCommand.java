package hems.cli;

import hems.cli.console.Console;
import hems.cli.console.Destination;
import hems.cli.console.Exit;
import hems.cli.option.Choices;
import hems.cli.option.JobsOption;
import hems.cli.option.Misuse;
import hems.cli.option.SamplingOptions;
import hems.cli.option.ScenarioOptions;
import hems.cli.option.SearchOptions;
import hems.input.reading.Reading;
import hems.output.files.FileNames;
import hems.output.format.Progress;
import hems.output.montecarlo.TrialOutput;
import hems.output.montecarlo.TrialText;
import hems.output.store.ResultKind;
import hems.simulate.Following;
import hems.study.Sampling;
import hems.study.Workers;
import hems.study.montecarlo.MonteCarlo;
import hems.study.montecarlo.TrialOptions;
import hems.study.montecarlo.TrialResult;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "simulate",
    description = "Judge the rules, the usual plan and the stochastic plan on fresh days.",
    footer = {
      "  hems simulate home.yaml",
      "  hems simulate home.yaml --days 100000 --samples 500 --risk-weight 50%%"
    })
final class SimulateCommand implements Action.WithJson {
  private static final int USUAL_SAMPLES = 100;

  @Parameters(paramLabel = "FILE", description = ScenarioOptions.FILE_DESCRIPTION)
  private Path file;

  @Option(
      names = "--days",
      paramLabel = "N",
      description = "How many fresh days are drawn, each a whole horizon. Default: 10000.")
  private int days = 10_000;

  @Option(
      names = "--foresight-days",
      paramLabel = "N",
      description = "How many of them are also planned with perfect foresight. Default: 10.")
  private int foresightDays = 10;

  @Option(
      names = "--battery",
      paramLabel = "NAME",
      completionCandidates = Responses.class,
      converter = Responses.class,
      description = "How batteries follow a plan: ${COMPLETION-CANDIDATES}. Default: fixed.")
  private Following.Response response = Following.Response.FIXED;

  @Mixin private SamplingOptions sampling;

  @Mixin private JobsOption jobs;

  @Option(names = "--out", paramLabel = "DIR", description = "Default: results/NAME-simulate.")
  private @Nullable Path out;

  @Option(
      names = "--best-effort",
      description = "If no plan meets every request, judge the one that misses them least.")
  private boolean bestEffort;

  @Mixin private ScenarioOptions scenarioOptions;
  @Mixin private SearchOptions search;

  @Override
  public Exit run(Console console) {
    TrialOptions options =
        new TrialOptions(
            Misuse.unlessAtLeast(1, "--days", days),
            Misuse.unlessAtLeast(0, "--foresight-days", foresightDays),
            sampling.orSamples(USUAL_SAMPLES),
            response,
            search.solveOptions(bestEffort));
    Workers workers = jobs.workers();
    Reading reading = scenarioOptions.read(file, console);
    console.warn(Sampling.warnings(reading.uncertainty()));
    Path folder =
        Destination.prepare(
            out, reading.scenario().name() + "-simulate", ResultKind.SIMULATION, console);
    MonteCarlo trial = new MonteCarlo(reading, options);
    TrialResult result;
    try (Progress progress = console.progress(trial.steps())) {
      result = trial.run(workers, progress::advance);
    }
    TrialOutput output = new TrialOutput(result, folder);
    output.save();
    Exit exit = Exit.lowest(result.plans().values().stream().map(plan -> Exit.of(plan.status())));
    TrialText text = new TrialText(result);
    console.finish(exit, output, text::printOn);
    text.printReasonsOn(console.messages());
    console.saved(folder, FileNames.REPORT);
    return exit;
  }

  static final class Responses extends Choices<Following.Response> {
    Responses() {
      super(Following.Response.values(), response -> response.name().toLowerCase(Locale.ROOT));
    }
  }
}
