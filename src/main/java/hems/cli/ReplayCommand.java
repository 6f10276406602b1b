package hems.cli;

import hems.cli.console.Console;
import hems.cli.console.Destination;
import hems.cli.console.Exit;
import hems.cli.option.CaseOptions;
import hems.cli.option.JobsOption;
import hems.cli.option.PeriodOptions;
import hems.cli.option.RollingOptions;
import hems.cli.option.ScenarioOptions;
import hems.cli.option.VaryOption;
import hems.input.ScenarioReader;
import hems.input.Source;
import hems.output.format.Progress;
import hems.output.replay.ReplayOutput;
import hems.output.store.ResultKind;
import hems.study.Setting;
import hems.study.StudyOptions;
import hems.study.Workers;
import hems.study.batch.Batch;
import hems.study.batch.Job;
import hems.study.batch.JobResult;
import hems.study.batch.Jobs;
import hems.study.batch.Shard;
import hems.study.batch.Sweep;
import hems.study.replay.Pitfalls;
import hems.study.replay.Replay;
import hems.study.replay.ReplayOptions;
import hems.study.replay.ReplayResult;
import hems.study.summary.SummaryRow;
import hems.text.Lists;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "replay",
    description = "Run a house through real history, planning on what was known.",
    footer = {
      "  hems replay home.yaml --from 2024-01-01 --to 2024-12-31",
      "  hems replay home.yaml --from 2024-01-01 --to 2024-12-31 --vary devices.battery.capacity=5kWh,10kWh"
    })
final class ReplayCommand implements Action.WithJson {
  @Parameters(paramLabel = "FILE", description = ScenarioOptions.FILE_DESCRIPTION)
  private Path file;

  @Mixin private PeriodOptions period;

  @Mixin private RollingOptions rolling;

  @Option(
      names = "--set",
      paramLabel = "PATH=VALUE",
      description = "Replace a key. May be repeated.")
  private List<Setting> set = new ArrayList<>();

  @Mixin private VaryOption vary;
  @Mixin private JobsOption jobsOption;

  @Option(names = "--out", paramLabel = "DIR", description = "Default: results/NAME-replay.")
  private @Nullable Path out;

  @Mixin private CaseOptions solver;

  private final ScenarioReader reader = new ScenarioReader();

  @Override
  public Exit run(Console console) {
    Workers workers = jobsOption.workers();
    Sweep sweep = vary.sweep(console);
    Source source = ScenarioOptions.source(file, console);
    StudyOptions options = solver.with(Lists.followedBy(set, period.settings()));
    Jobs jobs = new Jobs(source, options.settings(), sweep, reader);
    // Every variant is read first, to find bad input before any long work, and again when it runs.
    int plans = 0;
    String name = "";
    for (Job job : jobs.in(Shard.WHOLE)) {
      Jobs.Input input = jobs.read(job);
      console.warn(input.reading().warnings());
      console.warn(Pitfalls.of(input.reading()));
      plans += new Replay(input.reading().scenario(), options, rollingOf(input)).plans();
      name = input.reading().scenario().name();
    }
    Path folder =
        Destination.prepare(
            out,
            name + "-replay",
            sweep.paths().isEmpty() ? ResultKind.REPLAY : ResultKind.REPLAY_SWEEP,
            console);
    ReplayOutput output = new ReplayOutput(folder, sweep.paths());
    List<JobResult> results;
    try (Progress progress = console.progress(plans)) {
      Batch.Task task =
          input -> {
            ReplayOptions how = rollingOf(input);
            ReplayResult result =
                new Replay(input.reading().scenario(), options, how)
                    .run(workers.sharedBy(sweep.size()), progress::advance);
            if (result.total().hasFault()) {
              progress.interject(page -> console.error(result.total().faults()));
              return new JobResult(input.job(), SummaryRow.of(result.total()));
            }
            return output.save(input.job(), input.settings(), how, result);
          };
      results =
          new Batch(jobs, options.cases(), task, Batch.Store.NONE, Batch.Listener.STOP_AT_FAILURE)
              .run(Shard.WHOLE, workers);
    }
    if (results.stream().anyMatch(JobResult::hasFault)) {
      return console.fail(Exit.FAILED, List.of());
    }
    output.saveSummary();
    console.finish(Exit.DONE, output, output::printOn);
    console.saved(folder, output.page());
    return Exit.DONE;
  }

  private ReplayOptions rollingOf(Jobs.Input input) {
    return rolling.on(input.reading().scenario(), input.settings(), reader);
  }
}
