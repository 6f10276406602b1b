package hems.output.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hems.input.ScenarioReader;
import hems.plan.Column;
import hems.plan.DeviceSchedule;
import hems.plan.Figures;
import hems.plan.Plan;
import hems.scenario.Scenario;
import hems.scenario.time.Series;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HeadlineTest {
  private static final String TANK =
      """
      currency: EUR
      step: 1 h
      horizon: 2 h
      grid: {buy: 0.3, sell: 0.1}
      devices:
        base: {type: load, power: 2 kW}
        tank:
          type: water-heater
          volume: 215 L
          standby_loss: 0 W
          heating: {power: 2 kW, cop: 2}
          initial_temperature: 50 °C
          min_temperature: 40 °C
          max_temperature: 60 °C
      """;

  private Scenario house;

  @BeforeEach
  void read(@TempDir Path folder) throws IOException {
    house = new ScenarioReader().read(Files.writeString(folder.resolve("h.yaml"), TANK)).scenario();
  }

  @Test
  void aColderTankIsNoSaving() {
    // 8 K of 0.25 kWh/K, at a COP of 2 and a price of 0.3, are worth 0.30.
    Headline headline = new Headline(day(2, 2, 50), day(2, 1.5, 42), "EUR");

    assertThat(headline.verdict()).isEqualTo("costs 0.15 EUR more");
    assertThat(headline.reckoning().orElseThrow()).contains("0.15 EUR lower, but", "0.30 EUR less");
    assertThat(headline.planned().adjustedCost()).isCloseTo(1.05, within(1e-9));
  }

  @Test
  void aWarmerTankIsPartOfTheSaving() {
    Headline headline = new Headline(day(2, 2, 50), day(2, 2, 58), "EUR");

    assertThat(headline.verdict()).isEqualTo("saves 0.30 EUR (25.0%)");
  }

  @Test
  void aBillNearZeroHasNoPercentage() {
    // Import of 3.00 and export of 2.80 leave a bill of 0.20.
    Headline headline = new Headline(day(10, -28, 50), day(10, -29, 50), "EUR");

    assertThat(headline.verdict()).isEqualTo("saves 0.10 EUR");
    assertThat(headline.reckoning()).isEmpty();
  }

  private Figures day(double firstKw, double secondKw, double endC) {
    DeviceSchedule tank =
        new DeviceSchedule(
            "tank",
            Series.of(0, 0),
            Map.of(Column.TEMPERATURE_C, Series.of(50, endC), Column.HEATING_KW, Series.of(0, 0)),
            List.of());
    DeviceSchedule base = DeviceSchedule.ofPower("base", Series.of(firstKw, secondKw));
    return Figures.of(house, Plan.balanced(2, List.of(base, tank), List.of()));
  }
}
