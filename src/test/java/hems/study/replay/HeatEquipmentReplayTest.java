package hems.study.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hems.input.Overrides;
import hems.input.ScenarioReader;
import hems.input.Source;
import hems.plan.Column;
import hems.plan.Plan;
import hems.testing.RandomHeatEquipment;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

/** What tanks, boilers and flexible loads carry from one plan to the next. */
class HeatEquipmentReplayTest {
  private static Plan replayed(String prices, String devices, ReplayOptions options) {
    String yaml =
        "step: 1 h\nhorizon: 6 h\ngas: {price: 0.1}\ngrid: {buy: "
            + prices
            + "}\ndevices: {"
            + devices
            + "}";
    return Replays.onlyFullControl(
        new ScenarioReader().read(Source.text(yaml), Overrides.NONE).scenario(), options);
  }

  @Test
  void aTemperatureThatHasBeenReachedIsNotAskedForAgain() {
    Plan plan =
        replayed(
            "[0.1, 0.3, 0.3, 0.3, 0.3, 0.3]",
            "tank: {type: water-heater, heat_capacity: 0.25 kWh/K, heat_loss: 0 W/K, heating: {power: 3 kW}, heat_use: [0, 2 kW, 0, 0, 0, 0], initial_temperature: 48 °C,"
                + " min_temperature: 40 °C, max_temperature: 70 °C, final_temperature: free, reach: [{temperature: 60 °C, within: 00:00-06:00}]}",
            Replays.clairvoyant(1));
    assertThat(plan.of("tank").powerKw().toArray())
        .containsExactly(new double[] {3, 0, 0, 0, 0, 0}, within(1e-6));
  }

  /** The second plan must make a start on the need, and may not cut that slot short. */
  @Test
  void aLoadStopsPartWayOnlyInThePlanThatFinishesIt() {
    Plan plan =
        replayed(
            "[0.3, 0.3, 0.1, 0.3, 0.3, 0.3]",
            "pump: {type: flexible, power: 2 kW, runs: [{window: 00:00-06:00, energy: 5 kWh}]}",
            Replays.every(2, 2, Forecast.PERFECT));
    assertThat(plan.of("pump").powerKw().toArray())
        .containsExactly(new double[] {0, 0, 2, 0, 2, 1}, within(1e-6));
  }

  /** Its first hour is worth it. Alone, the second would not be. */
  @Test
  void aRunThatHasBegunIsFinishedWhateverItIsWorth() {
    Plan plan =
        replayed(
            "[-1, 2, 3, 3, 3, 3]",
            "pump: {type: flexible, power: 1 kW, runs: [{window: 00:00-06:00, for: 2 h, worth: 1.5}]}",
            Replays.clairvoyant(1));
    assertThat(plan.of("pump").powerKw().toArray()).containsExactly(1, 1, 0, 0, 0, 0);
  }

  /** A plan that took it for off would count a second start, and let the heat pump take over. */
  @Test
  void aBoilerThatIsOnNeedsNoNewStart() {
    Plan plan =
        replayed(
            "[0.9, 0.15, 0.15, 0.15, 0.15, 0.15]",
            "radiators: {type: heat-load, power: 2 kW}, pump: {type: heat-pump, power: 2 kW}, boiler: {type: boiler, power: 5 kW, efficiency: 100%, min_power: 2 kW, start_cost: 1}",
            Replays.clairvoyant(1));
    assertThat(plan.of("boiler").column(Column.HEAT_KW).sum()).isCloseTo(-12, within(1e-6));
  }

  @Property(seed = "157", tries = 10, shrinking = ShrinkingMode.OFF)
  void everyCaseOfAReplayPassesTheAudit(@ForAll long seed) {
    ReplayResult result =
        Replays.of(RandomHeatEquipment.house(seed, 8), Replays.every(2, 4, Forecast.PERFECT));
    assertThat(result.total().audited()).hasSize(3);
  }
}
