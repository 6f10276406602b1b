package hems.cli.option;

import hems.cli.console.Console;
import hems.input.ScenarioReader;
import hems.study.batch.Axis;
import hems.study.batch.Sweep;
import hems.study.summary.SummaryRow;
import hems.text.Lists;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that make variants of a scenario. */
public final class VaryOption {
  @Option(
      names = "--vary",
      paramLabel = "PATH=A,B,C",
      description =
          "Run each value, or each of a range such as 5kWh..15kWh:1kWh. Repeat it for every combination.")
  private List<Axis> axes = new ArrayList<>();

  @Option(
      names = "--choice",
      paramLabel = "AXIS=FILES",
      description =
          "Like --vary, with files that are merged over the scenario, as in tariff=flat.yaml,night.yaml.")
  private List<String> choices = new ArrayList<>();

  @Option(
      names = "--table",
      paramLabel = "FILE",
      description =
          "Run each row of a CSV file or workbook, whose columns are key paths and `name`.")
  private @Nullable Path table;

  /** The choices come first, as they are merged first, and then the table. */
  public Sweep sweep(Console console) {
    List<Axis> chosen = choices.stream().map(VaryOption::choice).toList();
    List<Axis> rows =
        table == null
            ? List.of()
            : List.of(Axis.ofTable(table, warning -> console.warn(List.of(warning))));
    try {
      return new Sweep(Lists.followedBy(Lists.followedBy(chosen, rows), axes));
    } catch (IllegalArgumentException e) {
      throw new Misuse("--vary: " + e.getMessage());
    }
  }

  private static Axis choice(String text) {
    try {
      Axis axis = Axis.ofFiles(text, new ScenarioReader());
      if (Lists.followedBy(SummaryRow.SCENARIO, SummaryRow.header()).contains(axis.name())) {
        throw new IllegalArgumentException(
            "the results have a column " + axis.name() + " already; give the axis another name");
      }
      return axis;
    } catch (IllegalArgumentException e) {
      throw new Misuse("--choice: " + e.getMessage());
    }
  }
}
