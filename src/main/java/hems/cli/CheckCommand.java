package hems.cli;

import hems.cli.console.Console;
import hems.cli.console.Exit;
import hems.cli.option.ScenarioOptions;
import hems.input.ScenarioReader;
import hems.input.Source;
import hems.input.fault.InputException;
import hems.input.reading.Reading;
import hems.output.CheckOutput;
import hems.scenario.Scenario;
import hems.scenario.time.TimeGrid;
import hems.study.Setting;
import hems.study.saved.SavedResults;
import hems.study.state.Continuation;
import hems.text.Lists;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
    Source source = ScenarioOptions.source(file, console);
    Reading reading = read(source, settings);
    console.warn(reading.warnings());
    CheckOutput found = new CheckOutput(reading.scenario(), saved.check(reading.scenario()));
    CheckOutput output =
        holds(found)
            ? found
            : inWholeSlots(source, settings, saved, reading.scenario().time()).orElse(found);
    output.schedules().forEach(each -> console.warn(each.warnings()));
    boolean passed = output.schedules().stream().allMatch(each -> each.verdict().passed());
    return console.finish(passed ? Exit.DONE : Exit.FAILED, output, output::printOn);
  }

  private Reading read(Source source, List<Setting> settings) {
    Path folder = Files.isDirectory(results) ? results : results.resolveSibling("");
    return Continuation.ofResult(folder, new ScenarioReader(), source, settings);
  }

  /** Earlier releases counted a first slot in full although it had begun. Their bills show it. */
  private Optional<CheckOutput> inWholeSlots(
      Source source, List<Setting> settings, SavedResults saved, TimeGrid time) {
    if (!time.hasBegun()) {
      return Optional.empty();
    }
    try {
      Scenario whole =
          read(source, Lists.followedBy(settings, List.of(Setting.now(time.stamp(0))))).scenario();
      return Optional.of(new CheckOutput(whole, saved.check(whole))).filter(CheckCommand::holds);
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  private static boolean holds(CheckOutput output) {
    return output.schedules().stream()
        .allMatch(each -> each.verdict().passed() && !each.differsFromSummary());
  }
}
