package hems.cli;

import static hems.cli.Fixtures.column;
import static hems.cli.Fixtures.rows;
import static hems.cli.Fixtures.write;
import static hems.cli.Ran.hems;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SampledSolveTest {
  @TempDir Path folder;

  private Path out() {
    return folder.resolve("out");
  }

  private Ran solve(String yaml, String options) throws IOException {
    List<Object> args = new ArrayList<>(List.of("solve", write(folder.resolve("home.yaml"), yaml)));
    args.addAll(List.of("--out", out()));
    args.addAll(List.of(options.split(" ")));
    return hems(args.toArray());
  }

  private CSVRecord scheduled(int slot) throws IOException {
    return rows(out().resolve("schedule-full-control.csv")).get(slot);
  }

  private static double number(CSVRecord row, String column) {
    return Double.parseDouble(row.get(column));
  }

  /** With the weight, 0.1 = 0.4 × (0.4 + 0.6 ÷ 10%) × P(L > q). */
  @ParameterizedTest
  @CsvSource({"0, 2.5", "60%, 2.922"})
  void storesWhatArithmeticSays(String weight, double kwh) throws IOException {
    solve(UncertainHouse.YAML, "--samples 3000 --gap 0.01% --risk-weight " + weight).exits(0);
    assertThat(number(scheduled(0), "battery.power_kw")).isCloseTo(kwh, within(0.06));
    assertThat(column(out().resolve("summary.csv"), "status"))
        .containsExactly("simulated", "optimal", "optimal");
  }

  @Test
  void theScheduleAndTheSummaryAreMeans() throws IOException {
    JsonNode json = solve(UncertainHouse.YAML, "--samples 3000 --json").exits(0).json();
    CSVRecord second = scheduled(1);
    assertThat(number(second, "import_kw")).isCloseTo(0.0625, within(0.02));
    assertThat(number(second, "export_kw")).isCloseTo(0.5625, within(0.05));
    assertThat(number(second, "import_kw") - number(second, "export_kw"))
        .isCloseTo(
            number(second, "base.power_kw") + number(second, "battery.power_kw"), within(1e-9));
    double mean =
        rows(out().resolve("samples.csv")).stream()
            .filter(row -> row.get("case").equals("full-control"))
            .mapToDouble(row -> number(row, "cost"))
            .average()
            .orElseThrow();
    assertThat(json.at("/cases/2/cost").asDouble())
        .isCloseTo(mean, within(1e-6))
        .isCloseTo(0.275, within(0.004));
    assertThat(json.at("/sample_costs/2/costs")).hasSize(3000);
  }

  @Test
  void withNoSpreadItWritesTheDeterministicPlan() throws IOException {
    String home = Fixtures.HOME + Fixtures.BATTERY;
    solve(home, "--gap 0").exits(0);
    var certain = Fixtures.contents(out());
    certain.remove("report.html");
    assertThat(solve(home, "--gap 0 --samples 4").exits(0).err())
        .contains("all drawn days are alike");
    assertThat(Fixtures.contents(out())).containsAllEntriesOf(certain).containsKey("samples.csv");
  }

  @Test
  void aBatchGivesTheSameBytesAtAnyNumberOfJobs() throws IOException {
    Path home = write(folder.resolve("home.yaml"), UncertainHouse.YAML);
    for (String run : List.of("1-7", "3-7", "3-8")) {
      String[] jobsAndSeed = run.split("-", -1);
      hems(
              "batch",
              home,
              "--vary=devices.battery.capacity=1kWh,2kWh,4kWh",
              "--samples=20",
              "--jobs",
              jobsAndSeed[0],
              "--seed",
              jobsAndSeed[1],
              "--out",
              folder.resolve(run))
          .exits(0);
    }
    assertThat(folder.resolve("1-7/summary.csv"))
        .hasSameBinaryContentAs(folder.resolve("3-7/summary.csv"));
    assertThat(column(folder.resolve("3-8/summary.csv"), "cost"))
        .doesNotContainAnyElementsOf(column(folder.resolve("3-7/summary.csv"), "cost"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          00:00-04:00 | none                      | 02:00 | 0.300000
          00:00-02:00 | none                      | 00:00 | 0.000000
          00:00-04:00 | [9 kW, 9 kW, 3 kW, 9 kW]  | 03:00 | 0.150000
          """)
  void advisesTheCheapestTimeThatWindowAndLimitAllow(
      String window, String limit, String start, String saving) throws IOException {
    String home =
        """
        step: 1 h
        horizon: 4 h
        grid: {buy: [0.30, 0.30, 0.10, 0.20], import_limit: %s, import_excess_price: 1}
        devices:
          base: {type: load, power: 2 kW}
          iron:
            type: uncontrollable
            modes: {hot: {power: 1.5 kW}}
            uses: [{mode: hot, time: 00:00-01:00, uncertainty: {window: %s}}]
        """;
    solve(home.formatted(limit, window), "--samples 10").exits(0);
    assertThat(rows(out().resolve("uses.csv")))
        .singleElement()
        .extracting(row -> row.get("start"), row -> row.get("saving"))
        .containsExactly(start, saving);
  }

  @Test
  void aHardLimitHoldsInEverySampleOrIsExplained() throws IOException {
    solve(UncertainHouse.YAML, "--samples 200 --set grid.import_limit=[9kW,0.2kW]").exits(0);
    assertThat(number(scheduled(0), "battery.power_kw")).isCloseTo(2.8, within(0.05));
    String tight = "--samples 200 --set grid.import_limit=1.2kW";
    assertThat(solve(UncertainHouse.YAML, tight).exits(3).err())
        .contains("raise grid.import_limit");
    assertThat(solve(UncertainHouse.YAML, tight + " --best-effort").exits(0).out())
        .containsPattern("above the limit of 1.2 kW at worst; in \\d+ of 200 samples");
  }

  /** Paid 0.1 to import, the house would like to curtail all 2 kW and still fill its battery. */
  @Test
  void generationThatAStoreNeedsIsNotCurtailed() throws IOException {
    String home =
        """
        step: 1 h
        horizon: 1 h
        grid: {buy: -0.1}
        devices:
          base: {type: load, power: 3 kW}
          roof: {type: solar, power: 2 kW}
          battery: {type: battery, capacity: 5 kWh, initial_level: 0, charge_power: 1 kW, charge_from: generation, final_value: 0.2}
        """;
    solve(home, "--samples 3").exits(0);
    assertThat(number(scheduled(0), "roof.power_kw")).isCloseTo(-1, within(1e-6));
    assertThat(solve(home, "--samples 20001 --case full-control").exits(2).err())
        .contains("charges from generation alone");
  }

  @Test
  void pastDaysAreDrawnWholeAndTogether() throws IOException {
    StringBuilder file = new StringBuilder("time,load (kW),price (EUR/kWh)\n");
    for (int hour = 0; hour < 48; hour++) {
      file.append("2024-05-0%s %02d:00,".formatted(1 + hour / 24, hour % 24));
      file.append(hour < 24 ? "1,0.1\n" : "3,0.3\n");
    }
    write(folder.resolve("past.csv"), file.toString());
    String home =
        """
        date: 2024-05-03
        timezone: UTC
        grid:
          buy: {file: past.csv, column: price (EUR/kWh), uncertainty: {history: 2024-05-01..2024-05-02}}
        devices:
          base:
            type: load
            power: {file: past.csv, column: load (kW), uncertainty: {history: 2 days}}
        """;
    solve(home, "--case uncontrolled").exits(0);
    assertThat(column(out().resolve("summary.csv"), "cost")).containsExactly("9.600000");
    solve(home, "--case uncontrolled --samples 20").exits(0);
    assertThat(column(out().resolve("samples.csv"), "cost")).containsOnly("2.400000", "21.600000");
  }

  @Test
  void checkRefusesMeansUntilAPlainSolveReplacesThem() throws IOException {
    solve(UncertainHouse.YAML, "--samples 5").exits(0);
    assertThat(hems("check", folder.resolve("home.yaml"), out()).exits(2).err())
        .contains("hold means");
    solve(UncertainHouse.YAML, "--gap 0").exits(0);
    hems("check", folder.resolve("home.yaml"), out()).exits(0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --seed 3 | need --samples
          --samples 0 | 1 or more
          --samples 5 --worst 0 | above 0
          --samples 5 --risk-weight 100% | below 100%
          --samples 2000000000 | --samples 500000 at most
          --samples 20000 --set grid.peak_price=1/kW | a price on the peak
          """)
  void whatCannotBeDoneIsRefused(String options, String message) throws IOException {
    assertThat(solve(UncertainHouse.YAML, options).exits(2).err()).contains(message);
  }
}
