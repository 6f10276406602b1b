package hems.study.montecarlo;

import static org.assertj.core.api.Assertions.assertThat;

import hems.input.Overrides;
import hems.input.ScenarioReader;
import hems.input.Source;
import hems.scenario.Scenario;
import hems.simulate.Uncontrolled;
import org.junit.jupiter.api.Test;

class LapseTest {
  private static final String BATTERY =
      "devices: {battery: {type: battery, capacity: 4 kWh, initial_level: 2 kWh, final_level: free, charge_power: 0.5 kW, uncontrolled: idle, reach: [{level: %s kWh, at: '02:00'}]}}";
  private static final String TANK =
      "devices: {tank: {type: water-heater, heat_capacity: 1 kWh/K, heat_loss: 0 W/K, heating: {power: 1 kW}, initial_temperature: 50 °C,"
          + " min_temperature: 40 °C, max_temperature: 70 °C, reach: [{temperature: %s °C, within: 00:00-02:00}]}}";
  private static final String CIRCUIT =
      "circuits: {l1: {limit: 1 kW, devices: {oven: 50%%}}}\ndevices: {oven: {type: load, power: %s kW}}";

  private static boolean occurs(Lapse lapse, String house, double value) {
    String yaml = "step: 1 h\nhorizon: 4 h\ngrid: {buy: 0.3}\n" + house.formatted(value);
    Scenario day = new ScenarioReader().read(Source.text(yaml), Overrides.NONE).scenario();
    return lapse.occursIn(day, Uncontrolled.plan(day));
  }

  @Test
  void aCircuitAboveItsLimitBreaksALimit() {
    assertThat(occurs(Lapse.LIMIT, CIRCUIT, 2)).isFalse();
    assertThat(occurs(Lapse.LIMIT, CIRCUIT, 2.2)).isTrue();
  }

  @Test
  void aLevelOrTemperatureThatIsNotReachedBreaksARequest() {
    assertThat(occurs(Lapse.REQUEST, BATTERY, 2)).isFalse();
    assertThat(occurs(Lapse.REQUEST, BATTERY, 4)).isTrue();
    assertThat(occurs(Lapse.REQUEST, TANK, 50)).isFalse();
    assertThat(occurs(Lapse.REQUEST, TANK, 53)).isTrue();
  }
}
