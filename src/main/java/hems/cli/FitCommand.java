package hems.cli;

import hems.cli.console.Console;
import hems.cli.console.Exit;
import hems.input.fault.BadText;
import hems.input.fault.InputException;
import hems.input.keys.Amount;
import hems.input.keys.Measure;
import hems.output.FitYaml;
import hems.output.format.Content;
import hems.scenario.origin.Origin;
import hems.study.fit.Fit;
import hems.study.fit.LogQuery;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "fit",
    description =
        "Find a fridge's, tank's or room's parameters from a log, and print them as YAML.",
    footer = {
      "  hems fit fridge.csv --rated-power 90W",
      "  hems fit home.csv --temperature indoor --outdoor outdoor --cop 3.2",
      "  hems fit tank.csv --power column=plug,unit=W"
    })
final class FitCommand implements Action {
  private static final String TEMPERATURE = "--temperature";
  private static final String POWER = "--power";
  private static final String OUTDOOR = "--outdoor";
  private static final String HOT_WATER = "--hot-water";
  private static final String ACTIVITY = "--activity";
  private static final String RATED_POWER = "--rated-power";
  private static final String COP = "--cop";

  @Parameters(paramLabel = "FILE", description = "The log: times, a temperature and a power.")
  private Path file;

  @Option(
      names = TEMPERATURE,
      paramLabel = "COLUMN",
      description = "The device's temperature, if the header does not show it.")
  private String temperature = "";

  @Option(
      names = POWER,
      paramLabel = "COLUMN",
      description = "Its power, or 1 for on and 0 for off.")
  private String power = "";

  @Option(
      names = OUTDOOR,
      paramLabel = "COLUMN",
      description = "The outdoor temperature; this makes the device a room.")
  private Optional<String> outdoor = Optional.empty();

  @Option(
      names = HOT_WATER,
      paramLabel = "COLUMN",
      description = "The flow drawn from a tank; this also fits beta.")
  private Optional<String> hotWater = Optional.empty();

  @Option(
      names = ACTIVITY,
      paramLabel = "COLUMN",
      description = "The house's load, for a fridge; this also fits beta.")
  private Optional<String> activity = Optional.empty();

  @Option(
      names = RATED_POWER,
      paramLabel = "POWER",
      description = "Its full power, such as 90W. Default: from the log.")
  private Optional<String> ratedPower = Optional.empty();

  @Option(
      names = COP,
      paramLabel = "NUMBER",
      description = "The heat that it moves for each kWh. Default: 1.")
  private double cop = 1;

  @Override
  public Exit run(Console console) {
    if (!(cop >= 0.05 && cop <= 50)) {
      throw new InputException(Origin.of(COP, 0), "expected a number from 0.05 to 50");
    }
    if (Stream.of(outdoor, hotWater, activity).filter(Optional::isPresent).count() > 1) {
      throw new InputException(
          Origin.of(hotWater.isPresent() ? HOT_WATER : ACTIVITY, 0),
          "give only one of --outdoor (a room), --hot-water (a tank) and --activity (a fridge)");
    }
    Optional<LogQuery.Use> use =
        hotWater
            .map(column -> new LogQuery.Use(LogQuery.Source.parse(HOT_WATER, column), true))
            .or(
                () ->
                    activity.map(
                        column ->
                            new LogQuery.Use(LogQuery.Source.parse(ACTIVITY, column), false)));
    Fit fit =
        Fit.of(
            new LogQuery(
                file,
                LogQuery.Source.parse(TEMPERATURE, temperature),
                LogQuery.Source.parse(POWER, power),
                outdoor.map(column -> LogQuery.Source.parse(OUTDOOR, column)),
                use,
                ratedPower.stream().mapToDouble(FitCommand::kw).findFirst()));
    console.warn(fit.warnings());
    console.print(Content.of(FitYaml.of(fit, cop)));
    return Exit.DONE;
  }

  private static double kw(String text) {
    String expected = "a power above 0, such as 90W";
    try {
      Amount amount = Amount.parse(text, expected);
      if (amount.number() <= 0 || amount.unit().isEmpty()) {
        throw BadText.expected(expected, text);
      }
      return Measure.POWER.unit(amount.unit()).toBase(amount.number());
    } catch (BadText e) {
      throw new InputException(Origin.of(RATED_POWER, 0), String.valueOf(e.getMessage()));
    }
  }
}
