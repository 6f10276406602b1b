package hems.optimise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hems.scenario.Switching;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PreferenceTest {
  private static final String UNEVEN_HOUSE =
      """
      horizon: 12 h
      grid: {buy: 0.3}
      devices:
        house: {type: load, power: {unit: W, values: %s}}
      """
          .formatted(IntStream.range(0, 48).map(slot -> 300 + slot * 137 % 400).boxed().toList());

  private static final String SUNNY =
      """
      prefer: simple
      step: 1 h
      horizon: 6 h
      grid: {buy: 0.3, sell: 0}
      devices:
        house: {type: load, power: 500 W}
        pv: {type: solar, power: {02:00-06:00: 3 kW, else: 0}}
        battery: {type: battery, capacity: 10 kWh, initial_level: 20%, charge_power: 3 kW, charge_efficiency: 95%, discharge_efficiency: 95%}
      """;

  private static int starts(Solved solved, String device) {
    return Switching.FREE.startsIn(solved.plan().of(device).powerKw());
  }

  @Test
  void aBatteryCoversADeficitAtOnce() {
    Solved solved =
        Houses.solved(
            """
        prefer: simple
        step: 1 h
        horizon: 4 h
        grid: {buy: 0.3}
        devices:
          house: {type: load, power: 1 kW}
          battery: {type: battery, capacity: 4 kWh, initial_level: 2 kWh, charge_power: 3 kW, final_level: free}
        """);
    assertThat(solved.power("battery")).containsExactly(new double[] {-1, -1, 0, 0}, within(1e-6));
    assertThat(solved.cost()).isCloseTo(0.6, within(1e-6));
  }

  @Test
  void freeSunIsKeptAndStoredAtOnce() {
    Solved solved = Houses.solved(SUNNY);
    double last = (8 + 1 / 0.95) / 0.95 - 7.5;
    assertThat(solved.power("battery"))
        .containsExactly(new double[] {-0.5, -0.5, 2.5, 2.5, 2.5, last}, within(1e-6));
    assertThat(solved.level("battery")[5]).isCloseTo(10, within(1e-6));
    assertThat(solved.cost()).isCloseTo(0, within(1e-6));
  }

  @Test
  void aFlatExportSpreadsWhatTheBatteryCannotTake() {
    Solved solved = Houses.solved(SUNNY, "prefer=flat-export", "grid.sell=0.05");
    double each = (10 - 1 / 0.95 / 0.95) / 4;
    assertThat(solved.plan().exportKw().toArray())
        .containsExactly(new double[] {0, 0, each, each, each, each}, within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{type: flexible, power: 1 kW, runs: [{window: 00:00-12:00, for: 4 h}]}",
        "{type: flexible, power: 1 kW, min_on_time: 30 min, runs: [{window: 00:00-12:00, for: 4 h}]}",
        "{type: flexible, power: 1 kW, min_power: 0.5 kW, runs: [{window: 00:00-12:00, energy: 4 kWh}]}",
        "{type: flexible, power: 1 kW, control: modulating, runs: [{window: 00:00-12:00, energy: 4 kWh}]}",
        "{type: vehicle, capacity: 40 kWh, initial_level: 10 kWh, final_level: 14 kWh, charge_power: 4 kW, min_charge_power: 1.4 kW}",
        "{type: vehicle, capacity: 40 kWh, initial_level: 10 kWh, final_level: 14 kWh, charge_power: 2 kW, fixed_rates: true}",
        "{type: water-heater, heat_capacity: 0.4 kWh/K, heat_loss: 0, heating: {power: 2 kW, control: on-off}, heat_use: {08:00-12:00: 1 kW, else: 0}, initial_temperature: 50 °C, min_temperature: 45 °C, max_temperature: 65 °C}"
      })
  void atAFlatPriceALoadStartsOnce(String load) {
    Solved solved = Houses.solved(UNEVEN_HOUSE + "  load: " + load, "prefer=simple");
    assertThat(starts(solved, "load")).isEqualTo(1);
    assertThat(Arrays.stream(solved.power("load")).sum() / 4).isCloseTo(4, within(1e-6));
    for (String prefer : List.of("low-peak", "flat-export")) {
      String alone = "horizon: 12 h\ngrid: {buy: 0.3}\ndevices:\n  load: " + load;
      assertThat(starts(Houses.solved(alone, "prefer=" + prefer), "load")).as(prefer).isEqualTo(1);
    }
  }

  @Test
  void aSimplePlanStillKeepsTwoPumpsApart() {
    Solved solved =
        Houses.solved(
            """
        prefer: simple
        horizon: 8 h
        grid: {buy: 0.3}
        devices:
          one: {type: flexible, power: 1 kW, runs: [{window: 00:00-08:00, for: 4 h}]}
          two: {type: flexible, power: 1 kW, runs: [{window: 00:00-08:00, for: 3 h}]}
        """);
    assertThat(List.of(starts(solved, "one"), starts(solved, "two"))).containsExactly(1, 1);
    assertThat(solved.peak()).isCloseTo(1, within(1e-6));
  }

  @Test
  void aBatteryBuysAtOneSteadyPower() {
    Solved solved =
        Houses.solved(
            UNEVEN_HOUSE
                + "  battery: {type: battery, capacity: 4 kWh, initial_level: 0, charge_power: 3 kW, charge_efficiency: 90%}",
            "prefer=simple",
            "grid.buy={00:00-04:00: 0.1, else: 0.4}",
            "devices.battery.capacity=3.6 kWh");
    assertThat(Arrays.copyOf(solved.power("battery"), 16))
        .containsOnly(new double[] {1}, within(1e-6));
  }
}
