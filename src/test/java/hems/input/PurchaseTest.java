package hems.input;

import static hems.input.Readings.problem;
import static hems.input.Readings.scenario;
import static hems.input.Readings.warning;
import static hems.input.Readings.withDevice;
import static org.assertj.core.api.Assertions.assertThat;

import hems.scenario.Device;
import hems.scenario.Link;
import hems.scenario.Link.Purchase;
import hems.scenario.Scenario;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PurchaseTest {
  private static final String BATTERY =
      "type: battery, capacity: 10 kWh, initial_level: 2 kWh, charge_power: 3 kW";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      price: 5000                      | 5000
      price: €5 000, fixed: 800 EUR    | 5800
      price: 450 EUR/kWh, fixed: 1000  | 5500
      price: 450 per kWh               | 4500
      price: 700/kW                    | 2100
      fixed: 300                       | 300
      """)
  void aBatteryIsPricedWholeOrByItsSize(String keys, double cost) {
    assertThat(purchase(BATTERY + ", purchase: {" + keys + "}"))
        .isEqualTo(
            new Purchase("x", new Purchase.Size(10, "kWh", "devices.x.capacity"), cost, 15, 0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      peak_power: 6 kW, irradiance: 500 W/m2             |                | 6000
      area: 20 m2, efficiency: 20%, irradiance: 500 W/m2 |                | 4000
      power: {else: 0.5 kW, scale: 3}                    | , rating: 2 kW | 6000
      """)
  void panelsArePricedByTheirRating(String keys, @Nullable String rating, double cost) {
    Purchase bought =
        purchase(
            "type: solar, "
                + keys
                + ", purchase: {price: 1000/kWp, life: 25 years, upkeep: 40 EUR/year"
                + Objects.toString(rating, "")
                + "}");
    assertThat(List.of(bought.cost(), bought.lifeYears(), bought.upkeep()))
        .containsExactly(cost, 25.0, 40.0);
  }

  @Test
  void aSeriesWithoutARatingIsPricedByItsHighestPowerWithAWarning() {
    String keys = "type: solar, power: [1 kW, 4 kW], purchase: {price: 1000/kW}";
    assertThat(purchase(keys).cost()).isEqualTo(4000);
    assertThat(warning(withDevice(keys))).contains("give the purchase a `rating`");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      price: 400/kWh  | has no `capacity`
      price: 400/m2   | devices.x.purchase.price
      price: -5       | 0 or more
      price: 8.000 €  | marks thousands
      life: 0         | from 1 to 100 years
      life: 6 months  | from 1 to 100 years
      prize: 5        | did you mean `price`
      """)
  void mistakesAreNamed(String keys, String message) {
    assertThat(problem(withDevice("type: load, power: 1 kW, purchase: {" + keys + "}")))
        .contains(message);
  }

  @Test
  void aSizeOfZeroRemovesTheDeviceFromTheHouseAndItsLinks() {
    String yaml =
        withDevice(BATTERY + ", purchase: {fixed: 900}")
            + """
          roof: {type: solar, power: 1 kW}
        inverters:
          shared: {limit: 5 kW, devices: [x, roof]}
          own: {limit: 5 kW, devices: x}
        one_at_a_time: {pair: [x, roof]}
        """;
    Scenario without = scenario(yaml, "devices.x.capacity=0kWh");
    assertThat(without.devices()).extracting(Device::name).containsExactly("roof");
    assertThat(without.links()).containsExactly(new Link.Inverter("shared", 5, List.of("roof")));
    assertThat(scenario(yaml, "devices.x.capacity=02.5kWh").devices()).hasSize(2);
  }

  @Test
  void aDeviceWithoutAPurchaseStaysAtASizeOfZero() {
    assertThat(
            scenario(withDevice(BATTERY), "devices.x.capacity=0", "devices.x.initial_level=0%")
                .devices())
        .hasSize(1);
  }

  private static Purchase purchase(String keys) {
    return scenario(withDevice(keys)).links(Purchase.class).get(0);
  }
}
