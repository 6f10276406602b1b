package hems.cli;

import hems.cli.console.Console;
import hems.cli.console.Exit;
import hems.cli.option.ScenarioOptions;
import hems.input.ScenarioReader;
import hems.input.fault.InputException;
import hems.output.ValidationOutput;
import hems.output.ValidationOutput.Validated;
import hems.output.format.Words;
import hems.scenario.origin.Origin;
import hems.study.batch.ScenarioFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "validate",
    description = "Read and check scenarios, without solving them.",
    footer = {"  hems validate home.yaml --date tomorrow", "  hems validate scenarios"})
final class ValidateCommand implements Action.WithJson {
  @Parameters(
      paramLabel = "PATH",
      arity = "1..*",
      description = "Scenario files, folders to search for them, or - for standard input.")
  private List<Path> paths;

  @Mixin private ScenarioOptions scenarioOptions;

  private final ScenarioReader reader = new ScenarioReader();

  @Override
  public Exit run(Console console) {
    ScenarioFiles files =
        paths.equals(List.of(ScenarioOptions.STANDARD_INPUT))
            ? new ScenarioFiles(paths, List.of())
            : ScenarioFiles.find(paths, reader);
    List<Validated> results = new ArrayList<>();
    for (Path file : files.scenarios()) {
      results.add(validate(file, console, () -> scenario(file, console)));
    }
    for (Path file : files.houses()) {
      results.add(validate(file, console, () -> house(file, console)));
    }
    if (results.isEmpty()) {
      throw new InputException(Origin.of(paths.get(0).toString(), 0), "no scenario or house here");
    }
    Exit exit = results.stream().allMatch(Validated::valid) ? Exit.DONE : Exit.BAD_INPUT;
    ValidationOutput output = new ValidationOutput(results);
    return console.finish(exit, output, output::printOn);
  }

  private static Validated validate(Path file, Console console, Supplier<String> read) {
    try {
      return new Validated(file, true, read.get());
    } catch (InputException e) {
      console.error(e.problems());
      return new Validated(file, false, Words.count(e.problems().size(), "error"));
    }
  }

  private String scenario(Path file, Console console) {
    return Words.outline(
        ScenarioOptions.read(reader, file, scenarioOptions.settings(), console).scenario());
  }

  private String house(Path file, Console console) {
    console.warn(reader.checkHouse(file));
    return "a house for scenarios to build on";
  }
}
