package hems.cli;

import static hems.cli.Ran.hems;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a new user meets who plans the day again at 17:10. */
class PlanningAgainTest {
  private static final String DAY = "2025-06-02";
  private static final String AT_17_10 = DAY + "T17:10";
  private static final String PUMP =
      "devices.pump={type: flexible, power: 1 kW, runs: [{window: daily 08:00-20:00, for: 6 h}]}";

  @TempDir Path folder;

  private Path starter(String name) {
    hems("init", folder.resolve(name), "--starter", name).exits(0);
    return folder.resolve(name).resolve("scenario.yaml");
  }

  private Path house(String devices) throws IOException {
    return house("buy: {00:00-06:00: 0.1, 18:00-19:00: 0.2, else: 0.3}", devices);
  }

  private Path house(String grid, String devices) throws IOException {
    return Files.writeString(
        folder.resolve("home.yaml"),
        "step: 30 min\ngrid: {" + grid + "}\ndevices:\n" + devices.indent(2));
  }

  private Path out() {
    return folder.resolve("plan");
  }

  private Ran solve(Path file, Object... more) {
    return hems(
        Stream.concat(
                Stream.of(
                    "solve",
                    file,
                    "--date",
                    "today",
                    "--case",
                    "full-control",
                    "--json",
                    "--out",
                    out()),
                Stream.of(more))
            .toArray());
  }

  private Ran first(Path file, Object... more) {
    return solve(file, Stream.concat(Stream.of("--now", DAY + "T00:00"), Stream.of(more)).toArray())
        .exits(0);
  }

  private Ran from(Path file, String clock, Object... more) {
    return solve(
        file,
        Stream.concat(Stream.of("--now", DAY + "T" + clock, "--set", "start=now"), Stream.of(more))
            .toArray());
  }

  /** Until midnight. */
  private Ran again(Path file, String clock, Object... more) {
    int minutes = (24 * 60 - LocalTime.parse(clock).toSecondOfDay() / 60 + 29) / 30 * 30;
    return from(
        file,
        clock,
        Stream.concat(
                Stream.of("--previous", out(), "--set", "horizon=" + minutes + " min"),
                Stream.of(more))
            .toArray());
  }

  private static List<Double> column(Ran ran, String name) throws IOException {
    List<Double> values = new ArrayList<>();
    ran.exits(0)
        .json()
        .at("/cases/0/schedule")
        .required(name)
        .forEach(value -> values.add(value.asDouble()));
    return values;
  }

  private static double sum(List<Double> values) {
    return values.stream().mapToDouble(value -> value).sum();
  }

  private static List<String> starts(Ran ran) throws IOException {
    return ran.exits(0).json().at("/cases/0/runs").findValuesAsText("start").stream()
        .map(stamp -> stamp.substring(8, 16))
        .toList();
  }

  private static double cost(Ran ran) throws IOException {
    return ran.exits(0).json().at("/cases/0/cost").asDouble();
  }

  @Test
  void theMorningsDishwasherIsNotRunAgain() throws IOException {
    Path home = starter("solar-battery");
    assertThat(starts(first(home))).singleElement().asString().isLessThan("02T14:00");
    assertThat(starts(from(home, "17:10", "--previous", out())))
        .singleElement()
        .asString()
        .startsWith("03T");
    assertThat(starts(from(home, "18:10", "--previous", out())))
        .singleElement()
        .asString()
        .startsWith("03T");
    hems("check", home, out()).exits(0);
    assertThat(starts(from(home, "17:10", "--set", "devices.dishwasher.runs.0.done=true")))
        .singleElement()
        .asString()
        .startsWith("03T");
    assertThat(out().resolve("hems-state.json")).doesNotExist();
    assertThat(starts(from(home, "17:10"))).singleElement().asString().startsWith("02T");
  }

  @Test
  void aPumpThatNoLongerFitsIsDroppedWithAWarningOrGetsItsRest() throws IOException {
    Path home = starter("flat");
    assertThat(from(home, "17:10", "--set", PUMP).exits(0).err())
        .contains("`pump` takes 6 h", "closes at 20:00, so that run is dropped");
    for (String done : List.of("4 h", "4 kWh", "4000Wh")) {
      Ran ran = from(home, "17:10", "--set", PUMP, "--set", "devices.pump.runs.0.done=" + done);
      assertThat(sum(column(ran, "pump.power_kw").subList(0, 12)) / 4).isEqualTo(2);
      assertThat(ran.err()).doesNotContain("warning");
    }
    Ran late = from(home, "17:10", "--set", PUMP, "--set", "devices.pump.runs.0.done=1 h");
    assertThat(column(late, "pump.power_kw").subList(0, 12)).containsOnly(1.0);
    assertThat(late.err()).contains("still needs 5 kWh", "holds only 2.83333 kWh");
    assertThat(
            from(home, "17:10", "--set", PUMP, "--set", "devices.pump.runs.0.done=true")
                .exits(2)
                .err())
        .contains("a length or an energy");
  }

  @Test
  void noRunStartsInASlotThatHasBegun() throws IOException {
    Path home =
        house(
            "buy: {17:00-18:00: 0.1, else: 0.3}",
            "washer: {type: controllable, modes: {eco: {power: 1 kW, for: 1 h}}, runs: [{mode: eco, window: 08:00-22:00}]}");
    assertThat(starts(from(home, "17:10"))).containsExactly("02T17:30");
    assertThat(starts(from(home, "17:00"))).containsExactly("02T17:00");
    // By that plan it started at 17:00, so a better price later cannot move it.
    Ran running = again(home, "17:10", "--set", "grid.buy={20:00-21:00: 0, else: 0.3}");
    assertThat(column(running, "washer.power_kw").subList(0, 3)).containsExactly(1.0, 1.0, 0.0);
    assertThat(sum(column(again(home, "17:40"), "washer.power_kw"))).isEqualTo(1);
    assertThat(starts(again(home, "22:30"))).isEmpty();
  }

  @Test
  void aMeasuredLevelStartsThePlanButIsNotItsTarget() throws IOException {
    Path home = starter("solar-battery");
    first(home);
    String[] evening = {"--previous", out().toString(), "--set", "horizon=7 h"};
    Ran measured =
        from(
            home,
            "17:10",
            evening[0],
            evening[1],
            evening[2],
            evening[3],
            "--set",
            "devices.battery.initial_level=62%");
    List<Double> kwh = column(measured, "battery.level_kwh");
    assertThat(kwh.get(0))
        .isCloseTo(
            0.62 * 8 + column(measured, "battery.power_kw").get(0) / 12 / 0.95, within(1e-5));
    assertThat(kwh.get(27)).isCloseTo(0.8, within(1e-5));
    hems("check", home, out()).exits(0);
    List<Double> later =
        column(
            from(home, "18:00", "--previous", out(), "--set", "horizon=6 h"), "battery.level_kwh");
    assertThat(later.get(0)).isCloseTo(kwh.get(4), within(1e-4));
    assertThat(later.get(23)).isCloseTo(0.8, within(1e-5));
  }

  @Test
  void aLevelThatOnlyTheFirstPlanWasGivenStaysTheTarget() throws IOException {
    Path home =
        house(
            "base: {type: load, power: 1 kW}\nbattery: {type: battery, capacity: 10 kWh, charge_power: 5 kW}");
    first(home, "--set", "devices.battery.initial_level=3 kWh");
    assertThat(
            column(
                again(home, "20:00", "--set", "devices.battery.initial_level=6 kWh"),
                "battery.level_kwh"))
        .last()
        .isEqualTo(3.0);
    assertThat(column(again(home, "21:00"), "battery.level_kwh")).last().isEqualTo(3.0);
  }

  @Test
  void aSmallChangeOfTheForecastMovesNoRun() throws IOException {
    Path home =
        house(
            "buy: 0.3",
            """
        roof: {type: solar, power: {10:00-11:00: 910 W, 13:30-14:30: 900 W, else: 0}}
        washer: {type: controllable, modes: {eco: {power: 1 kW, for: 1 h}}, runs: [{mode: eco, window: daily 08:00-22:00}]}""");
    String forecast = "devices.roof.power={10:00-11:00: 910 W, 13:30-14:30: 922 W, else: 0}";
    assertThat(starts(first(home))).containsExactly("02T10:00");
    Ran kept = again(home, "08:00", "--set", forecast);
    assertThat(starts(kept)).containsExactly("02T10:00");
    // Moving gains 12 Wh at 0.30.
    assertThat(starts(again(home, "08:30", "--set", forecast, "--min-gain", "0.4 ct")))
        .containsExactly("02T10:00");
    assertThat(starts(again(home, "09:00", "--set", forecast, "--min-gain", "0.003")))
        .containsExactly("02T13:30");
  }

  @Test
  void aDecisionThatNoLongerWorksChangesAlone() throws IOException {
    String appliance =
        ": {type: controllable, modes: {eco: {power: 1 kW, for: 1 h}}, runs: [{mode: eco, window: 08:00-22:00}]}\n";
    Path home = house("washer" + appliance + "dishwasher" + appliance);
    assertThat(starts(first(home))).containsExactly("02T18:00", "02T18:00");
    Ran ran =
        again(
            home,
            "09:00",
            "--set",
            "devices.washer.runs.0.window=09:00-10:00",
            "--set",
            "grid.buy={12:00-13:00: 0.19, 18:00-19:00: 0.2, else: 0.3}");
    assertThat(starts(ran)).containsExactly("02T09:00", "02T18:00");
  }

  @Test
  void whatWasMeasuredOfARunIsRemembered() throws IOException {
    Path home =
        house(
            """
        washer: {type: controllable, modes: {eco: {power: 1 kW, for: 1 h}}, runs: [{mode: eco, window: daily 00:00-22:00}]}
        pump: {type: flexible, power: 1 kW, runs: [{window: daily 00:00-22:00, for: 3 h}]}""");
    first(home);
    assertThat(
            starts(
                again(
                    home,
                    "09:00",
                    "--set",
                    "devices.washer.runs.0.done=false",
                    "--set",
                    "devices.pump.runs[0].done=2 h")))
        .containsExactly("02T18:00");
    Ran next = again(home, "10:00");
    assertThat(starts(next)).containsExactly("02T18:00");
    assertThat(sum(column(next, "pump.power_kw")) / 2).isEqualTo(1);
    assertThat(starts(again(home, "11:00", "--set", "devices.washer.runs.0.done=true"))).isEmpty();
    assertThat(starts(again(home, "12:00"))).isEmpty();
    Ran tomorrow = solve(home, "--now", "2025-06-03T00:00", "--previous", out());
    assertThat(starts(tomorrow)).hasSize(1);
    assertThat(sum(column(tomorrow, "pump.power_kw")) / 2).isEqualTo(3);
  }

  @Test
  void peaksAndBlocksGoOnFromTheMeterOrFromWhatIsSet() throws IOException {
    Path home =
        house(
            "buy: 0, blocks: {per: month, used_so_far: 10 kWh, steps: [{above: 34 kWh, add: 1}]}, demand_charge: {price: 100}",
            "base: {type: load, power: {06:00-07:00: 5 kW, else: 1 kW}}");
    assertThat(cost(first(home))).isEqualTo(4 + 500);
    assertThat(cost(again(home, "12:00"))).isEqualTo(4);
    assertThat(cost(again(home, "13:00", "--set", "grid.blocks.used_so_far=30 kWh"))).isEqualTo(7);
    assertThat(cost(again(home, "14:00"))).isEqualTo(7);
    assertThat(cost(again(home, "15:00", "--set", "grid.demand_charge.peak_so_far=0.5 kW")))
        .isEqualTo(7 + 50);
    assertThat(cost(solve(home, "--now", "2025-06-03T00:00", "--previous", out())))
        .isEqualTo(28 + 400);
    assertThat(cost(solve(home, "--now", "2025-07-01T00:00", "--previous", out()))).isEqualTo(500);
  }

  @Test
  void aFailedPlanLosesNoState() throws IOException {
    Path home =
        house(
            "base: {type: load, power: 1 kW}\nwasher: {type: controllable, modes: {eco: {power: 1 kW, for: 1 h}}, runs: [{mode: eco, window: daily 08:00-22:00}]}");
    first(home);
    again(home, "17:00", "--set", "grid.import_limit=0.5 kW").exits(3);
    assertThat(starts(again(home, "20:00"))).isEmpty();
  }

  @Test
  void anotherStepTakesTheLevelBetweenTwoSlotEdges() throws IOException {
    Path home =
        house(
            "base: {type: load, power: 1 kW}\nbattery: {type: battery, capacity: 30 kWh, initial_level: 30 kWh, final_level: free, charge_power: 1 kW, charge_efficiency: 100%, discharge_efficiency: 100%}");
    first(home, "--set", "step=1 h");
    assertThat(column(again(home, "10:30"), "battery.level_kwh").get(0)).isEqualTo(19);
  }

  @Test
  void badOptionsNameTheirCause() throws IOException {
    Path home = house("base: {type: load, power: 1 kW}");
    assertThat(again(home, "10:00").exits(2).err()).contains("no such folder");
    assertThat(from(home, "10:00", "--min-gain", "1").exits(2).err()).contains("needs --previous");
    assertThat(solve(home, "--now", "teatime").exits(2).err()).contains("now: expected a time");
    from(home, "12:00").exits(0);
    assertThat(again(home, "10:00").exits(2).err())
        .contains("after the plan that is to go on from it");
    assertThat(again(home, "13:00", "--min-gain=-1").exits(2).err()).contains("0 or more money");
    assertThat(again(house("other: {type: load, power: 1 kW}"), "13:00").exits(2).err())
        .contains("another house");
    Files.writeString(out().resolve("hems-state.json"), "{\"format\": 1}");
    assertThat(again(home, "13:00").exits(2).err()).contains("hems-state.json", "damaged");
  }

  @Test
  void nowIsReadInTheScenariosZoneByEveryCommand() throws IOException {
    Path home = house("base: {type: load, power: 1 kW}");
    Ran ran =
        solve(
            home,
            "--now",
            "2025-06-02T22:40:00Z",
            "--set",
            "timezone=Europe/Berlin",
            "--set",
            "start=now");
    assertThat(ran.exits(0).json().at("/cases/0/schedule/time/0").asText())
        .isEqualTo("2025-06-03T00:30:00+02:00");
    assertThat(
            hems("series", home, "grid.buy", "--now", AT_17_10, "--date", "tomorrow")
                .exits(0)
                .out())
        .contains("2025-06-03");
    for (String command : List.of("validate", "batch", "replay", "compare", "simulate", "check")) {
      assertThat(hems(command, "--help").out()).contains("--now");
    }
  }

  @Test
  void aDaysListOverAnotherHorizonGetsAWarning() throws IOException {
    Path home = house("buy: [" + "0.1, ".repeat(23) + "0.2]", "base: {type: load, power: 1 kW}");
    assertThat(hems("validate", home, "--set", "horizon=6 h").exits(0).err())
        .contains("these 24 values are spread over the plan's 6 h, so each lasts 15 min");
    assertThat(hems("validate", home).exits(0).err()).isEmpty();
    assertThat(
            hems("validate", home, "--date", "2025-03-30", "--set", "timezone=Europe/Berlin")
                .exits(0)
                .err())
        .doesNotContain("spread");
  }
}
