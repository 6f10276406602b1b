package hems.cli;

import hems.input.ScenarioReader;
import hems.input.Source;
import hems.input.fault.InputException;
import hems.input.reading.Reading;
import hems.output.files.Staging;
import hems.output.format.Progress;
import hems.output.replay.ReplayOutput;
import hems.output.solve.ResultFolder;
import hems.scenario.Origin;
import hems.scenario.Scenario;
import hems.study.Setting;
import hems.study.Workers;
import hems.study.batch.Job;
import hems.study.batch.Sweep;
import hems.study.replay.Forecast;
import hems.study.replay.Pitfalls;
import hems.study.replay.Replay;
import hems.study.replay.ReplayResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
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
final class ReplayCommand implements Action {
  @Parameters(paramLabel = "FILE", description = ScenarioOptions.FILE_DESCRIPTION)
  private Path file;

  @Mixin private PeriodOptions period;

  @Option(
      names = "--forecast",
      paramLabel = "KIND",
      description = "persistence (the default), average, perfect, or a scenario file of forecasts.")
  private String forecast = "persistence";

  @Mixin private RollingOptions rolling;

  @Option(
      names = "--set",
      paramLabel = "PATH=VALUE",
      description = "Replace a key. May be repeated.")
  private List<Setting> set = new ArrayList<>();

  @Mixin private VaryOption vary;
  @Mixin private JobsOption jobs;

  @Option(names = "--out", paramLabel = "DIR", description = "Default: results/NAME-replay.")
  private @Nullable Path out;

  @Mixin private CaseOptions solver;
  @Mixin private JsonOption json;

  private final ScenarioReader reader = new ScenarioReader();

  /** A variant that has been read. */
  private record Prepared(Job job, List<Setting> settings, Replay replay) {}

  @Override
  public Exit run(Console console) {
    Workers workers = jobs.workers();
    Sweep sweep = vary.sweep();
    Source source = ScenarioOptions.source(file, console);
    // Every variant is read first, to find bad input before any long work, and again when it runs.
    int plans = 0;
    String name = "";
    for (int index = 0; index < sweep.size(); index++) {
      Prepared variant = prepare(source, sweep, index, console);
      plans += variant.replay().plans();
      name = variant.job().scenario();
    }
    Path folder = out == null ? ResultFolder.byDefault(name + "-replay") : out;
    Staging.requireWritable(folder);
    List<Optional<ReplayOutput.Variant>> variants;
    try (Progress progress = console.progress(plans)) {
      variants =
          workers.map(
              IntStream.range(0, sweep.size()).boxed().toList(),
              index ->
                  replay(prepare(source, sweep, index, console), sweep, folder, console, progress));
    }
    if (variants.contains(Optional.empty())) {
      return console.fail(Exit.FAILED, json.wanted, List.of());
    }
    ReplayOutput output =
        new ReplayOutput(
            folder, sweep.paths(), variants.stream().flatMap(Optional::stream).toList());
    output.saveSummary();
    console.finish(Exit.DONE, json.wanted, output, output::printOn);
    console.saved(folder, output.page());
    return Exit.DONE;
  }

  /** Empty if a case failed its audit; then nothing is written. */
  private Optional<ReplayOutput.Variant> replay(
      Prepared variant, Sweep sweep, Path folder, Console console, Progress progress) {
    Workers forCases = jobs.workers().sharedBy(sweep.size());
    ReplayResult result = variant.replay().run(forCases, progress::advance);
    if (result.total().hasFault()) {
      progress.interject(page -> console.error(SolveCommand.faults(result.total())));
      return Optional.empty();
    }
    return Optional.of(ReplayOutput.save(folder, variant.job(), variant.settings(), result));
  }

  private Prepared prepare(Source source, Sweep sweep, int index, Console console) {
    Sweep.Variant variant = sweep.variant(index);
    List<Setting> settings = new ArrayList<>(set);
    settings.addAll(period.settings());
    settings.addAll(variant.settings());
    Reading reading = reader.read(source, Setting.overrides(settings));
    console.warn(reading.warnings());
    console.warn(Pitfalls.of(reading));
    Scenario scenario = reading.scenario();
    return new Prepared(
        new Job(index, scenario.name(), variant.settings(), variant.folder()),
        settings,
        new Replay(
            scenario,
            solver.with(settings),
            rolling.on(scenario.time(), forecast(scenario, settings))));
  }

  private Forecast forecast(Scenario history, List<Setting> settings) {
    return switch (forecast.toLowerCase(Locale.ROOT)) {
      case "persistence" -> Forecast.PERSISTENCE;
      case "average" -> Forecast.AVERAGE;
      case "perfect" -> Forecast.PERFECT;
      default -> Forecast.from(forecastFile(history, settings));
    };
  }

  private Scenario forecastFile(Scenario history, List<Setting> settings) {
    if (!Files.exists(Path.of(forecast))) {
      throw new Misuse(
          "--forecast needs persistence, average, perfect or a file, but there is no " + forecast);
    }
    Scenario expected =
        reader.read(Source.file(Path.of(forecast)), Setting.overrides(settings)).scenario();
    if (!expected.time().equals(history.time())) {
      throw new InputException(
          Origin.of(forecast, 0),
          "a forecast needs the date, zone, step and horizon of its scenario; name that as its `house`");
    }
    return expected;
  }
}
