package hems.cli;

import hems.cli.console.Console;
import hems.cli.console.Exit;
import hems.cli.option.ScenarioOptions;
import hems.input.fault.InputException;
import hems.input.reading.NamedSeries;
import hems.input.reading.Reading;
import hems.output.solve.SlotTable;
import hems.scenario.origin.Origin;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "series",
    description = "Print a scenario's series as CSV, as they were read and resampled.",
    footer = {"  hems series home.yaml", "  hems series home.yaml grid.buy --date tomorrow"})
final class SeriesCommand implements Action {
  @Parameters(index = "0", paramLabel = "FILE", description = ScenarioOptions.FILE_DESCRIPTION)
  private Path file;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "PATH",
      description = "Only the series at or under this key, such as grid.buy or devices.roof.")
  private String key = "";

  @Mixin private ScenarioOptions scenarioOptions;

  @Override
  public Exit run(Console console) {
    Reading reading = scenarioOptions.read(file, console);
    List<NamedSeries> chosen = reading.series().stream().filter(this::isChosen).toList();
    if (chosen.isEmpty()) {
      List<String> known = reading.series().stream().map(NamedSeries::path).toList();
      throw new InputException(
          Origin.of(file.toString(), 0),
          "there is no series at " + key + "; expected one of " + String.join(", ", known));
    }
    SlotTable table = new SlotTable(reading.scenario().time());
    for (NamedSeries series : chosen) {
      console.messages().line(series.path() + " (" + series.unit() + "): " + series.understood());
      table.add(series.path(), series.values());
    }
    console.print(table.csv());
    return Exit.DONE;
  }

  private boolean isChosen(NamedSeries series) {
    return key.isEmpty() || (series.path() + ".").startsWith(key + ".");
  }
}
