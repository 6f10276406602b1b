package hems.optimise;

import static hems.optimise.Houses.advice;
import static hems.optimise.Houses.byRule;
import static hems.optimise.Houses.column;
import static hems.optimise.Houses.conflict;
import static hems.optimise.Houses.solved;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hems.plan.Column;
import hems.plan.Conflict;
import hems.plan.Discomfort;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FlexibleLoadsTest {
  private static final String PUMP =
      """
      step: 1 h
      horizon: 7 h
      grid: {buy: [1, 9, 2, 3, 8, 4, 20]}
      devices:
        pump: {type: flexible, power: 1 kW, runs: [{window: 00:00-06:00, for: 4 h}]}
      """;

  private static final String LAUNDRY =
      """
      step: 1 h
      horizon: 6 h
      grid: {buy: [1, 5, 6, 7, 3, 2]}
      devices:
        washer: {type: controllable, modes: {m: {power: 1 kW, for: 1 h}}, runs: [{window: 00:00-06:00}]}
        dryer: {type: controllable, modes: {m: {power: 2 kW, for: 1 h}}, runs: [{window: 00:00-06:00}], after: washer}
      """;

  @ParameterizedTest
  @CsvSource({
    "start_cost=0, 1011010",
    "min_on_time=2 h, 0011110",
    "min_off_time=2 h, 1111000",
    "max_starts=2, 1011100",
    "start_cost=10, 1111000"
  })
  void switchingRulesShapeThePlan(String rule, String expected) {
    String prices =
        rule.startsWith("min_on")
            ? "grid.buy=[5, 9, 2, 3, 8, 4, 20]"
            : "grid.buy=[1, 9, 2, 3, 8, 4, 20]";
    assertThat(onOff(solved(PUMP, "devices.pump." + rule, prices), "pump")).isEqualTo(expected);
  }

  @Test
  void theLongestRunCountsTheTimeBeforeThePlan() {
    Solved plan = solved(PUMP, "devices.pump.max_on_time=2 h", "devices.pump.on_for=2 h");
    assertThat(onOff(plan, "pump")).isEqualTo("0110110");
  }

  @Test
  void theTimerLeavesEnoughForItsLastRun() {
    Solved plan = byRule(PUMP, "devices.pump.max_on_time=3 h", "devices.pump.min_on_time=2 h");
    assertThat(onOff(plan, "pump")).isEqualTo("1101100");
  }

  @Test
  void aModulatingLoadTakesExactlyItsEnergy() {
    Solved plan =
        solved(
            PUMP,
            "devices.pump.control=modulating",
            "devices.pump.runs=[{window: 00:00-06:00, energy: 1.5 kWh}]");
    assertThat(plan.power("pump"))
        .containsExactly(new double[] {1, 0, 0.5, 0, 0, 0, 0}, within(1e-6));
  }

  @Test
  void rulesThatLeaveTooLittleTimeAreExplained() {
    assertThat(advice(conflict(PUMP, "devices.pump.max_on_time=1 h")))
        .containsExactlyInAnyOrder(
            "set devices.pump.max_on_time to null", "lower devices.pump.runs.0.for to 180 min");
  }

  @Test
  void aRestOfOneSlotRemainsWhenTheLeastRestIsDropped() {
    Conflict conflict =
        conflict(PUMP, "devices.pump.max_on_time=1 h", "devices.pump.min_off_time=2 h");
    assertThat(advice(conflict)).noneMatch(remedy -> remedy.contains("min_off_time"));
  }

  @Test
  void theDryerFollowsTheWasherWithinItsGap() {
    assertThat(onOff(solved(LAUNDRY), "washer") + " " + onOff(solved(LAUNDRY), "dryer"))
        .isEqualTo("100000 000001");
    Solved close = solved(LAUNDRY, "devices.dryer.max_gap=1 h");
    assertThat(onOff(close, "washer") + " " + onOff(close, "dryer")).isEqualTo("000010 000001");
    assertThat(onOff(byRule(LAUNDRY), "dryer")).isEqualTo("010000");
  }

  @Test
  void aDryerThatCannotFollowIsExplained() {
    Conflict conflict =
        conflict(
            LAUNDRY,
            "devices.washer.runs.0.window=03:00-06:00",
            "devices.dryer.runs.0.window=00:00-03:00");
    assertThat(advice(conflict)).contains("set devices.dryer.after to null");
  }

  @Test
  void membersOfAGroupTakeTurns() {
    Solved plan =
        solved(LAUNDRY, "devices.dryer.after=null", "one_at_a_time={socket: [washer, dryer]}");
    assertThat(onOff(plan, "washer") + " " + onOff(plan, "dryer")).isEqualTo("000001 100000");
  }

  @Test
  void aPriceOnDiscomfortStartsRunsEarlier() {
    Solved plan = solved(LAUNDRY, "discomfort_price=2");
    assertThat(onOff(plan, "dryer")).isEqualTo("010000");
    assertThat(Discomfort.of(plan.scenario(), plan.plan()).delayHours()).isEqualTo(1);
  }

  @Test
  void aWasherRunsOnceItIsFullAndOtherwiseNeitherRuns() {
    Solved plan = solved(LAUNDRY, "devices.washer.fill={initial: 80%, per_day: 240%}");
    assertThat(column(plan, "washer", Column.FILL_PCT))
        .containsExactly(new double[] {90, 100, 110, 120, 30, 40}, within(1e-6));
    assertThat(solved(LAUNDRY, "devices.washer.fill={initial: 10%, people: 4}").cost()).isZero();
  }

  @Test
  void aRunStartsWhereItIsLikely() {
    Solved plan =
        solved(LAUNDRY, "devices.washer.runs.0.start_probability=[30%, 0%, 20%, 20%, 1%, 0%]");
    assertThat(onOff(plan, "washer")).isEqualTo("001000");
  }

  @Test
  void lampsMakeUpDaylightAndGiveUpTheirExtraAsThePriceRises() {
    String lamps =
        """
        step: 1 h
        horizon: 3 h
        grid: {buy: [1, 2, 3]}
        devices:
          lights:
            type: lighting
            extra_light: 100%
            zones: {hall: {power: 1 kW, light: 400 lx, required: 200 lx, daylight: 50 lx, dimmed: true}}
        """;
    String[] switched = {
      "devices.lights.zones.hall.dimmed=false", "devices.lights.zones.hall.switches=4"
    };
    assertThat(solved(lamps).power("lights")).containsExactly(0.875, 0.625, 0.375);
    assertThat(solved(lamps, switched).power("lights")).containsExactly(1, 0.75, 0.5);
    assertThat(byRule(lamps).power("lights")).containsOnly(0.875);
  }

  private static String onOff(Solved plan, String device) {
    return Arrays.stream(plan.power(device))
        .mapToObj(kw -> kw > 0 ? "1" : "0")
        .collect(Collectors.joining());
  }
}
