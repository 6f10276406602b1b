package hems.cli;

import hems.cli.console.Console;
import hems.cli.console.Exit;
import hems.cli.option.Choices;
import hems.input.Starter;
import hems.input.fault.InputException;
import hems.output.files.Staging;
import hems.output.format.Content;
import hems.scenario.origin.Diagnostic;
import hems.scenario.origin.Origin;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "init",
    description = "Write a short house and scenario to start from. Nothing is overwritten.",
    footer = {"  hems init home", "  hems init home --starter car"})
final class InitCommand implements Action {
  @Parameters(paramLabel = "DIR", description = "The folder for the new files.")
  private Path folder;

  @Option(
      names = "--starter",
      paramLabel = "NAME",
      completionCandidates = Labels.class,
      converter = Labels.class,
      description = "One of ${COMPLETION-CANDIDATES}. Default: solar-battery.")
  private Starter starter = Starter.SOLAR_BATTERY;

  @Override
  public Exit run(Console console) {
    Map<String, String> files = new TreeMap<>(starter.files());
    List<Diagnostic> taken = new ArrayList<>();
    for (String name : files.keySet()) {
      if (Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
        Origin file = Origin.of(folder.resolve(name).toString(), 0);
        taken.add(new Diagnostic(file, "exists already; choose another folder"));
      }
    }
    if (!taken.isEmpty()) {
      throw new InputException(taken);
    }
    try (Staging staging = new Staging(folder)) {
      files.forEach((name, text) -> staging.add(name, Content.of(text)));
      staging.commit(List.of());
    }
    files.keySet().forEach(name -> console.results().line("Wrote " + folder.resolve(name)));
    console.results().line("Next: hems solve " + folder.resolve(Starter.SCENARIO_FILE));
    return Exit.DONE;
  }

  static final class Labels extends Choices<Starter> {
    Labels() {
      super(Starter.values(), Starter::label);
    }
  }
}
