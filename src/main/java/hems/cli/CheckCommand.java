package hems.cli;

import hems.cli.console.Console;
import hems.cli.console.Exit;
import hems.cli.option.ScenarioOptions;
import hems.input.ScenarioReader;
import hems.input.reading.Reading;
import hems.output.CheckOutput;
import hems.scenario.Scenario;
import hems.study.Setting;
import hems.study.saved.SavedResults;
import hems.study.state.Continuation;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "check",
    description = "Audit saved or edited schedules against their scenario, and recompute the bill.",
    footer = {
      "  hems check home.yaml results/home",
      "  hems check home.yaml results/home/schedule-full-control.xlsx"
    })
final class CheckCommand implements Action.WithJson {
  @Parameters(index = "0", paramLabel = "FILE", description = ScenarioOptions.FILE_DESCRIPTION)
  private Path file;

  @Parameters(
      index = "1",
      paramLabel = "DIR",
      description = "A folder of results, or one schedule.")
  private Path results;

  @Option(
      names = "--no-saved-settings",
      description = "Do not apply the --set and --date with which the results were made.")
  private boolean ignoreSaved;

  @Mixin private ScenarioOptions scenarioOptions;

  @Override
  public Exit run(Console console) {
    SavedResults saved = new SavedResults(results);
    List<Setting> settings = new ArrayList<>(ignoreSaved ? List.of() : saved.settings());
    settings.forEach(each -> console.messages().line("The results were made with " + each));
    settings.addAll(scenarioOptions.settings());
    Reading reading =
        Continuation.ofResult(
            Files.isDirectory(results) ? results : results.resolveSibling(""),
            new ScenarioReader(),
            ScenarioOptions.source(file, console),
            settings);
    console.warn(reading.warnings());
    Scenario scenario = reading.scenario();
    CheckOutput output = new CheckOutput(scenario, saved.check(scenario));
    output.schedules().forEach(each -> console.warn(each.warnings()));
    boolean passed = output.schedules().stream().allMatch(each -> each.verdict().passed());
    return console.finish(passed ? Exit.DONE : Exit.FAILED, output, output::printOn);
  }
}
