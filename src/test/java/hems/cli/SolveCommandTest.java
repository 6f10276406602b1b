package hems.cli;

import static hems.cli.Fixtures.BATTERY;
import static hems.cli.Fixtures.HOME;
import static hems.cli.Fixtures.column;
import static hems.cli.Fixtures.contents;
import static hems.cli.Fixtures.replace;
import static hems.cli.Fixtures.rows;
import static hems.cli.Fixtures.write;
import static hems.cli.Ran.hems;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import hems.cli.console.Console;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolveCommandTest {
  @TempDir Path folder;
  private Path home;
  private Path out;

  @BeforeEach
  void writeHome() throws IOException {
    home = write(folder.resolve("home.yaml"), HOME);
    out = folder.resolve("out");
  }

  @Test
  void comparesTheCasesAndSaysWhatToDo() throws IOException {
    Ran ran = hems("solve", home, "--out", out).exits(0);

    assertThat(ran.out())
        .containsPattern("full-control +optimal +1.1000 +26.7%")
        .containsSubsequence(
            "saves 0.40 (26.7%)", "day 1  02:00-03:00  washer  start (quick)", "simulated")
        .doesNotContain("\033", "in store");
    assertThat(Files.readAllLines(out.resolve("timetable.csv")))
        .startsWith("case,from,to,device,action,power_kw,level_pct,temperature_c")
        .endsWith("full-control,day 1 02:00,day 1 03:00,washer,start,,,");
    assertThat(Files.readAllLines(out.resolve("summary.csv")).get(0))
        .startsWith(
            "scenario,case,status,cost,saving_pct,adjusted_cost,load_kwh,import_kwh,export_kwh,"
                + "peak_import_kw,peak_load_kw,peak_to_average,limit_excess_kwh,stored_change_kwh,"
                + "gap_pct,import_cost,");
    assertThat(column(out.resolve("summary.csv"), "cost"))
        .containsExactly("1.500000", "1.500000", "1.100000");
    assertThat(Files.readAllLines(out.resolve("runs.csv")))
        .startsWith("case,device,mode,start,finish,pauses,paused_min,delay_min,energy_kwh")
        .endsWith("full-control,washer,quick,02:00,03:00,0,0,120,2.000000");
    assertThat(Files.readAllLines(out.resolve("schedule-full-control.csv")))
        .startsWith(
            "time,buy_price,sell_price,load_kw,import_kw,export_kw,base.power_kw,washer.power_kw,washer.mode")
        .contains("02:00,0.10000000,0.00000000,3.000000,3.000000,0.000000,1.000000,2.000000,quick");
  }

  @Test
  void rowsAddUpToTheLastDigit() throws IOException {
    hems("solve", "scenarios/ordinary-day.yaml", "--out", out).exits(0);
    for (CSVRecord row : rows(out.resolve("schedule-full-control.csv"))) {
      BigDecimal devices =
          row.toMap().entrySet().stream()
              .filter(cell -> cell.getKey().endsWith(".power_kw"))
              .map(cell -> new BigDecimal(cell.getValue()))
              .reduce(BigDecimal.ZERO, BigDecimal::add);
      assertThat(
              new BigDecimal(row.get("import_kw")).subtract(new BigDecimal(row.get("export_kw"))))
          .isEqualByComparingTo(devices);
    }
  }

  @Test
  void saysWhenASavingIsStoredEnergy() throws IOException {
    write(home, HOME + BATTERY);
    assertThat(hems("solve", home, "--out", out).exits(0).out())
        .containsSubsequence("saves 0.55 (36.7%)", "bill is 1.00 lower, but", "worth 0.45 less");
    assertThat(hems("solve", home, "--out", out, "--json").json().at("/cases/2/advice").toString())
        .contains("battery: discharge 2 kWh, 00:00-02:00");
  }

  @Test
  void saysWhenStoredEnergyHidesASaving() {
    assertThat(hems("solve", "scenarios/ordinary-day.yaml", "--out", out).exits(0).out())
        .contains("plan saves 0.37.", "bill is 0.61 higher, but", "worth 0.98 more");
  }

  @Test
  void aDatedTimetableIsInTheJsonToo() throws IOException {
    Ran ran =
        hems("solve", home, "--out", out, "--json", "--date=2025-05-12", "--set=timezone=UTC");

    assertThat(ran.exits(0).json().at("/cases/2/timetable").toString().replace('"', '\''))
        .isEqualTo(
            "[{'from':'2025-05-12T02:00:00+00:00','to':'2025-05-12T03:00:00+00:00','device':'washer',"
                + "'action':'start','power_kw':null,'level_pct':null,'temperature_c':null,'mode':'quick'}]");
  }

  @Test
  void aUsersOwnTimetableStays() throws IOException {
    Path mine =
        write(Files.createDirectories(out).resolve("timetable.csv"), "bus,leaves\n7,08:15\n");

    hems("solve", home, "--out", out).exits(0);
    assertThat(column(out.resolve("hems-timetable.csv"), "device")).contains("washer");

    hems("replay", home, "--out", out).exits(0);
    assertThat(out.resolve("hems-timetable.csv")).doesNotExist();
    assertThat(mine).hasContent("bus,leaves\n7,08:15\n");
  }

  @Test
  void oneCaseStillHasItsSavingAndLeavesNoStaleOnes() throws IOException {
    hems("solve", home, "--out", out, "--set", "grid.sell=0.01").exits(0);
    write(out.resolve("schedule-mine.csv"), "mine");

    hems("solve", home, "--out", out, "--case", "full-control").exits(0);

    assertThat(contents(out))
        .containsOnlyKeys(
            "summary.csv",
            "runs.csv",
            "timetable.csv",
            "report.html",
            "schedule-full-control.csv",
            "schedule-mine.csv");
    assertThat(column(out.resolve("summary.csv"), "saving_pct")).containsExactly("26.666667");
  }

  @Test
  void removesTheTablesOfOtherKindsOfRunButNotAUsersOwnOfThoseNames() throws IOException {
    hems("replay", home, "--out", out).exits(0);
    hems("solve", home, "--out", out, "--samples", "2").exits(0);
    assertThat(contents(out)).doesNotContainKeys("days.csv", "months.csv");
    Path mine = write(out.resolve("days.csv"), "day,kWh\n2025-01-01,9\n");

    hems("solve", home, "--out", out).exits(0);

    assertThat(contents(out)).doesNotContainKeys("samples.csv", "uses.csv");
    assertThat(mine).content().startsWith("day,kWh");
  }

  @Test
  void savingIsEmptyWhereTheUncontrolledCostIsNotPositive() throws IOException {
    hems("solve", home, "--out", out, "--set", "grid.buy=-0.1").exits(0);
    assertThat(column(out.resolve("summary.csv"), "saving_pct")).containsExactly("", "", "");
  }

  @Test
  void anImpossibleCaseIsExplainedAndTheOthersAreReported() throws IOException {
    replace(home, "grid:\n", "grid:\n  import_limit: 2.5 kW\n");

    Ran ran = hems("solve", home, "--out", out, "--json").exits(3);

    assertThat(column(out.resolve("summary.csv"), "status"))
        .containsExactly("simulated", "over-limit", "infeasible");
    assertThat(out.resolve("schedule-full-control.csv")).doesNotExist();
    assertThat(ran.err()).contains("No plan for full-control", "home.yaml:4", "grid.import_limit");
    assertThat(ran.json().at("/cases/2/conflicts/0/remedies").findValuesAsText("key"))
        .contains("grid.import_limit");

    assertThat(hems("solve", home, "--out", out, "--best-effort").exits(0).out())
        .contains("Requests missed (full-control)");
    hems("check", home, out).exits(0);
  }

  @Test
  void whatCasesShareIsSaidOnce() throws IOException {
    write(
        home,
        HOME
            + "  store: {type: battery, capacity: 9 kWh, initial_level: 0, final_level: 100%, charge_power: 1 kW}\n");

    assertThat(hems("solve", home, "--out", out).exits(3).err())
        .containsOnlyOnce("No plan for")
        .containsOnlyOnce("--best-effort");
    assertThat(hems("solve", home, "--out", out, "--best-effort").exits(0).out())
        .contains("Requests missed (resource-only and full-control)")
        .containsOnlyOnce("ends 5 kWh short");
  }

  @Test
  void adviceGivesRunsInTimeOrderAndADayOnce() throws IOException {
    replace(home, "window: 00:00-04:00}", "window: tomorrow 23:00-24:00}, {window: 05:00-06:00}");

    assertThat(hems("solve", home, "--out", out, "--set", "horizon=48h", "--json").exits(0).out())
        .containsSubsequence("start day 1 05:00, finish 06:00", "start day 2 23:00, finish 24:00");
    assertThat(column(out.resolve("runs.csv"), "finish")).containsOnly("24:00", "06:00");
  }

  @Test
  void badInputLeavesEarlierResultsWhole() throws IOException {
    hems("solve", home, "--out", out).exits(0);
    Map<String, String> before = contents(out);
    replace(home, "power: 1 kW", "power: 1");

    Ran ran = hems("solve", home, "--out", out, "--json").exits(2);

    assertThat(contents(out)).isEqualTo(before);
    assertThat(ran.json().at("/errors/0/line").asInt()).isEqualTo(6);
    assertThat(ran.json().at("/errors/0/key").asText()).isEqualTo("devices.base.power");
  }

  @Test
  void readsStandardInputAndGivesTheScheduleInJson() throws IOException {
    JsonNode json =
        Ran.on(HOME, Console.Terminals.NONE, "solve", "-", "--out", out, "--json").exits(0).json();

    assertThat(json.at("/cases/2/cost").asDouble()).isEqualTo(1.1);
    assertThat(json.at("/cases/2/runs/0/start").asText()).isEqualTo("02:00");
    assertThat(json.at("/cases/2/schedule/washer.power_kw/2").asDouble()).isEqualTo(2);
  }

  @Test
  void anOutputFolderThatIsAFileIsRefused() {
    assertThat(hems("solve", home, "--out", home).exits(2).err())
        .contains("is a file, not a folder");
  }

  @Test
  void exportsTheModel() throws IOException {
    hems("solve", home, "--out", out, "--export-model", folder.resolve("day.mps")).exits(0);
    assertThat(Files.readString(folder.resolve("day.mps"))).contains("ROWS", "COLUMNS", "ENDATA");
  }

  @ParameterizedTest
  @CsvSource({
    "--gap, 5, such as 0.1%",
    "--time-limit, 0, such as 60s",
    "--solver, cplex, 'scip, cbc, highs'",
    "--case, full, full-control",
    "--set, step, PATH=VALUE",
    "--export-model, day.txt, .lp or .mps",
    "--gaps, 1%, --gap"
  })
  void aBadOptionSaysWhatWasExpected(String option, String value, String hint) throws IOException {
    Ran ran = hems("solve", home, "--out", out, option, value, "--json").exits(2);
    assertThat(ran.err()).contains(hint);
    assertThat(ran.json().get("exit_code").asInt()).isEqualTo(2);
  }

  @Test
  void colourIsForTerminalsThatWantIt() {
    assertThat(
            Ran.on("", new Console.Terminals(true, true, true), "solve", home, "--out", out).out())
        .contains("\033[1m");
    assertThat(
            Ran.on("", new Console.Terminals(true, true, false), "solve", home, "--out", out).out())
        .doesNotContain("\033");
  }
}
