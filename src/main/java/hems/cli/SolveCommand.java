package hems.cli;

import hems.cli.console.Console;
import hems.cli.console.Destination;
import hems.cli.console.Exit;
import hems.cli.console.SearchDisplay;
import hems.cli.option.PlanOptions;
import hems.cli.option.PlanOptions.ModelExport;
import hems.cli.option.PreviousOptions;
import hems.cli.option.ScenarioOptions;
import hems.input.reading.Reading;
import hems.output.files.FileNames;
import hems.output.solve.ResultFolder;
import hems.output.solve.StudyJson;
import hems.output.solve.StudyText;
import hems.output.solve.Timetables;
import hems.output.store.ResultKind;
import hems.study.Setting;
import hems.study.Study;
import hems.study.StudyOptions;
import hems.study.StudyResult;
import hems.study.Workers;
import hems.study.state.Replanning;
import hems.study.summary.SummaryRow;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "solve",
    description = "Plan one scenario, and compare the three cases.",
    footer = {
      "  hems solve home.yaml --date tomorrow",
      "  hems solve home.yaml --set devices.battery.capacity=10kWh --out results/big"
    })
final class SolveCommand implements Action.WithJson {
  @Parameters(paramLabel = "FILE", description = ScenarioOptions.FILE_DESCRIPTION)
  private Path file;

  @Option(names = "--out", paramLabel = "DIR", description = "Default: results/NAME.")
  private @Nullable Path out;

  @Mixin private ScenarioOptions scenarioOptions;
  @Mixin private PlanOptions planOptions;
  @Mixin private PreviousOptions previousOptions;

  @Override
  public Exit run(Console console) {
    SearchDisplay display = new SearchDisplay(console);
    StudyOptions options = planOptions.with(scenarioOptions.settings()).watchedBy(display);
    Optional<ModelExport> export = planOptions.modelExport();
    CompletableFuture<Void> solver = Study.loadSolver(options);
    Optional<Replanning> again = previousOptions.read(file, options, console);
    Reading reading =
        again.map(Replanning::reading).orElseGet(() -> scenarioOptions.read(file, console));
    console.warn(options.warnings(reading));
    Path folder = Destination.prepare(out, reading.scenario().name(), ResultKind.PLAN, console);
    Study study = new Study(reading, options);
    export.ifPresent(model -> model.write(study, model.file()));
    StudyResult result =
        display.during(
            () ->
                again.isPresent()
                    ? again.get().run(Workers.allCores())
                    : study.run(Workers.allCores()),
            reading.scenario().currency());
    solver.join();
    if (result.hasFault()) {
      return console.fail(Exit.FAILED, result.faults());
    }
    Timetables timetables = new Timetables(result, Workers.allCores());
    new ResultFolder(folder)
        .write(
            result,
            timetables,
            Setting.withMinuteOf(
                reading.scenario().time(),
                again.map(Replanning::settings).orElse(options.settings())),
            again.map(Replanning::state));
    Exit exit = Exit.lowest(SummaryRow.of(result).stream().map(Exit::of));
    StudyText text = new StudyText(result);
    console.finish(
        exit, StudyJson.of(result, timetables, folder), page -> text.printOn(page, timetables));
    text.printReasonsOn(console.messages());
    console.saved(folder, FileNames.REPORT);
    return exit;
  }
}
