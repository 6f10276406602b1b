package hems.cli;

import hems.cli.console.BatchProgress;
import hems.cli.console.Console;
import hems.cli.console.Destination;
import hems.cli.console.Exit;
import hems.cli.option.InterestOption;
import hems.cli.option.JobsOption;
import hems.cli.option.Misuse;
import hems.cli.option.OneCaseOptions;
import hems.cli.option.PeriodOptions;
import hems.cli.option.ResumeOptions;
import hems.cli.option.RollingOptions;
import hems.cli.option.ScenarioOptions;
import hems.cli.option.VaryOption;
import hems.input.ScenarioReader;
import hems.input.Source;
import hems.output.batch.BatchOutput;
import hems.output.compare.ComparisonOutput;
import hems.output.files.FileNames;
import hems.output.format.Progress;
import hems.output.store.BatchFolder;
import hems.output.store.ResultKind;
import hems.scenario.Link;
import hems.scenario.Scenario;
import hems.scenario.origin.Diagnostic;
import hems.study.Setting;
import hems.study.StudyOptions;
import hems.study.Workers;
import hems.study.batch.Batch;
import hems.study.batch.Fingerprints;
import hems.study.batch.Job;
import hems.study.batch.JobResult;
import hems.study.batch.Jobs;
import hems.study.batch.Shard;
import hems.study.batch.Sweep;
import hems.study.compare.Interest;
import hems.study.compare.Outturns;
import hems.study.replay.Pitfalls;
import hems.study.replay.Replay;
import hems.study.replay.ReplayOptions;
import hems.text.Lists;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "compare",
    description = "Replay variants of a house, and rank them by what they cost to buy and run.",
    footer = {
      "  hems compare home.yaml --from 2024-01-01 --to 2024-12-31 --vary devices.battery.capacity=5kWh..15kWh:5kWh",
      "  hems compare home.yaml --from 2024-01-01 --to 2024-12-31 --choice tariff=flat.yaml,night.yaml"
    })
final class CompareCommand implements Action.WithJson {
  private static final String ROLLING = "rolling";

  @Parameters(paramLabel = "FILE", description = ScenarioOptions.FILE_DESCRIPTION)
  private Path file;

  @Mixin private PeriodOptions period;
  @Mixin private VaryOption vary;
  @Mixin private InterestOption interest;

  @Mixin(name = ROLLING)
  private RollingOptions rolling;

  @Option(
      names = "--set",
      paramLabel = "PATH=VALUE",
      description = "Replace a key, also in the baseline. May be repeated.")
  private List<Setting> set = new ArrayList<>();

  @Option(names = "--out", paramLabel = "DIR", description = "Default: results/NAME-compare.")
  private @Nullable Path out;

  @Mixin private JobsOption jobsOption;
  @Mixin private ResumeOptions parts;
  @Mixin private OneCaseOptions solver;
  @Spec private CommandSpec spec;

  private final ScenarioReader reader = new ScenarioReader();

  @Override
  public Exit run(Console console) {
    Workers workers = jobsOption.workers();
    Sweep sweep = vary.sweep(console).afterBaseline();
    StudyOptions options = solver.with(Lists.followedBy(set, period.settings()));
    Jobs jobs = new Jobs(ScenarioOptions.source(file, console), options.settings(), sweep, reader);
    String name = checkInput(jobs, sweep, console);
    Path folder = out == null ? parts.defaultFolder(name + "-compare") : out;
    Destination.prepare(
        folder, parts.shard().isPresent() ? ResultKind.BATCH : ResultKind.COMPARISON, console);
    Fingerprints fingerprints = new Fingerprints(jobs, describe(options), this::forecastFiles);

    BatchOutput runs;
    try (BatchFolder store = new BatchFolder(folder, true, parts.resume(), fingerprints);
        Progress progress = console.progress(jobs.in(parts.part()).size())) {
      Batch batch =
          new Batch(
              jobs,
              options.cases(),
              input -> replay(input, options),
              store,
              new BatchProgress(console, progress, options));
      runs = new BatchOutput(folder, sweep.paths(), batch.run(parts.part(), workers), List.of());
      if (parts.shard().isPresent()) {
        store.finishShard(runs, parts.part(), interest.interest().rate());
      }
    }
    if (parts.shard().isEmpty()) {
      return rank(runs, interest.interest(), console);
    }
    Exit exit = console.finish(Exit.lowest(runs.rows().map(Exit::of)), runs, runs::printOn);
    console
        .messages()
        .line("Saved in " + folder + "; `hems merge` ranks the variants of all shards.");
    return exit;
  }

  /**
   * Saves and prints a whole comparison. A ranking that lacked a variant could name the wrong
   * winner.
   */
  static Exit rank(BatchOutput runs, Interest interest, Console console) {
    List<Diagnostic> faults =
        runs.results().stream()
            .filter(JobResult::hasFault)
            .map(
                run ->
                    Diagnostic.of(
                        "nothing is ranked, since "
                            + run.job().title()
                            + " failed: "
                            + run.rows().get(0).message()))
            .toList();
    if (!faults.isEmpty()) {
      return console.fail(Exit.FAILED, faults);
    }
    ComparisonOutput output = new ComparisonOutput(runs, interest);
    output.save();
    console.warn(output.warnings());
    console.finish(Exit.DONE, output, output::printOn);
    console.saved(runs.folder(), FileNames.REPORT);
    return Exit.DONE;
  }

  /** Reads each variant before any long work, and gives the scenario's name. */
  private String checkInput(Jobs jobs, Sweep sweep, Console console) {
    Scenario first = jobs.read(jobs.in(Shard.WHOLE).get(1)).reading().scenario();
    if (sweep.paths().isEmpty() && first.links(Link.Purchase.class).isEmpty()) {
      throw new Misuse(
          "there is nothing to compare: give a device a `purchase`, or use --vary, --choice or --table");
    }
    for (Job job : jobs.in(parts.part())) {
      Jobs.Input input = jobs.read(job);
      console.warn(input.reading().warnings());
      console.warn(Pitfalls.of(input.reading()));
      var unused = rolling.on(input.reading().scenario(), input.settings(), reader);
    }
    return first.name();
  }

  private JobResult replay(Jobs.Input input, StudyOptions options) {
    Scenario history = input.reading().scenario();
    ReplayOptions how = rolling.on(history, input.settings(), reader);
    return Outturns.of(
        input, new Replay(history, options, how).run(Workers.ONE, plan -> {}), how.forecast());
  }

  /**
   * The interest is left out: no replay depends on it, so a comparison can be resumed at another.
   */
  private String describe(StudyOptions options) {
    Stream<String> given =
        Objects.requireNonNull(spec.mixins().get(ROLLING)).options().stream()
            .filter(option -> !option.originalStringValues().isEmpty())
            .map(
                option ->
                    " "
                        + option.longestName()
                        + "="
                        + String.join(",", option.originalStringValues()));
    return "compare "
        + Fingerprints.describe(options)
        + given.sorted().collect(Collectors.joining());
  }

  private List<Path> forecastFiles(Jobs.Input input) {
    String forecast = spec.findOption("--forecast").getValue();
    return forecast == null || !Files.isRegularFile(Path.of(forecast))
        ? List.of()
        : reader.read(Source.file(Path.of(forecast)), Setting.overrides(input.settings())).files();
  }
}
