package hems.cli;

import static hems.cli.Fixtures.HOME;
import static hems.cli.Fixtures.column;
import static hems.cli.Fixtures.write;
import static hems.cli.Ran.hems;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What sweeps write, and what becomes of it when another command uses the same folder. */
class SweepResultsTest {
  private static final String SWEEP = "--vary=devices.base.power=500W,2kW";

  @TempDir private Path folder;

  @Test
  void aVariedQuantityGetsAPlainNumberInOneUnit() throws IOException {
    run("batch", SWEEP, "--vary=step=30min,60min", "--vary=grid.sell=0", "--case=uncontrolled");

    assertThat(column(summary(), "devices.base.power_kw")).containsExactly("0.5", "0.5", "2", "2");
    assertThat(column(summary(), "step_min")).containsExactly("30", "60", "30", "60");
    assertThat(Files.readAllLines(summary()).get(0))
        .contains(
            ",message,devices.base.power,step,grid.sell,devices.base.power_kw,step_min,saving");
  }

  /**
   * The peak is 3 kW at any price. The bills are 1.10 and 1.50, and the demand charge adds 0.30 to
   * both.
   */
  @Test
  void aPriceOnThePeakIsLeftOutOfTheBill() throws IOException {
    Ran ran =
        run(
            "batch",
            "--vary=grid.peak_price=0,0.5",
            "--set=grid.demand_charge={price: 0.1}",
            "--set=timezone=UTC",
            "--date=2025-01-01",
            "--case=full-control");

    assertThat(column(summary(), "cost")).containsExactly("1.400000", "2.900000");
    assertThat(column(summary(), "bill")).containsExactly("1.4", "1.4");
    assertThat(column(summary(), "bill_saving_pct")).containsOnly("22.222222");
    assertThat(ran.out()).contains("without peak_price", "22.2%").doesNotContain("2.9000");
  }

  /** The same house, planned alone. */
  @Test
  void oneRunShowsItsBillWithoutThePriceOnThePeak() throws IOException {
    Ran ran =
        run(
            "solve",
            "--set=grid.peak_price=0.5",
            "--set=grid.demand_charge={price: 0.1}",
            "--set=timezone=UTC",
            "--date=2025-01-01",
            "--case=full-control");

    assertThat(column(summary(), "cost")).containsExactly("2.900000");
    assertThat(ran.out())
        .contains(
            "saves 0.40 (22.2%)", "1.4000: import 1.1000, demand 0.3000", "leave out peak_price")
        .doesNotContain("2.9000");
    assertThat(Files.readString(folder.resolve("out/report.html")))
        .contains("pays 1.40", "leave out peak_price");
  }

  @Test
  void aChoicesResultsCanBeChecked() throws IOException {
    Path dear = write(folder.resolve("dear.yaml"), "grid: {buy: 1}\n");
    run("batch", "--choice=tariff=" + dear);

    assertThat(column(summary(), "cost")).containsOnly("6.000000");
    assertThat(
            hems("check", folder.resolve("home.yaml"), folder.resolve("out/home/tariff=dear"))
                .exits(0)
                .out())
        .contains("6.0000");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      batch         | solve         | earlier-batch/summary.csv
      solve         | batch         | earlier-plan/summary.csv
      replay        | solve         | earlier-replay/days.csv
      solve         | replay        | earlier-plan/schedule-full-control.csv
      replay SWEEP  | batch         | earlier-replay-sweep/summary.csv
      batch         | replay SWEEP  | earlier-batch/index.html
      compare SWEEP | solve         | earlier-comparison/report.html
      solve         | compare SWEEP | earlier-plan/report.html
      solve         | simulate --days=2 --samples=2 --foresight-days=0 | earlier-plan/report.html
      """)
  void anotherKindOfResultIsKeptWithAWarningOnce(String first, String second, Path copy)
      throws IOException {
    assertThat(run(first.replace("SWEEP", SWEEP).split(" ")).err())
        .doesNotContain("a copy is kept");
    String before = Files.readString(folder.resolve("out").resolve(copy.getFileName()));
    String[] command = second.replace("SWEEP", SWEEP).split(" ");

    assertThat(run(command).err())
        .contains("a copy is kept in " + folder.resolve("out").resolve(copy.getName(0)));
    assertThat(run(command).err()).doesNotContain("a copy is kept");
    assertThat(folder.resolve("out").resolve(copy)).hasContent(before);
  }

  @Test
  void aResultIsStillKeptAfterACommandThatLeftItAlone() throws IOException {
    run("batch");
    assertThat(run("simulate", "--days=2", "--samples=2", "--foresight-days=0").err())
        .doesNotContain("a copy is kept");
    assertThat(run("solve").err()).contains("earlier-batch", "earlier-simulation");
  }

  private Path summary() {
    return folder.resolve("out/summary.csv");
  }

  private Ran run(String... words) throws IOException {
    Path home = write(folder.resolve("home.yaml"), HOME);
    return hems(Stream.concat(Stream.of(words), Stream.of(home, "--out", folder.resolve("out")))
            .toArray())
        .exits(0);
  }
}
