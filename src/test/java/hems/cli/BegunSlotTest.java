package hems.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Plans of 17:00-19:00 in slots of 30 min that are made when some minutes have gone. */
class BegunSlotTest {
  private static final String LOSSLESS = "charge_efficiency: 100%, discharge_efficiency: 100%";
  private static final String WASHER =
      "washer: {type: controllable, modes: {eco: {phases: [{power: 3 kW, for: 20 min}, {power: 600 W, for: 40 min}]}}, runs: [{mode: eco, %s}]}";

  @TempDir Path folder;

  private Path home() {
    return folder.resolve("home.yaml");
  }

  private Path out() {
    return folder.resolve("plan");
  }

  private void house(String grid, String... devices) throws IOException {
    Files.writeString(
        home(),
        "date: 2025-06-02\ntimezone: UTC\nstart: now\nstep: 30 min\nhorizon: 2 h\ngrid: {%s}\ndevices:\n%s"
            .formatted(grid, String.join("\n", devices).indent(2)));
  }

  /** All three cases. The saved result must pass its check, whatever the clock then shows. */
  private JsonNode at(String clock, Object... more) throws IOException {
    Stream<Object> usual =
        Stream.of("solve", home(), "--now", "2025-06-02T" + clock, "--json", "--out", out());
    JsonNode cases =
        Ran.hems(Stream.concat(usual, Stream.of(more)).toArray()).exits(0).json().get("cases");
    Ran.hems("check", home(), out()).exits(0);
    return cases;
  }

  private JsonNode again(String clock, String... settings) throws IOException {
    String horizon = "horizon=" + (clock.compareTo("17:30") < 0 ? "2 h" : "90 min");
    Stream<String> sets =
        Stream.concat(Stream.of(horizon), Stream.of(settings))
            .flatMap(each -> Stream.of("--set", each));
    return at(clock, Stream.concat(Stream.of("--previous", out()), sets).toArray()).get(2);
  }

  private static double[] column(JsonNode result, String name) {
    JsonNode values = result.get("schedule").required(name);
    return IntStream.range(0, values.size()).mapToDouble(i -> values.get(i).asDouble()).toArray();
  }

  private static void costs(JsonNode result, double cost) {
    assertThat(result.get("cost").asDouble())
        .as(result.get("case").asText())
        .isCloseTo(cost, within(1e-5));
  }

  @Test
  void theBillIsForTheMinutesThatAreLeft() throws IOException {
    house(
        "buy: {17:00-17:10: 9, else: 0.3}, standing_charge: 14.4",
        "base: {type: load, power: {17:00-17:10: 50 kW, else: 1.2 kW}}",
        "kettle: {type: uncontrollable, modes: {on: {power: 2 kW}}, uses: [{mode: on, time: 17:00-17:13}]}");
    for (JsonNode result : at("17:10:59")) {
      // 110 min of 1.2 kW, 3 min of 2 kW, and 0.01 a minute.
      costs(result, (2.2 + 0.1) * 0.3 + 1.1);
      assertThat(result.get("import_kwh").asDouble()).isCloseTo(2.3, within(1e-6));
      assertThat(result.at("/schedule/time/0").asText()).contains("T17:00");
    }
  }

  @Test
  void aBatteryHasOnlyThoseMinutesToCharge() throws IOException {
    for (String control : List.of("schedule", "adaptive")) {
      house(
          "buy: {17:00-17:30: 0.1, else: 0.4}",
          "base: {type: load, power: 3 kW}",
          "battery: {type: battery, capacity: 9 kWh, initial_level: 0, final_level: free, charge_power: 3 kW, %s, control: %s}"
              .formatted(LOSSLESS, control));
      JsonNode result = at("17:10").get(2);
      costs(result, 2 * 0.1 + 3.5 * 0.4);
      assertThat(column(result, "battery.level_kwh")[0]).isEqualTo(1);
      assertThat(result.at("/timetable/0/from").asText()).contains("T17:10");
      assertThat(result.at("/advice/0").asText()).isEqualTo("battery: charge 1 kWh, 17:10-17:30");
    }
  }

  @Test
  void aTankWarmsAndATripDrainsOnlyForThoseMinutes() throws IOException {
    house(
        "buy: {17:00-17:30: -0.1, else: 0.4}",
        "room: {type: room, heat_loss: 200 W/K, heat_capacity: 1 kWh/K, initial_temperature: 20 °C, outdoor_temperature: 10 °C, heating: {power: 5 kW, cop: 1}, min_temperature: 15 °C, max_temperature: 30 °C}",
        "car: {type: vehicle, capacity: 50 kWh, initial_level: 20 kWh, final_level: free, charge_power: 7 kW, trips: [{away: 17:00-19:00, energy: 12 kWh, leave_with: 100%}]}");
    JsonNode result = at("17:10").get(2);
    assertThat(column(result, "room.temperature_c")[0])
        .isCloseTo(35 - 15 * Math.exp(-0.2 / 3), within(1e-5));
    assertThat(column(result, "car.level_kwh")).containsExactly(18, 15, 12, 9);
  }

  @Test
  void aProgramGoesOnToTheMinuteButStartsAndResumesWithAWholeSlot() throws IOException {
    house("buy: {17:00-17:30: 0.1, else: 0.3}", WASHER.formatted("window: 17:00-19:00"));
    for (JsonNode result : at("17:10")) {
      assertThat(column(result, "washer.power_kw")).containsExactly(0, 2.2, 0.6, 0);
    }
    for (JsonNode result : at("17:10", "--set", "devices.washer.runs.0.under_way={done: 15 min}")) {
      assertThat(column(result, "washer.power_kw")).containsExactly(1.2, 0.5, 0, 0);
      assertThat(result.at("/runs/0/finish").asText()).contains("T17:55");
      assertThat(result.at("/runs/0/energy_kwh").asDouble()).isEqualTo(0.65);
    }
    for (JsonNode result :
        at("17:10", "--set", "devices.washer.runs.0.under_way={done: 20 min, paused: true}")) {
      assertThat(column(result, "washer.power_kw")).containsExactly(0, 0.6, 0.2, 0);
    }
  }

  @Test
  void aProgramThatFitsNoOtherWayStartsAtOnce() throws IOException {
    house("buy: 0.3", WASHER.formatted("window: 17:00-18:00").replace("40 min", "25 min"));
    for (JsonNode result : at("17:10")) {
      assertThat(column(result, "washer.power_kw")).containsExactly(3, 0.5, 0, 0);
      assertThat(result.at("/runs/0/start").asText()).contains("T17:10");
    }
    costs(again("17:20"), (0.5 + 0.25) * 0.3);
    costs(again("17:40"), 0.15 * 0.3);
  }

  @Test
  void anOnOffLoadUsesThoseMinutesAndStopsWhenItHasRunLongEnough() throws IOException {
    house(
        "buy: {17:00-17:30: 0.1, else: 0.3}",
        "pump: {type: flexible, power: 3 kW, runs: [{window: 17:00-19:00, for: 50 min}]}");
    at("17:10").forEach(result -> costs(result, 0.1 + 1.5 * 0.3));
    at("17:11").forEach(result -> costs(result, 3 * (19 * 0.1 + 31 * 0.3) / 60));
  }

  @Test
  void aLeastRunningTimeCountsFromTheMinuteOfTheStart() throws IOException {
    house(
        "buy: {17:00-17:30: -0.6, else: 0.3}",
        "room: {type: room, heat_loss: 1 W/K, heat_capacity: 9 kWh/K, initial_temperature: 20 °C, outdoor_temperature: 19 °C, final_temperature: free, min_temperature: 15 °C, max_temperature: 30 °C,"
            + " heating: {power: 1 kW, cop: 1, control: on-off, min_on_time: 30 min, off_for: 1 h}}");
    assertThat(column(at("17:10").get(2), "room.power_kw")).containsExactly(1, 1, 0, 0);
    assertThat(column(again("17:20"), "room.power_kw")).containsExactly(1, 1, 0, 0);
    assertThat(column(again("17:39"), "room.power_kw")).containsExactly(1, 0, 0);
    assertThat(column(again("17:40"), "room.power_kw")).containsExactly(0, 0, 0);
  }

  @Test
  void eachPlanOfASlotCountsForItsOwnMinutes() throws IOException {
    house(
        "buy: 0, blocks: {per: day, steps: [{above: 9 kWh, add: 1}]}",
        "base: {type: load, power: 6 kW}",
        "battery: {type: battery, capacity: 9 kWh, initial_level: 9 kWh, final_level: free, charge_power: 0, discharge_power: 0, "
            + LOSSLESS
            + "}");
    costs(at("17:00").get(2), 3);
    costs(again("17:10"), 3);
    costs(again("17:15", "devices.base.power=12 kW"), 1.5 + 21 - 9);
    costs(again("17:20"), 1.5 + 1 + 10 - 9);
    costs(again("17:40"), 3.5);
    costs(again("17:45", "grid.blocks.used_so_far=8 kWh"), 6.5);
    costs(again("17:50"), 6.5);
  }

  @Test
  void aDemandIntervalHoldsWhatHasGoneOfIt() throws IOException {
    house(
        "buy: 0, demand_charge: {price: 1, interval: 30 min}",
        "base: {type: load, power: {17:00-17:30: 6 kW, else: 0}}");
    costs(at("17:10", "--set", "grid.demand_charge.interval_so_far=3 kWh").get(2), (3 + 2) * 2);
    at("17:00");
    costs(again("17:10", "devices.base.power={17:00-17:30: 3 kW, else: 0}"), (1 + 1) * 2);
  }

  @Test
  void aLevelIsThatOfTheMinuteAndANewTripHasTakenNothingYet() throws IOException {
    house(
        "buy: {17:00-17:30: 0.1, else: 0.4}",
        "car: {type: vehicle, capacity: 50 kWh, initial_level: 20 kWh, final_level: 23 kWh, charge_power: 6 kW, "
            + LOSSLESS
            + "}");
    at("17:00");
    JsonNode away =
        again(
            "17:10",
            "devices.car.final_level=free",
            "devices.car.trips=[{away: now-18:00, energy: 5 kWh}]");
    assertThat(column(away, "car.level_kwh")).startsWith(19, 16);
  }
}
