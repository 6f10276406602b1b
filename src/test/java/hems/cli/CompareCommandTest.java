package hems.cli;

import static hems.cli.Fixtures.column;
import static hems.cli.Fixtures.contents;
import static hems.cli.Fixtures.replace;
import static hems.cli.Fixtures.rows;
import static hems.cli.Fixtures.write;
import static hems.cli.Ran.hems;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompareCommandTest {
  /**
   * A day costs 18 × 0.30 + 6 × 0.10 = 6.00, or 2190 a year. Each kWh of battery, up to 18, moves a
   * kWh a day from 0.30 to 0.10, and so saves 73 a year.
   */
  static final String HOME =
      """
      currency: EUR
      timezone: UTC
      step: 1 h
      grid:
        buy: {00:00-06:00: 0.10, else: 0.30}
      devices:
        base: {type: load, power: 1 kW}
        battery:
          type: battery
          capacity: 10 kWh
          initial_level: 0%
          charge_power: 5 kW
          purchase: {price: 400/kWh, fixed: 1000, life: 10, upkeep: 30}
      """;

  private static final String SIZES = "--vary=devices.battery.capacity=0,5kWh,10kWh";

  @TempDir private Path folder;
  private Path home;
  private Path out;

  @BeforeEach
  void writeHome() throws IOException {
    home = write(folder.resolve("home.yaml"), HOME);
    out = folder.resolve("out");
  }

  /** Tables of annuities give 7.721735 for ten years at 5%. */
  @Test
  void paybackPresentValueAndAnnuityMatchHandArithmetic() throws IOException {
    Ran ran = compare(SIZES, "--interest=5%").exits(0);

    assertThat(column(table(), "variant"))
        .containsExactly("battery 10 kWh", "baseline", "no battery", "battery 5 kWh");
    assertThat(column(table(), "devices.battery.capacity_kwh")).containsExactly("10", "", "0", "5");
    assertThat(column(table(), "payback_years")).containsExactly("7.142857", "", "", "8.955224");
    assertFigures(
        0,
        Map.of(
            "yearly_bill",
            1460.0,
            "purchase_cost",
            5000.0,
            "yearly_saving",
            700.0,
            "net_present_value",
            700 * 7.721735 - 5000,
            "yearly_total",
            1490 + 5000 / 7.721735,
            "battery_cycles",
            365.0));
    assertFigures(
        1, Map.of("yearly_bill", 2190.0, "yearly_total", 2190.0, "net_present_value", 0.0));
    assertFigures(3, Map.of("net_present_value", 335 * 7.721735 - 3000));
    assertThat(ran.out())
        .contains(
            "battery 10 kWh: it costs 5\u00a0000 EUR, saves 700 EUR a year and pays for itself in 7.1 years",
            "planning saves 730 EUR a year");
    assertThat(ran.err())
        .contains("2 days, not a year", "battery 10 kWh is the largest that was tried");
  }

  @Test
  void aWinnerBetweenOtherSizesGetsNoWarning() {
    Ran ran = compare("--vary=devices.battery.capacity=10kWh,18kWh,25kWh").exits(0);
    assertThat(ran.out()).contains("The best choice is battery 18 kWh");
    assertThat(ran.err()).doesNotContain("that was tried");
  }

  /**
   * At one price there is nothing to plan for. The rule empties the battery and the plan refills
   * it, which is no loss: the energy is still there.
   */
  @Test
  void whatPlanningAddsIsLikeForLike() {
    assertThat(
            compare("--set=grid.buy=0.3", "--set=devices.battery.initial_level=100%")
                .exits(0)
                .out())
        .contains("planning gains nothing");
  }

  @Test
  void scalingABatteryThatWasEmptiedGetsAWarning() {
    // 10 kWh at 0.30, for each of a year's 182.5 periods.
    assertThat(
            compare(
                    "--set=grid.buy=0.3",
                    "--set=devices.battery.initial_level=100%",
                    "--case=uncontrolled")
                .exits(0)
                .err())
        .containsPattern("lowers its yearly bill by about 54[78] EUR");
  }

  /** At 10% the annuity of 5000 is 813.73, against a saving of 700. */
  @Test
  void itSaysSoIfNothingPays() {
    assertThat(compare("--interest=10%").exits(0).out())
        .contains(
            "Nothing that was tried pays: the nearest, battery 10 kWh, costs 114 EUR a year more");
  }

  /**
   * The panels give 2 kW for 6 hours, half of which is used. Without interest they cost 100 a year,
   * and the battery 500.
   */
  @Test
  void aLeapYearIsNotScaledAndAShorterLifeIsPaidForThroughout() throws IOException {
    write(
        home,
        HOME
            + "  roof: {type: solar, power: {10:00-16:00: 2 kW, else: 0 kW}, purchase: {price: 2000, life: 20}}\n");
    Ran ran =
        hems(
                "compare",
                home,
                "--from=2024-01-01",
                "--to=2024-12-31",
                "--case=uncontrolled",
                "--interest=0",
                "--vary=devices.battery.capacity=0,2kWh",
                "--set=devices.battery.purchase={price: 5000, life: 10}",
                "--out",
                out)
            .exits(0);

    assertThat(ran.err()).doesNotContain("not a year");
    assertFigures(
        0,
        Map.of(
            "yearly_bill",
            366 * 4.2,
            "self_sufficiency_pct",
            25.0,
            "self_consumption_pct",
            50.0,
            "net_present_value",
            20 * 366 * 1.8 - 2000));
    assertFigures(
        1,
        Map.of(
            "yearly_total",
            366 * 3.6 + 600,
            "net_present_value",
            20 * 366 * 2.4 - 2000 - 2 * 5000));
  }

  @Test
  void choicesAreMergedOverTheScenarioButNotOverTheBaseline() throws IOException {
    Path same = write(folder.resolve("same.yaml"), "");
    write(
        folder.resolve("tariffs/price.csv"),
        "time,price\n2025-01-31 00:00,0.15\n2025-02-01 00:00,0.15\n");
    Path flat =
        write(
            folder.resolve("tariffs/flat.yaml"),
            "name: one price\nhouse: ../home.yaml\ngrid: {buy: {file: price.csv, unit: EUR/kWh}}\n");
    Path none = write(folder.resolve("none.yaml"), "devices: {battery: null}\n");

    JsonNode variants =
        compare("--choice=kit=" + none, "--choice=tariff=" + same + "," + flat, "--json")
            .exits(0)
            .json()
            .get("variants");

    assertThat(variants.findValuesAsText("variant"))
        .containsExactly("none, one price", "baseline", "none, same");
    assertThat(variants.findValuesAsText("yearly_bill")).containsExactly("1314", "2190", "2190");
    assertThat(variants.get(0).findValuesAsText("bill")).containsExactly("3.6", "3.6");
    assertThat(column(table(), "tariff")).containsExactly("one price", "", "same");
  }

  @Test
  void mergedShardsEqualTheWhole() throws IOException {
    compare(SIZES, "--interest=5%").exits(0);
    Map<String, String> whole = contents(out);
    for (int part = 1; part <= 2; part++) {
      out = folder.resolve("shard" + part);
      compare(SIZES, "--interest=5%", "--shard=" + part + "/2").exits(0);
    }
    Object[] merge = {"merge", folder.resolve("shard1"), out, "--out", folder.resolve("merged")};

    hems(merge).exits(0);
    assertThat(contents(folder.resolve("merged"))).isEqualTo(whole);

    compare(SIZES, "--shard=2/2").exits(0);
    assertThat(hems(merge).exits(2).err()).contains("another --interest");
    compare(SIZES, "--interest=5%", "--shard=2/2", "--replan=12h").exits(0);
    assertThat(hems(merge).exits(2).err()).contains("other options");
  }

  @Test
  void resumingSkipsOnlyWhatNoOptionOrFileHasChanged() throws IOException {
    Path forecast =
        write(
            folder.resolve("expected.yaml"), "house: home.yaml\ndevices: {base: {power: 2 kW}}\n");
    String option = "--forecast=" + forecast;
    compare(option).exits(0);
    Map<String, String> first = contents(out);

    assertThat(compare(option, "--resume").exits(0).err()).contains("2 runs unchanged");
    assertThat(contents(out)).isEqualTo(first);
    assertThat(compare(option, "--resume", "--interest=0").exits(0).err())
        .contains("2 runs unchanged");
    assertFigures(0, Map.of("purchase_cost", 5000.0, "net_present_value", 2000.0));

    replace(forecast, "2 kW", "3 kW");
    assertThat(compare(option, "--resume").exits(0).err()).doesNotContain("unchanged");
    assertThat(compare(option, "--resume", "--look-ahead=30h").exits(0).err())
        .doesNotContain("unchanged");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      --set=devices.battery.purchase=null      | nothing to compare
      --choice=tariff=nowhere.yaml             | there is no file nowhere.yaml
      --choice=flat.yaml                       | expected AXIS=FILE,FILE
      --choice=cost=pom.xml                    | another name
      --interest=3                             | --interest
      --vary=devices.battery.capacity=5kWh,9kW | devices.battery.capacity
      """)
  void badInputIsNamedBeforeAnyWork(String option, String message) {
    assertThat(compare(option).exits(2).err()).contains(message);
    assertThat(out).doesNotExist();
  }

  private void assertFigures(int row, Map<String, Double> expected) throws IOException {
    CSVRecord found = rows(table()).get(row);
    expected.forEach(
        (name, value) ->
            assertThat(Double.parseDouble(found.get(name)))
                .as(name)
                .isCloseTo(value, within(0.001)));
  }

  private Path table() {
    return out.resolve("comparison.csv");
  }

  private Ran compare(Object... more) {
    Stream<Object> first =
        Stream.of(
            "compare",
            home,
            "--from=2025-01-31",
            "--to=2025-02-01",
            "--prices-at=start",
            "--out",
            out);
    return hems(Stream.concat(first, Stream.of(more)).toArray());
  }
}
