package hems.optimise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;

/**
 * What the plans do in the days of {@code EquipmentCasesTest}, by rule too, and when they cannot.
 */
class EquipmentTest {
  private static final Offset<Double> NEAR = within(1e-5);

  static String day(String name) {
    try {
      return Files.readString(Path.of("src/test/resources/equipment", name + ".yaml"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Test
  void aCurveSlowsTheChargingInEveryCase() {
    String car = "devices.battery.type=vehicle";
    assertThat(Houses.solved(day("taper")).power("battery")[0]).isCloseTo(4, NEAR);
    assertThat(Houses.byRule(day("taper"), car).power("battery"))
        .containsExactly(new double[] {4, 1, 0}, NEAR);
  }

  /**
   * The house leaves 3, 1 and 2 kW of the sun. The car needs 1.4 kW, and the battery gets the rest.
   */
  @Test
  void aSurplusChargerWaitsForTheSunWithoutAPlanToo() {
    String sunny =
        """
      step: 1 h
      horizon: 4 h
      grid: {buy: 0.3}
      devices:
        house: {type: load, power: 1 kW}
        roof: {type: solar, power: [0 kW, 4 kW, 2 kW, 3 kW]}
        battery: {type: battery, capacity: 9 kWh, initial_level: 0%, charge_power: 3 kW}
        car: {type: vehicle, capacity: 10 kWh, initial_level: 50%, final_level: 90%, charge_power: 7 kW, min_charge_power: 1.4 kW, charge_from: surplus}
      """;
    assertThat(Houses.byRule(sunny).power("car")).containsExactly(new double[] {0, 3, 0, 2}, NEAR);
    assertThat(Houses.byRule(sunny).power("battery"))
        .containsExactly(new double[] {0, 0, 1, 0}, NEAR);
    assertThat(Houses.solved(sunny, "devices.car.keep_charging=1 kW").power("car")[0])
        .isCloseTo(1.4, NEAR);
  }

  @Test
  void theSunPaysTheInvertersLossOnce() {
    Solved solved = Houses.solved(day("hybrid-inverter"));
    assertThat(solved.power("battery")).containsExactly(new double[] {4, -4}, NEAR);
    assertThat(solved.power("hybrid")).containsExactly(new double[] {0, 0.2}, NEAR);
  }

  @Test
  void aChargerTakesOnlyPowersThatItHas() {
    assertThat(Houses.solved(day("phase-gap")).power("car"))
        .containsExactly(new double[] {3.68}, NEAR);
    assertThat(Houses.solved(day("one-session")).power("car"))
        .containsExactly(new double[] {7, 7, 0}, NEAR);
  }

  @Test
  void aBatteryLeavesTheCarToTheGridInEveryCase() {
    for (Solved solved :
        List.of(Houses.solved(day("never-feeds")), Houses.byRule(day("never-feeds")))) {
      assertThat(solved.power("battery")).containsExactly(new double[] {-1, -1, -1, -1}, NEAR);
    }
  }

  @Test
  void aBatteryThatLeavesOutTheCarStillCoversItsInvertersLoss() {
    String hybrid = "inverters={hybrid: {limit: 5 kW, efficiency: 80%, devices: [battery]}}";
    assertThat(Houses.byRule(day("never-feeds"), hybrid).power("battery")[0])
        .isCloseTo(-1.25, NEAR);
  }

  @Test
  void aCircuitHoldsInEachSlot() {
    Solved solved = Houses.solved(day("shared-phase"));
    assertThat(solved.power("car")[0] + solved.power("heater")[0]).isCloseTo(5, NEAR);
  }

  /** 3 kWh serve the first hour and half of the second. */
  @Test
  void anIdleBatteryServesInAnOutageAndTheRestIsReported() {
    String dark =
        """
        step: 1 h
        horizon: 3 h
        grid: {buy: 0.3, outages: [01:00-03:00]}
        devices:
          house: {type: load, power: 2 kW}
          battery: {type: battery, capacity: 5 kWh, initial_level: 3 kWh, charge_power: 3 kW, uncontrolled: idle}
        """;
    Solved byRule = Houses.byRule(dark);
    assertThat(byRule.power("battery")).containsExactly(new double[] {0, -2, -1}, NEAR);
    assertThat(byRule.power("outage")).containsExactly(new double[] {0, 0, -1}, NEAR);
    assertThat(Houses.solved(dark).power("outage")).containsExactly(new double[] {0, 0, 0}, NEAR);
  }

  @Test
  void aLevelOutOfReachIsExplained() {
    assertThat(
            Houses.advice(
                Houses.conflict(day("full-by-a-time"), "devices.battery.charge_power=0.5 kW")))
        .containsExactly(
            "raise devices.battery.charge_power to 1 kW",
            "lower devices.battery.reach.0.level to 3.5 kWh (70%)");
  }

  @Test
  void aCircuitThatIsTooWeakIsExplained() {
    assertThat(Houses.advice(Houses.conflict(day("shared-phase"), "circuits.l1.limit=3 kW")))
        .containsExactly(
            "lower devices.heater.runs.0.for to 0 min",
            "raise circuits.l1.limit to 3.3 kW",
            "lower devices.car.final_level to 3 kWh (83%)");
  }

  @Test
  void keepingOnChargingAboveTheGridsLimitIsExplained() {
    assertThat(
            Houses.advice(
                Houses.conflict(
                    day("keep-charging"), "grid.import_limit=[1 kW, 7 kW, 7 kW, 7 kW]")))
        .containsExactly(
            "raise grid.import_limit by 0.4 kW in 00:00-01:00",
            "lower devices.car.keep_charging to 1 kW");
  }

  @Test
  void aFloorThatRisesTooFastIsExplained() {
    assertThat(
            Houses.advice(Houses.conflict(day("taper"), "devices.battery.min_level=[0%, 95%, 0%]")))
        .containsExactly(
            "set devices.battery.charge_curve to null",
            "lower devices.battery.min_level by 0.5 kWh");
  }
}
