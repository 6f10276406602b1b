package hems.optimise;

import static hems.optimise.Houses.advice;
import static hems.optimise.Houses.byRule;
import static hems.optimise.Houses.column;
import static hems.optimise.Houses.conflict;
import static hems.optimise.Houses.solved;
import static hems.plan.Column.COOLING_KW;
import static hems.plan.Column.HEATING_KW;
import static hems.plan.Column.TEMPERATURE_C;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hems.input.ScenarioReader;
import hems.plan.Bill;
import hems.plan.Case;
import hems.plan.Column;
import hems.plan.Conflict;
import hems.plan.Discomfort;
import hems.scenario.Scenario;
import hems.simulate.Uncontrolled;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ThermalTest {
  private static final Offset<Double> SAME = within(1e-6);

  /** Its time constant is 20 h, and holding 20 °C takes 2 kW of heat. */
  private static final String ROOM =
      """
      step: 1 h
      horizon: 4 h
      grid: {buy: 0.3}
      devices:
        room:
          type: room
          heat_loss: 100 W/K
          heat_capacity: 2 kWh/K
          outdoor_temperature: 0 °C
          heating: {power: 2 kW, cop: 4}
          initial_temperature: 20 °C
          min_temperature: 20 °C
          max_temperature: 24 °C
      """;

  /** It loses nothing, and each kWh is one degree. */
  private static final String TANK =
      """
      step: 1 h
      horizon: 4 h
      grid: {buy: [0.4, 0.1, 0.3, 0.2]}
      devices:
        tank:
          type: water-heater
          heat_capacity: 1 kWh/K
          heat_loss: 0
          heat_use: 1 kW
          heating: {power: 3 kW}
          initial_temperature: 52 °C
          min_temperature: 50 °C
          max_temperature: 60 °C
      """;

  @ParameterizedTest
  @ValueSource(strings = {"1 h", "15 min", "2 min"})
  void holdingTheBandCostsTheLossAtAnyStep(String step) {
    assertThat(solved(ROOM, "step=" + step).cost()).isCloseTo(4 * 0.5 * 0.3, SAME);
    assertThat(byRule(ROOM, "step=" + step).cost()).isCloseTo(4 * 0.5 * 0.3, SAME);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1 h", "10 min"})
  void coastingFollowsTheExponentialAtAnyStep(String step) {
    Solved plan =
        solved(
            ROOM,
            "step=" + step,
            "devices.room.min_temperature=10 °C",
            "devices.room.final_temperature=free");
    double[] degrees = column(plan, "room", TEMPERATURE_C);
    assertThat(degrees[degrees.length - 1]).isCloseTo(20 * Math.exp(-4 / 20.0), SAME);
  }

  /** To coast through the last two hours it must reach 20 e^0.1, which 8 kW do in t hours. */
  @Test
  void preheatingApproachesTheContinuousOptimumAsTheStepShrinks() {
    double hours = -20 * Math.log((80 - 20 * Math.exp(0.1)) / 60);
    double least = 0.1 * (0.5 * (2 - hours) + 2 * hours);
    String prices = "grid.buy=[0.1, 1]";
    assertThat(solved(ROOM, prices, "step=2 min").cost()).isCloseTo(least, within(1e-5));
    assertThat(solved(ROOM, prices, "step=15 min").cost()).isBetween(least, least * 1.001);
    assertThat(solved(ROOM, prices).cost()).isBetween(least, least * 1.005);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1 h", "5 min"})
  void heatedFloorRestsAtItsSteadyTemperatures(String step) {
    Solved plan =
        solved(
            ROOM,
            "step=" + step,
            "devices.room.heating.power=0.5 kW",
            "devices.room.floor={heat_capacity: 3 kWh/K, conductance: 500 W/K}",
            "devices.room.water={heat_capacity: 0.2 kWh/K, conductance: 400 W/K}");
    assertThat(column(plan, "room", Column.FLOOR_TEMPERATURE_C))
        .containsOnly(new double[] {24}, within(1e-4));
    assertThat(column(plan, "room", Column.WATER_TEMPERATURE_C))
        .containsOnly(new double[] {29}, within(1e-4));
  }

  @Test
  void theEndConditionMakesAPlanPayForTheHeatThatItUses() {
    assertThat(solved(TANK).power("tank")).containsExactly(new double[] {0, 3, 0, 1}, SAME);
    assertThat(solved(TANK, "devices.tank.final_temperature=free").power("tank"))
        .containsExactly(new double[] {0, 2, 0, 0}, SAME);
  }

  @Test
  void anOnOffHeaterRunsWholeSlotsAndKeepsItsLeastTime() {
    String onOff = "devices.tank.heating.control=on-off";
    assertThat(solved(TANK, onOff).power("tank")).containsExactly(0, 3, 0, 3);
    assertThat(solved(TANK, onOff, "devices.tank.heating.min_on_time=2 h").power("tank"))
        .containsExactly(0, 3, 3, 0);
  }

  @Test
  void theRoomIsWarmByTheTimeThatItsBandRises() {
    String band = "devices.room.min_temperature={02:00-04:00: 23.9 °C, else: 15 °C}";
    for (Solved plan : List.of(solved(ROOM, band), byRule(ROOM, band))) {
      assertThat(column(plan, "room", TEMPERATURE_C)[1]).isCloseTo(23.9, SAME);
    }
  }

  @Test
  void coldStartRecoversAtFullPowerWhateverThePrice() {
    Solved plan = solved(TANK, "devices.tank.initial_temperature=45 °C", "grid.buy=[9, 9, 9, 0.1]");
    assertThat(column(plan, "tank", TEMPERATURE_C))
        .containsExactly(new double[] {47, 49, 50, 50}, SAME);
  }

  @Test
  void softBandIsLeftWhereThatIsCheaperThanPower() {
    String[] soft = {
      "devices.tank.excess_price=0.05", "grid.buy=0.3", "devices.tank.final_temperature=free"
    };
    Solved plan = solved(TANK, soft);
    assertThat(plan.cost()).isZero();
    assertThat(Bill.of(plan.scenario(), plan.plan()).steering()).isCloseTo(0.05 * (1 + 2), SAME);
  }

  @Test
  void aPriceOnDiscomfortBuysThePreferredTemperature() {
    Solved cheap = solved(TANK);
    Solved cosy = solved(TANK, "discomfort_price=100");
    assertThat(column(cosy, "tank", TEMPERATURE_C))
        .containsExactly(new double[] {54, 55, 55, 55}, SAME);
    assertThat(Discomfort.of(cosy.scenario(), cosy.plan()).index()).isCloseTo(1 / 24.0, SAME);
    assertThat(Discomfort.of(cheap.scenario(), cheap.plan()).index())
        .isCloseTo((4 + 2 + 3 + 3) / 24.0, SAME);
  }

  @Test
  void aNegativePriceNeverHeatsAndCoolsAtOnce() {
    Solved plan = solved(ROOM, "grid.buy=-1", "devices.room.cooling={power: 2 kW, cop: 4}");
    double[] heating = column(plan, "room", HEATING_KW);
    double[] cooling = column(plan, "room", COOLING_KW);
    assertThat(Arrays.stream(cooling).sum()).isPositive();
    assertThat(IntStream.range(0, 4).mapToDouble(t -> heating[t] * cooling[t])).containsOnly(0.0);
  }

  @Test
  void aCollectorStopsAtTheTopOfTheBand() {
    for (Solved plan :
        List.of(
            solved(TANK, "devices.tank.solar=20 kW"), byRule(TANK, "devices.tank.solar=20 kW"))) {
      assertThat(plan.cost()).isZero();
      assertThat(Arrays.stream(column(plan, "tank", Column.SOLAR_KW)).sum()).isCloseTo(8 + 4, SAME);
    }
  }

  @Test
  void theThermostatEndsAsWarmAsThePlanMust() {
    assertThat(column(byRule(TANK, "devices.tank.heating.setpoint=50 °C"), "tank", TEMPERATURE_C))
        .containsExactly(new double[] {51, 50, 50, 52}, SAME);
  }

  @Test
  void aSlowFloorIsHeldInsideItsBandThroughASunnyDay() {
    Scenario home = new ScenarioReader().read(Path.of("scenarios/heat-pump-home.yaml")).scenario();
    assertThat(Discomfort.of(home, Uncontrolled.plan(home)).degreeHoursOutsideBands()).isZero();
  }

  @Test
  void anOnOffThermostatCyclesThroughItsDeadband() {
    Solved plan =
        byRule(
            TANK,
            "horizon=8 h",
            "devices.tank.heating={power: 2 kW, control: on-off, setpoint: 52 °C, deadband: 3 °C}");
    assertThat(column(plan, "tank", TEMPERATURE_C))
        .containsExactly(new double[] {51, 52, 53, 52, 51, 52, 53, 52}, SAME);
  }

  @Test
  void aHeaterThatIsTooSmallIsExplained() {
    Conflict conflict =
        conflict(TANK, "devices.tank.heating.power=0.25 kW", "devices.tank.final_temperature=free");
    assertThat(conflict.summary()).contains("tank", "1 °C short");
    assertThat(advice(conflict))
        .containsExactlyInAnyOrder(
            "raise devices.tank.heating.power to 0.5 kW",
            "lower devices.tank.min_temperature to 49 °C");
  }

  @Test
  void aBandTooNarrowForAnOnOffHeaterIsExplained() {
    Conflict conflict =
        conflict(
            TANK,
            "devices.tank.heating={power: 13 kW, control: on-off}",
            "devices.tank.final_temperature=free");
    assertThat(advice(conflict))
        .containsExactlyInAnyOrder(
            "raise devices.tank.max_temperature to 62 °C",
            "lower devices.tank.min_temperature to 48 °C");
  }

  @Test
  void bestEffortDoesNotOverheatATankForALargeDraw() {
    Scenario house =
        Houses.read(
            TANK, "devices.tank.heating.power=9 kW", "devices.tank.heat_use=[0, 0, 40 kW, 0]");
    Solved plan = Solved.of(house, Case.FULL_CONTROL, Solved.BEST_EFFORT);
    assertThat(column(plan, "tank", TEMPERATURE_C)).endsWith(new double[] {60, 29, 38}, SAME);
  }
}
