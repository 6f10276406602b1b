package hems.optimise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hems.audit.Audit;
import hems.plan.Case;
import hems.plan.Column;
import hems.plan.Rule;
import hems.plan.Violation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tanks, shared heat pumps, boilers and runs, on days small enough for arithmetic. */
class HeatEquipmentTest {
  private static final Offset<Double> NEAR = within(1e-3);

  /** A kWh gives the room 1 K or the tank 8 K. */
  private static final String SHARED_PUMP =
      """
      step: 1 h
      horizon: 4 h
      grid: {buy: 0.3}
      one_at_a_time: {heat-pump: [room, tank]}
      devices:
        room: {type: room, heat_loss: 0.001 W/K, heat_capacity: 3 kWh/K, outdoor_temperature: 0 °C, gains: 0, heating: {power: 2 kW, cop: 3},
               initial_temperature: 19 °C, min_temperature: {00:00-01:00: 18 °C, else: 20 °C}, max_temperature: 24 °C, final_temperature: free}
        tank: {type: water-heater, heat_capacity: 0.25 kWh/K, heat_loss: 0.001 W/K, heating: {power: 2 kW, cop: 2}, heat_use: [3 kW, 0, 0, 0],
               initial_temperature: 50 °C, min_temperature: 45 °C, max_temperature: 55 °C, final_temperature: free}
      """;

  private static final String BOILER =
      """
      step: 1 h
      horizon: 4 h
      grid: {buy: 0.3}
      gas: {price: 0.1}
      devices:
        radiators: {type: heat-load, power: 1 kW}
        boiler: {type: boiler, power: 10 kW, efficiency: 100%, min_power: 2 kW, start_cost: 0.05}
        buffer: {type: heat-store, capacity: 2 kWh, initial_level: 0%, charge_power: 5 kW}
      """;

  /** Without a tank's standby loss. */
  private static String day(String name) {
    return EquipmentTest.day(name).replace("0.001 W/K", "0 W/K");
  }

  private static List<Rule> missed(Solved solved, Case planCase) {
    return Audit.violations(solved.scenario(), planCase, solved.plan()).stream()
        .map(Violation::rule)
        .toList();
  }

  @Test
  void aPowerOfZeroLocksAThermostatToo() {
    assertThat(Houses.byRule(day("permitted-hours")).power("tank"))
        .containsExactly(new double[] {0, 0, 1.75, 1.25}, NEAR);
  }

  @Test
  void anOnOffDriveRunsAtEachSlotsOwnPower() {
    Solved solved =
        Houses.solved(
            day("permitted-hours"),
            "devices.tank.heating={power: [0, 1 kW, 3 kW, 2 kW], control: on-off}");
    assertThat(solved.power("tank")).containsExactly(new double[] {0, 1, 0, 2}, NEAR);
  }

  @Test
  void theBoosterDoesOnlyWhatTheHeatingCannotInEveryCase() {
    for (Solved solved : List.of(Houses.solved(day("booster")), Houses.byRule(day("booster")))) {
      assertThat(Arrays.stream(Houses.column(solved, "tank", Column.BOOSTER_KW)).sum())
          .isCloseTo(2.5, NEAR);
      assertThat(solved.cost()).isCloseTo(1, NEAR);
    }
  }

  /** The heating needs 50 minutes for its 10 K, and the other 10 give the booster 2 K. */
  @Test
  void aBoosterPassesTheLimitOnlyOnceTheHeatingHasStopped() {
    Solved solved =
        Houses.solved(
            day("booster"),
            "grid.buy=[0.1, 0.3, 0.3, 0.3]",
            "devices.tank.final_temperature=57 °C");
    assertThat(solved.cost()).isCloseTo((2.5 / 3 + 0.5) * 0.1, NEAR);
    Solved hotter =
        Houses.solved(
            day("booster"),
            "grid.buy=[0.1, 0.9, 0.9, 0.9]",
            "devices.tank.final_temperature=59 °C");
    assertThat(hotter.cost()).isCloseTo((2 / 3.0 + 1.5) * 0.1, NEAR);
  }

  @Test
  void aLimitThatIsTooLowIsExplained() {
    assertThat(Houses.advice(Houses.conflict(day("booster"), "devices.tank.booster=null")))
        .containsExactlyInAnyOrder(
            "raise devices.tank.heating.up_to to 65 °C",
            "lower devices.tank.final_temperature to 55 °C");
  }

  @Test
  void aThermostatReachesATemperatureOnceWhenItsRangeOpens() {
    Solved solved =
        Houses.byRule(
            day("legionella"),
            "devices.tank.reach.0.within=02:00-04:00",
            "devices.tank.heat_use=[0, 0, 1 kW, 0]");
    assertThat(Houses.column(solved, "tank", Column.TEMPERATURE_C))
        .containsExactly(new double[] {55, 60, 56, 56}, NEAR);
  }

  @Test
  void aTemperatureOutOfReachIsExplained() {
    assertThat(
            Houses.advice(Houses.conflict(day("legionella"), "devices.tank.heating.power=0.5 kW")))
        .containsExactlyInAnyOrder(
            "raise devices.tank.heating.power to 0.75 kW",
            "lower devices.tank.reach.0.temperature to 56 °C");
  }

  /** 4 kWh are drawn and 2 kWh can be made up, so it ends 8 K short. */
  @Test
  void aDefaultFinalTemperatureFallsToWhatCanBeReached() {
    String[] weak = {
      "devices.tank.final_temperature=null",
      "devices.tank.heating.power=0.5 kW",
      "devices.tank.heat_use=1 kW",
      "devices.tank.min_temperature=30 °C"
    };
    Solved solved = Houses.solved(day("permitted-hours"), weak);
    assertThat(solved.power("tank")).containsExactly(new double[] {0.5, 0.5, 0.5, 0.5}, NEAR);
    assertThat(missed(solved, Case.FULL_CONTROL)).containsExactly(Rule.DEFAULT_FINAL_TEMPERATURE);
    weak[0] = "devices.tank.final_temperature=48 °C";
    assertThat(Houses.conflict(day("permitted-hours"), weak).remedies()).isNotEmpty();
  }

  @Test
  void soDoesAHeatStoresDefaultFinalLevel() {
    Solved solved =
        Houses.solved(
            BOILER,
            "devices.boiler={type: boiler, power: 0.75 kW, min_power: null, start_cost: null}",
            "devices.buffer.initial_level=100%");
    assertThat(solved.level("buffer")[3]).isCloseTo(1, NEAR);
  }

  /** Both need the first hour: the room for its 20 °C, and the tank for the draw. */
  @Test
  void hotWaterComesFirst() {
    Solved bestEffort = Solved.of(Houses.read(SHARED_PUMP), Case.FULL_CONTROL, Solved.BEST_EFFORT);
    for (Solved solved : List.of(Houses.byRule(SHARED_PUMP), bestEffort)) {
      assertThat(solved.power("room")[0]).isZero();
      assertThat(Houses.column(solved, "tank", Column.TEMPERATURE_C)[0]).isGreaterThan(44.999);
      assertThat(missed(solved, Case.UNCONTROLLED)).containsExactly(Rule.MIN_TEMPERATURE);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"5 min", "15 min", "1 h"})
  void thermostatsThatShareAHeatPumpMissNothingOnAnOrdinaryDay(String step) throws IOException {
    String page = Files.readString(Path.of("docs/scenario-equipment.md"));
    int from = page.indexOf("one_at_a_time:");
    String howTo = page.substring(from, page.indexOf("```", from));
    Solved solved = Houses.byRule(howTo, "grid.buy=0.3", "step=" + step);
    assertThat(missed(solved, Case.UNCONTROLLED)).isEmpty();
  }

  /**
   * The 3 kWh are made just before the band has a price, and passed over the limit where that is
   * cheapest.
   */
  @Test
  void anExcessPriceMayVary() {
    String[] soft = {
      "devices.tank.heating.power=3 kW",
      "grid.buy=[0.4, 0.3, 0.2, 0.1]",
      "devices.tank.min_temperature=60 °C",
      "devices.tank.excess_price=[0, 1, 0, 0]"
    };
    assertThat(Houses.solved(day("permitted-hours"), soft).power("tank"))
        .containsExactly(new double[] {0, 3, 0, 0}, NEAR);
    Solved capped =
        Houses.solved(
            day("legionella"),
            "grid={buy: 0.1, import_limit: 0.5 kW, import_excess_price: [1, 1, 0.2, 1]}");
    assertThat(capped.power("tank")).containsExactly(new double[] {0.5, 0.5, 1.5, 0.5}, NEAR);
    assertThat(capped.cost()).isCloseTo(0.5, NEAR);
  }

  @ParameterizedTest
  @CsvSource({"9.99, 0", "10.01, 10"})
  void aRunIsMadeOnlyIfItIsWorthItsCost(String worth, double cost) {
    String flexible =
        day("not-worth-it")
            .replaceFirst(
                "washer: .*",
                "washer: {type: flexible, power: 1.5 kW, runs: [{window: 00:00-03:00, energy: 2 kWh}]}");
    for (String house : List.of(day("not-worth-it"), flexible)) {
      assertThat(Houses.solved(house, "devices.washer.runs.0.worth=" + worth).cost())
          .isCloseTo(cost, NEAR);
      assertThat(Houses.byRule(house, "devices.washer.runs.0.worth=" + worth).cost())
          .isCloseTo(10, NEAR);
    }
  }

  /** Only the last slot may be cut short, so the dear first one is no place for the rest. */
  @ParameterizedTest
  @CsvSource({"devices.heater.min_power=3.9 kW", "devices.heater.min_power=null"})
  void aLoadStopsPartWayThroughItsLastSlot(String rating) {
    String[] day = {
      rating,
      "horizon=90 min",
      "grid.buy=[0.2, 0.1, 0.4]",
      "devices.heater.runs.0.window=00:00-01:30",
      "devices.heater.runs.0.energy=2.3 kWh"
    };
    assertThat(Houses.solved(day("small-need"), day).power("heater"))
        .containsExactly(new double[] {0, 4, 0.6}, NEAR);
    assertThat(Houses.byRule(day("small-need"), day).power("heater")[2]).isZero();
    assertThat(Houses.byRule(day("small-need"), day).cost()).isBetween(0.42, 0.43 + 1e-9);
  }

  /** All of it would fit into the cheap slot, with a moment of the next. */
  @Test
  void aMomentDoesNotPassForALeastRunningTime() {
    Solved solved =
        Houses.solved(
            day("small-need"),
            "horizon=90 min",
            "grid.buy=[0.1, 0.4, 0.9]",
            "devices.heater.min_on_time=1 h",
            "devices.heater.runs.0={window: 00:00-01:30, energy: 2 kWh}");
    assertThat(solved.power("heater")).containsExactly(new double[] {2.6, 1.4, 0}, NEAR);
  }

  /** By rule it starts twice; planned, once for two hours, and the buffer has the rest. */
  @Test
  void aBoilerKeepsItsLeastOutputWithTheHelpOfABuffer() {
    Solved byRule = Houses.byRule(BOILER);
    assertThat(Houses.column(byRule, "boiler", Column.HEAT_KW))
        .containsExactly(new double[] {-2, 0, -2, 0}, NEAR);
    assertThat(byRule.cost()).isCloseTo(0.5, NEAR);
    assertThat(Houses.column(Houses.solved(BOILER), "boiler", Column.HEAT_KW))
        .containsExactly(new double[] {-2, -2, 0, 0}, NEAR);
  }

  @Test
  void aLeastOutputThatNothingTakesIsExplained() {
    assertThat(Houses.advice(Houses.conflict(BOILER, "devices.buffer=null")))
        .contains("lower devices.boiler.min_power to 1 kW");
  }
}
