package hems.cli;

import static hems.cli.Fixtures.HOME;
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
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Home A is {@link Fixtures#HOME}. B has half its load, and washes from 01:00 until 03:00. Alone,
 * both wash at 02:00.
 */
class StreetTest {
  private static final Path SHIPPED = Path.of("scenarios/street");

  @TempDir Path folder;
  private Path home;
  private Path table;
  private Path out;

  @BeforeEach
  void writeStreet() throws IOException {
    home = write(folder.resolve("home.yaml"), HOME);
    table =
        write(
            folder.resolve("homes.csv"),
            "name,devices.base.power,devices.washer.runs.0.window\nA,,\nB,0.5 kW,01:00-03:00\n");
    out = folder.resolve("out");
  }

  @Test
  void theFeederCarriesTheSumOfEachCase() throws IOException {
    assertThat(batch("--feeder").exits(0).out())
        .contains("peaks at 5.5 kW at 02:00, against 3.5 kW uncontrolled");

    assertThat(out.resolve("feeder.csv"))
        .hasContent(
            """
        time,uncontrolled.net_kw,resource-only.net_kw,full-control.net_kw
        00:00,3.5,3.5,1.5
        01:00,3.5,3.5,1.5
        02:00,1.5,1.5,5.5
        03:00,1.5,1.5,1.5
        """);
    // The loads cost 1.35, and the washers 1.20 or 0.40. The homes' own peaks are 3 and 2.5 kW.
    assertThat(out.resolve("feeder-summary.csv"))
        .hasContent(
            """
        case,homes,cost,peak_import_kw,peak_export_kw,coincidence,limit_excess_kwh,gap_pct
        uncontrolled,2,2.55,3.5,0,0.636364,0,
        resource-only,2,2.55,3.5,0,0.636364,0,0
        full-control,2,1.75,5.5,0,1,0,0
        """);
  }

  @ParameterizedTest
  @CsvSource({"4kW", "'{02:00-03:00: 4 kW, else: unlimited}'"})
  void theHomeThatLosesLeastGivesWay(String limit) throws IOException {
    assertThat(batch("--feeder-limit", limit).exits(0).out())
        .contains("75.0% of the full-control saving remains");

    // A's washer moves to 03:00 for 0.10 a kWh more, where B's would pay 0.20 more.
    assertThat(column(out.resolve("feeder.csv"), "coordinated.net_kw"))
        .containsExactly("1.5", "1.5", "3.5", "3.5");
    assertThat(column(out.resolve("feeder.csv"), "feeder_price"))
        .containsExactly("0", "0", "0.1", "0");
    assertThat(column(out.resolve("feeder-homes.csv"), "extra_cost")).containsExactly("0.2", "0");
    assertThat(column(out.resolve("feeder-summary.csv"), "limit_excess_kwh"))
        .containsExactly("0", "0", "1.5", "0");
    assertThat(hems("check", home, out.resolve("home/name=A")).exits(0).out())
        .contains("schedule-coordinated.csv: passes the audit");
  }

  @Test
  void exportIsLimitedTooAtANegativePrice() throws IOException {
    write(
        home,
        HOME.replace("grid:", "grid:\n  sell: 0.05")
            + "  roof: {type: solar, power: {01:00-02:00: 8 kW, else: 0 kW}}\n");

    batch("--feeder-limit", "6kW").exits(0);

    // Of 16 kW, the homes use 5.5 and export 6. The other 4.5 would have earned 0.05 a kWh.
    assertThat(column(out.resolve("feeder.csv"), "coordinated.net_kw"))
        .containsExactly("1.5", "-6", "1.5", "1.5");
    assertThat(column(out.resolve("feeder.csv"), "feeder_price"))
        .containsExactly("0", "-0.05", "0", "0");
    assertThat(number(lastCase(), "cost")).isCloseTo(1.5 * 0.60 - 6 * 0.05, within(1e-6));
  }

  @Test
  void aLimitThatCannotBeKeptSaysWhenAndWhatWouldWork() throws IOException {
    assertThat(batch("--feeder-limit", "3kW").exits(3).out())
        .contains(
            "The limit cannot be kept",
            "02:00-04:00: the import is up to 0.5 kW over it",
            "The least limit that works is 3.5 kW.");
    assertThat(lastCase().get("limit_excess_kwh")).isEqualTo("1");

    JsonNode feeder =
        batch("--feeder-limit", "3kW", "--best-effort", "--json").exits(0).json().get("feeder");
    assertThat(feeder.get("limit_kept").asBoolean()).isFalse();
    batch("--feeder-limit", feeder.get("least_limit_kw") + "kW").exits(0);
  }

  @Test
  void aSlotThatHasBegunCountsByWhatIsLeft() throws IOException {
    write(
        home,
        "date: 2025-03-12\ntimezone: UTC\nstart: now\nstep: 1 h\nhorizon: 2 h\ngrid: {buy: 0.3}\ndevices: {base: {type: load, power: 1 kW}}\n");
    write(table, "name\nA\nB\n");

    batch("--now", "2025-03-12T10:30", "--feeder-limit", "1kW").exits(3);

    assertThat(lastCase().get("limit_excess_kwh")).isEqualTo("1.5");
  }

  @Test
  void aBadRowIsNamedAndLeftOutOfTheSum() throws IOException {
    replace(table, "0.5 kW", "0.5 kWh");

    Ran ran = batch("--feeder-limit", "4kW").exits(2);

    assertThat(ran.err()).contains("homes.csv:3: devices.base.power: expected a power");
    assertThat(ran.out()).contains("coordinated leaves out 1 home without a plan");
    assertThat(column(out.resolve("feeder-summary.csv"), "homes")).containsOnly("1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      --feeder           | --vary=step=1h,30min     | need the same slots, but home (name=A, step=1h)
      --feeder           | --vary=currency=EUR,GBP  | need one currency
      --feeder-limit=4   | --summary-only           | --feeder-limit: 4 needs its unit
      --feeder-limit=4kW | --shard=1/2              | takes no --shard
      --feeder-limit=4kW | --samples=5              | takes no --samples
      """)
  void refusesBeforeItPlans(String one, String other, String message) {
    assertThat(batch(one, other).exits(2).err()).contains(message);
    assertThat(out).doesNotExist();
  }

  @Test
  void removesItsOwnOldTablesButNotAUsersFile() throws IOException {
    batch("--feeder-limit", "4kW").exits(0);
    batch().exits(0);
    assertThat(contents(out).keySet()).noneMatch(name -> name.matches("feeder.*|.*coordinated.*"));

    Path own = write(out.resolve("feeder.csv"), "time,limit\n");
    assertThat(batch("--feeder").exits(2).err()).contains("hems did not write it");
    assertThat(own).hasContent("time,limit\n");
  }

  @ParameterizedTest
  @CsvSource({"--summary-only", "--jobs=1"})
  void mergedShardsEqualTheWholeStreet(String option) throws IOException {
    batch("--feeder", option).exits(0);
    Map<String, String> whole = contents(out);
    for (int shard = 1; shard <= 2; shard++) {
      out = folder.resolve("shard" + shard);
      batch("--feeder", option, "--shard", shard + "/2").exits(0);
    }

    hems("merge", folder.resolve("shard1"), out, "--out", folder.resolve("merged")).exits(0);

    assertThat(contents(folder.resolve("merged"))).isEqualTo(whole).containsKey("feeder.csv");
  }

  @Test
  void aChangedRowAloneIsPlannedAgain() throws IOException {
    batch("--summary-only").exits(0);
    assertThat(batch("--feeder", "--summary-only", "--resume").exits(0).err())
        .doesNotContain("skipped");
    replace(table, "0.5 kW", "2 kW");

    assertThat(batch("--feeder", "--summary-only", "--resume").exits(0).err())
        .contains("(name=A) is unchanged")
        .doesNotContain("(name=B) is unchanged");
    assertThat(column(out.resolve("feeder.csv"), "full-control.net_kw"))
        .containsExactly("3", "3", "7", "3");
  }

  @Test
  void aCoordinatedStreetIsResumedWholeOrNotAtAll() throws IOException {
    batch("--feeder-limit", "4kW").exits(0);
    Map<String, String> first = contents(out);

    assertThat(batch("--feeder-limit", "4kW", "--resume").exits(0).err())
        .contains("2 runs unchanged");
    assertThat(contents(out)).isEqualTo(first);

    replace(table, "01:00-03:00", "00:00-02:00");
    assertThat(batch("--feeder-limit", "4kW", "--resume").exits(0).err()).doesNotContain("skipped");
    assertThat(column(out.resolve("feeder-homes.csv"), "extra_cost")).containsExactly("0", "0");
    batch("--feeder-limit", "3kW", "--resume").exits(3);
  }

  @Test
  void theShippedStreetKeepsItsUncontrolledPeak() throws IOException {
    home = SHIPPED.resolve("street.yaml");
    table = SHIPPED.resolve("homes.csv");

    String text =
        batch("--feeder-limit", "146kW", "--summary-only", "--case", "uncontrolled").exits(0).out();

    CSVRecord usual = rows(out.resolve("feeder-summary.csv")).get(0);
    assertThat(number(lastCase(), "homes")).isEqualTo(50);
    assertThat(number(lastCase(), "peak_import_kw"))
        .isLessThanOrEqualTo(146)
        .isLessThan(number(usual, "peak_import_kw"));
    assertThat(number(lastCase(), "gap_pct")).isLessThan(1);
    assertThat(text).containsPattern("so 97\\.\\d% of the full-control saving remains");
  }

  /** Too many homes for the joint model, so that prices and turns decide. */
  @Test
  void theFilesDoNotDependOnTheJobs() throws IOException {
    home = SHIPPED.resolve("street.yaml");
    Files.write(table, Files.readAllLines(SHIPPED.resolve("homes.csv")).subList(0, 13));
    batch("--feeder-limit", "30kW", "--case", "full-control", "--jobs", "1").exits(0);
    Map<String, String> byOne = contents(out);

    batch("--feeder-limit", "30kW", "--case", "full-control", "--jobs", "3").exits(0);

    assertThat(contents(out)).isEqualTo(byOne);
  }

  private Ran batch(String... options) {
    return hems(
        Stream.concat(Stream.of("batch", home, "--table", table, "--out", out), Stream.of(options))
            .toArray());
  }

  private CSVRecord lastCase() throws IOException {
    List<CSVRecord> cases = rows(out.resolve("feeder-summary.csv"));
    return cases.get(cases.size() - 1);
  }

  private static double number(CSVRecord row, String column) {
    return Double.parseDouble(row.get(column));
  }
}
