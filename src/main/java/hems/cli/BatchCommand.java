package hems.cli;

import hems.cli.console.BatchProgress;
import hems.cli.console.Console;
import hems.cli.console.Destination;
import hems.cli.console.Exit;
import hems.cli.option.ExpectOptions;
import hems.cli.option.FeederOptions;
import hems.cli.option.JobsOption;
import hems.cli.option.Misuse;
import hems.cli.option.PlanOptions;
import hems.cli.option.PlanOptions.ModelExport;
import hems.cli.option.ResumeOptions;
import hems.cli.option.ScenarioOptions;
import hems.cli.option.VaryOption;
import hems.input.ScenarioReader;
import hems.output.batch.BatchOutput;
import hems.output.format.Progress;
import hems.output.solve.ResultFolder;
import hems.output.store.BatchFolder;
import hems.output.store.ResultKind;
import hems.output.street.FeederFiles;
import hems.scenario.tariff.Feeder;
import hems.study.Study;
import hems.study.StudyOptions;
import hems.study.StudyResult;
import hems.study.Workers;
import hems.study.batch.Batch;
import hems.study.batch.Digest;
import hems.study.batch.Fingerprints;
import hems.study.batch.HomeLoad;
import hems.study.batch.Job;
import hems.study.batch.JobResult;
import hems.study.batch.Jobs;
import hems.study.batch.Shard;
import hems.study.batch.Sweep;
import hems.study.expect.Expectation;
import hems.study.street.Resident;
import hems.study.street.Street;
import hems.study.street.StreetBatch;
import hems.study.street.StreetStudy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "batch",
    description = "Plan many scenarios, or many variants of one, on all cores.",
    footer = {
      "  hems batch scenarios/thesis --expect scenarios/thesis/expect-published.csv",
      "  hems batch home.yaml --vary devices.battery.capacity=5kWh,10kWh,15kWh",
      "  hems batch home.yaml --vary date=2025-01-01..2025-12-31 --summary-only",
      "  hems batch scenarios/street/street.yaml --table scenarios/street/homes.csv --feeder-limit 146kW"
    })
final class BatchCommand implements Action.WithJson {
  @Parameters(
      paramLabel = "PATH",
      arity = "1..*",
      description = "Scenario files, and folders to search for them.")
  private List<Path> paths;

  @Option(names = "--out", paramLabel = "DIR", description = "Default: results/NAME.")
  private @Nullable Path out;

  @Mixin private VaryOption vary;
  @Mixin private JobsOption jobsOption;

  @Option(names = "--summary-only", description = "Write no folder for each run.")
  private boolean summaryOnly;

  @Mixin private FeederOptions feederOptions;
  @Mixin private ResumeOptions parts;

  @Mixin private ExpectOptions expectOptions;
  @Mixin private ScenarioOptions scenarioOptions;
  @Mixin private PlanOptions planOptions;

  @Override
  public Exit run(Console console) {
    StudyOptions options =
        feederOptions.suited(planOptions.with(scenarioOptions.settings()), parts);
    Optional<ModelExport> export = planOptions.modelExport();
    Sweep sweep = vary.sweep(console);
    Workers workers = jobsOption.workers();
    CompletableFuture<Void> solver = Study.loadSolver(options);
    List<Expectation> expectations = expectOptions.read(sweep.paths());
    if (parts.shard().isPresent() && !expectations.isEmpty()) {
      throw new Misuse("a shard has only some of the rows: give --expect to `hems merge`");
    }
    ScenarioReader reader = new ScenarioReader();
    Jobs jobs = new Jobs(paths, options.settings(), sweep, reader);
    Shard part = parts.part();
    Path folder = out == null ? defaultFolder(reader) : out;
    Optional<Feeder> feeder = Optional.empty();
    if (feederOptions.isStreet()) {
      feeder =
          Resident.survey(jobs, part, workers).flatMap(first -> feederOptions.feeder(jobs, first));
      FeederFiles.requireRoomIn(folder);
    }
    Destination.prepare(folder, ResultKind.BATCH, console);
    Fingerprints fingerprints = new Fingerprints(jobs, describe(options, feeder));
    Planning task = new Planning(options, export, folder, summaryOnly, feederOptions.isStreet());
    BatchOutput output;
    try (BatchFolder store = new BatchFolder(folder, summaryOnly, parts.resume(), fingerprints);
        Progress progress = console.progress(jobs.in(part).size())) {
      solver.join();
      Batch.Listener listener = new BatchProgress(console, progress, options);
      List<JobResult> results;
      Optional<Street> street;
      if (feeder.isPresent()) {
        StreetStudy study = new StreetStudy(feeder.get(), options.solve(), planOptions.givenGap());
        StreetBatch.Finished finished =
            new StreetBatch(jobs, options, study, task::save, store)
                .run(workers, listener, progress::round, task::maySkip);
        results = finished.results();
        street = Street.of(results, finished.coordination());
      } else {
        results = new Batch(jobs, options.cases(), task, store, listener).run(part, workers);
        street =
            parts.shard().isPresent() ? Optional.empty() : Street.of(results, Optional.empty());
      }
      output = BatchOutput.of(folder, sweep.paths(), results, expectations).with(street);
      store.finish(output, parts.shard());
    }
    boolean impossible =
        output.street().filter(Street::exceedsLimit).isPresent() && !options.solve().bestEffort();
    return expectOptions.report(output, impossible ? Exit.IMPOSSIBLE : Exit.DONE, console);
  }

  private String describe(StudyOptions options, Optional<Feeder> feeder) {
    return Fingerprints.describe(options)
        + (feederOptions.isStreet() ? " feeder" : "")
        + feeder
            .map(limited -> " within " + Digest.of(List.of(limited.limitKw().toString())))
            .orElse("");
  }

  /** Named after the one file, or else the first folder. */
  private Path defaultFolder(ScenarioReader reader) {
    Path first = paths.get(0).toAbsolutePath().normalize();
    Path holder = Files.isDirectory(first) ? first : first.resolveSibling("");
    boolean oneFile = paths.size() == 1 && !Files.isDirectory(first);
    return parts.defaultFolder(
        oneFile ? reader.nameOf(first) : Objects.toString(holder.getFileName(), "batch"));
  }

  /** Plans a job as {@code solve} would, on one thread. A job with a fault leaves no files. */
  private record Planning(
      StudyOptions options,
      Optional<ModelExport> export,
      Path folder,
      boolean summaryOnly,
      boolean keepsLoad)
      implements Batch.Task {
    @Override
    public JobResult run(Jobs.Input input) {
      Study study = new Study(input.reading(), options);
      return save(input, study, study.run(Workers.ONE));
    }

    JobResult save(Jobs.Input input, Study study, StudyResult result) {
      JobResult summary = JobResult.of(input.job(), result);
      if (!result.hasFault()) {
        export.ifPresent(model -> model.write(study, modelFile(input.job(), model)));
        if (!summaryOnly) {
          new ResultFolder(folder.resolve(input.job().folder()))
              .write(result, input.settings(), summary);
        }
      }
      return keepsLoad && !result.hasFault() ? summary.with(HomeLoad.of(result)) : summary;
    }

    @Override
    public boolean maySkip(Job job) {
      return export.stream().allMatch(model -> Files.exists(modelFile(job, model)));
    }

    private Path modelFile(Job job, ModelExport model) {
      return folder.resolve(job.folder()).resolve(model.file().getFileName());
    }
  }
}
