package hems.cli.option;

import hems.study.batch.Axis;
import hems.study.batch.Sweep;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The option that makes variants of a scenario. */
public final class VaryOption {
  @Option(
      names = "--vary",
      paramLabel = "PATH=A,B,C",
      description =
          "Run each value, or each of a range such as 5kWh..15kWh:1kWh. Repeat it for every combination.")
  private List<Axis> axes = new ArrayList<>();

  public Sweep sweep() {
    try {
      return new Sweep(axes);
    } catch (IllegalArgumentException e) {
      throw new Misuse("--vary: " + e.getMessage());
    }
  }
}
