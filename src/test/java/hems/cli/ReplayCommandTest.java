package hems.cli;

import static hems.cli.Fixtures.column;
import static hems.cli.Fixtures.contents;
import static hems.cli.Fixtures.write;
import static hems.cli.Ran.hems;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReplayCommandTest {
  private static final String HOME =
      """
      timezone: Europe/Paris
      step: 1 h
      grid:
        buy: {22:00-06:00: 0.1, else: 0.3}
      devices:
        base: {type: load, power: 1 kW}
        battery: {type: battery, capacity: 4 kWh, initial_level: 0%, charge_power: 2 kW}
        washer:
          type: controllable
          modes: {normal: {power: 2 kW, for: 3 h}}
          runs: [{mode: normal, window: daily 20:00-04:00}]
      """;

  @TempDir private Path folder;
  private Path home;
  private Path out;

  @BeforeEach
  void writeHome() throws IOException {
    home = write(folder.resolve("home.yaml"), HOME);
    out = folder.resolve("out");
  }

  /** Uncontrolled, the day of the change takes 1 kW for each of its hours, and a run of 6 kWh. */
  @ParameterizedTest
  @CsvSource({"2024-03-30, 2024-04-01, 23", "2024-10-26, 2024-10-28, 25"})
  void schedulesPassTheAuditAcrossMidnightAndAClockChange(String from, String to, double hours)
      throws IOException {
    hems("replay", home, "--from", from, "--to", to, "--replan", "6h", "--out", out).exits(0);
    assertThat(Double.valueOf(column(out.resolve("days.csv"), "load_kwh").get(3)))
        .isEqualTo(hours + 6);
    assertThat(column(out.resolve("summary.csv"), "message")).containsOnly("");
    hems("check", home, out).exits(0);
  }

  @Test
  void monthsAreInFilesTextAndJson() throws IOException {
    assertThat(replay().exits(0).out()).contains("3 days replayed", "2024-01", "2024-02");
    assertThat(column(out.resolve("months.csv"), "month")).containsOnly("2024-01", "2024-02");
    JsonNode variant = replay("--json").exits(0).json().get("variants").get(0);
    assertThat(variant.get("days")).hasSize(3);
    assertThat(variant.at("/months/1/cases/2/case").asText()).isEqualTo("full-control");
  }

  @Test
  void varyComparesBatteriesWithTheSameBytesOnAnyNumberOfThreads() throws IOException {
    replay("--vary", "devices.battery.capacity=2kWh,6kWh", "--jobs", 1).exits(0);
    var alone = contents(out);
    var cost = column(out.resolve("summary.csv"), "cost").stream().map(Double::valueOf).toList();
    assertThat(cost.get(5)).isLessThan(cost.get(2));
    assertThat(out.resolve("capacity=6kWh/months.csv")).exists();
    replay("--vary", "devices.battery.capacity=2kWh,6kWh", "--jobs", 4).exits(0);
    assertThat(contents(out)).isEqualTo(alone);
  }

  @Test
  void forecastFileNeedsTheSameSlots() throws IOException {
    Path forecast =
        write(
            folder.resolve("forecast.yaml"), "house: home.yaml\ndevices: {base: {power: 0 kW}}\n");
    assertThat(replay("--forecast", forecast).exits(0).out()).isNotEqualTo(replay().exits(0).out());
    write(forecast, "house: home.yaml\nstep: 30 min\n");
    assertThat(replay("--forecast", forecast).exits(2).err()).contains("a forecast needs the date");
  }

  @Test
  void whatSuitsOneDayOnlyGetsAWarning() {
    Ran ran =
        replay(
            "--set", "devices.washer.runs.0.window=08:00-20:00",
            "--set", "devices.base.power=[1 kW, 2 kW]");
    assertThat(ran.exits(0).err())
        .contains("put `daily` before it", "spread over the whole replay");
  }

  @Test
  void solveLeavesNoDaysOfAnEarlierReplayBehind() {
    replay().exits(0);
    hems("solve", home, "--out", out).exits(0);
    assertThat(out.resolve("days.csv")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource({
    "--replan, 20min, whole steps of 1 h",
    "--replan, 0, whole steps of 1 h",
    "--look-ahead, soon, a length of time",
    "--prices-at, noonish, --prices-at",
    "--forecast, psychic, there is no psychic",
    "--jobs, 0, 1 or more"
  })
  void badOptionIsNamed(String option, String value, String message) {
    assertThat(replay(option, value).exits(2).err()).contains(message);
  }

  /*   * The plan fills a wasteful battery for a load that never comes: 4 kWh cost 1.14, and are worth 4 × 0.25 at the mean price.
   */
  @Test
  void aReplayThatLosesSaysSoAndWhatHasNotBeenTried() throws IOException {
    write(
        home,
        """
        timezone: UTC
        step: 1 h
        grid: {buy: {00:00-06:00: 0.1, else: 0.3}}
        devices:
          base: {type: load, power: 0 kW}
          battery: {type: battery, capacity: 4 kWh, initial_level: 0%, charge_power: 2 kW, charge_efficiency: 35%}
        """);
    Path wrong =
        write(folder.resolve("wrong.yaml"), "house: home.yaml\ndevices: {base: {power: 1 kW}}\n");

    String text = replay("--forecast", wrong, "--prices-at=start").exits(0).out();

    assertThat(text)
        .contains("full-control plan costs 0.14 more")
        .contains(
            "made on the forecasts in wrong",
            "lost to the rules",
            "--set devices.battery.control=adaptive",
            "--forecast history",
            "--replan 1h");
    assertThat(replay("--forecast", wrong, "--prices-at=start", "--replan=1h").out())
        .contains("lost to the rules")
        .doesNotContain("--replan");
  }

  @Test
  void aReplayThatWinsLeadsWithItsSavingAndNamesItsForecast() throws IOException {
    assertThat(replay("--forecast=average").exits(0).out())
        .containsSubsequence("full-control plan saves", "the average forecast", "status")
        .doesNotContain("lost to the rules");
    assertThat(replay("--json").json().at("/variants/0/forecast").asText())
        .isEqualTo("persistence");
  }

  /** Exports pay for all but a hundredth of the imports. */
  @Test
  void aBillNearZeroGetsNoPercentage() throws IOException {
    write(
        home,
        """
        timezone: UTC
        step: 1 h
        grid: {buy: 0.3, sell: 0.099}
        devices:
          base: {type: load, power: 1 kW}
          roof: {type: solar, power: {06:00-18:00: 4 kW, else: 0 kW}}
        """);
    assertThat(replay().exits(0).out()).contains("0.1080").doesNotContain("%");
  }

  @Test
  void badPeriodIsNamed() {
    assertThat(hems("replay", home, "--from", "2024-02-30").exits(2).err())
        .contains("year-month-day");
    assertThat(hems("replay", home, "--from", "2024-02-03", "--to", "2024-02-01").exits(2).err())
        .contains("is before --from");
  }

  private Ran replay(Object... more) {
    Stream<Object> first =
        Stream.of("replay", home, "--from", "2024-01-30", "--to", "2024-02-01", "--out", out);
    return hems(Stream.concat(first, Stream.of(more)).toArray());
  }
}
