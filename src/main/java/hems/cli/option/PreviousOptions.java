package hems.cli.option;

import hems.cli.console.Console;
import hems.input.ScenarioReader;
import hems.input.fault.BadText;
import hems.input.keys.Amount;
import hems.input.unit.Money;
import hems.scenario.origin.Diagnostic;
import hems.study.StudyOptions;
import hems.study.state.Replanning;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that make a plan go on from an earlier one. */
public final class PreviousOptions {
  @Option(
      names = "--previous",
      paramLabel = "DIR",
      description =
          "An earlier result of this house, from which the state at the plan's start is taken.")
  private @Nullable Path previous;

  @Option(
      names = "--min-gain",
      paramLabel = "MONEY",
      description = "Keep its decisions unless changing them gains this much. Default: 0.02.")
  private @Nullable String minGain;

  /** Reads the scenario, if there is an earlier result to go on from. */
  public Optional<Replanning> read(Path file, StudyOptions options, Console console) {
    if (previous == null) {
      if (minGain != null) {
        throw new Misuse("--min-gain needs --previous, whose decisions it keeps");
      }
      return Optional.empty();
    }

    Replanning again =
        new Replanning(
            new ScenarioReader(),
            ScenarioOptions.source(file, console),
            options,
            previous,
            minGain());
    console.warn(again.reading().warnings());
    if (options.sampling().isPresent()) {
      console.warn(
          List.of(
              Diagnostic.of(
                  "with --samples, the state is taken from --previous, but its decisions are made afresh")));
    }
    return Optional.of(again);
  }

  public double minGain() {
    return minGain == null ? Replanning.USUAL_MIN_GAIN : money(minGain);
  }

  private static double money(String text) {
    String expected = "0 or more money, such as 0.05 or 5 ct";
    try {
      Amount amount = Amount.parse(text.strip(), expected);
      Optional<Money> unit =
          amount.unit().isEmpty() ? Optional.of(Money.ANY) : Money.parse(amount.unit());
      return amount.number()
          / unit.filter(any -> amount.number() >= 0)
              .orElseThrow(() -> BadText.expected(expected, text))
              .perMainUnit();
    } catch (BadText e) {
      throw new Misuse("--min-gain: " + e.getMessage());
    }
  }
}
