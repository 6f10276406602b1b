package hems.study.adaptive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hems.audit.Audit;
import hems.plan.Case;
import hems.plan.Figures;
import hems.plan.Plan;
import hems.plan.Status;
import hems.plan.Thresholds;
import hems.plan.Violation;
import hems.scenario.Scenario;
import hems.study.CaseResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AdaptiveBatteryTest {
  /** A cheap hour, and then a dear one whose load is uncertain. */
  private static final String TWO_HOURS =
      """
      step: 1 h
      horizon: 2 h
      grid: {buy: [0.1, 0.4]}
      devices:
        house: {type: load, power: [0 kW, 2 kW]}
        battery: {type: battery, capacity: 4 kWh, initial_level: 0, charge_power: 4 kW, control: adaptive, final_level: free}
      """;

  private static Thresholds levels(CaseResult.Audited result, int slot) {
    return Thresholds.in(result.plan().of("battery"), slot);
  }

  @Test
  void withoutASpreadItBuysWhatTheDayNeeds() {
    CaseResult.Audited result = AdaptiveHouses.fullControl(AdaptiveHouses.read(TWO_HOURS));

    assertThat(levels(result, 0).buyToKwh()).isCloseTo(2, within(1e-9));
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
  }

  /**
   * The load is 1, 2 or 3 kWh. A kWh is bought if its chance of use times 0.4 is above its price.
   */
  @ParameterizedTest
  @CsvSource({"0.1, 3", "0.2, 2", "0.3, 1"})
  void itBuysAsANewsvendorWould(double price, double kwh) {
    Scenario house =
        AdaptiveHouses.withSpread(AdaptiveHouses.read(TWO_HOURS, "grid.buy=[" + price + ", 0.4]"));

    CaseResult.Audited result = AdaptiveHouses.fullControl(house);

    assertThat(levels(result, 0).buyToKwh()).isCloseTo(kwh, within(1e-9));
    assertThat(result.figures().cost())
        .isCloseTo(kwh * price + Math.max(0, 2 - kwh) * 0.4, within(1e-9));
    assertThat(result.status()).isEqualTo(kwh == 2 ? Status.OPTIMAL : Status.FEASIBLE);
  }

  /** A normal load's 75th percentile, since 0.1 ÷ 0.4 of the days may go short: 2 + 0.674 × 0.5. */
  @Test
  void aDeclaredUncertaintyGivesTheSpread() {
    Scenario house =
        AdaptiveHouses.read(
            TWO_HOURS, "devices.house.power={values: [0 kW, 2 kW], uncertainty: {spread: 25%}}");

    assertThat(levels(AdaptiveHouses.fullControl(house), 0).buyToKwh())
        .isCloseTo(2.337, within(0.15));
  }

  @Test
  void earlierDaysOfItsFileGiveTheSpread(@TempDir Path folder) throws IOException {
    Scenario house =
        AdaptiveHouses.read(
            TWO_HOURS,
            "date=2025-03-04",
            "timezone=UTC",
            "devices.house.power={file: '" + secondHours(folder, 1, 2, 3, 2) + "'}");

    assertThat(levels(AdaptiveHouses.fullControl(house), 0).buyToKwh()).isCloseTo(3, within(1e-9));
  }

  /** A file of days from 1 March whose only load is in their second hour. */
  private static Path secondHours(Path folder, double... kw) throws IOException {
    StringBuilder rows = new StringBuilder("time,load_kw\n");
    for (int hour = 0; hour < 24 * kw.length; hour++) {
      rows.append(LocalDate.of(2025, 3, 1).atStartOfDay().plusHours(hour))
          .append(',')
          .append(hour % 24 == 1 ? kw[hour / 24] : 0)
          .append('\n');
    }
    return Files.writeString(folder.resolve("load.csv"), rows);
  }

  @Test
  void theAuditFindsABatteryThatIgnoresItsLevels() {
    Scenario house = AdaptiveHouses.read(TWO_HOURS);
    Plan plan = AdaptiveHouses.fullControl(house).plan();
    Plan held =
        plan.withDevices(
            each ->
                Thresholds.areIn(each)
                    ? Thresholds.addTo(
                        each, List.of(new Thresholds(2, 2, 4, 4), new Thresholds(0, 0.5, 4, 4)))
                    : each);

    assertThat(Audit.violations(house, Case.FULL_CONTROL, held))
        .extracting(Violation::message)
        .containsExactly(
            "battery, 01:00-02:00: its power is 0.5 kW off what its four levels and the meter lead to");
  }

  private static final String SUNNY_DAY =
      """
      step: 1 h
      grid: {buy: 0.3, sell: 0.05}
      devices:
        house: {type: load, power: {00:00-04:00: 1 kW, else: 0}}
        roof: {type: solar, power: {10:00-14:00: 3 kW, else: 0}}
        battery: {type: battery, capacity: 4 kWh, initial_level: 0, charge_power: 3 kW, final_level: auto}
      """;

  /** The next night needs 4 kWh. Whatever is stored beyond that could only be sold, later. */
  @ParameterizedTest
  @CsvSource({"4 kWh, 100%, 4", "10 kWh, 100%, 4", "10 kWh, 80%, 5"})
  void autoKeepsWhatTheNextNightNeeds(String capacity, String efficiency, double kwh) {
    Scenario house =
        AdaptiveHouses.read(
            SUNNY_DAY,
            "devices.battery.capacity=" + capacity,
            "devices.battery.discharge_efficiency=" + efficiency);

    Figures figures = AdaptiveHouses.fullControl(house).figures();

    assertThat(figures.storedChangeKwh()).isCloseTo(kwh, within(1e-6));
    assertThat(figures.cost()).isCloseTo(4 * 0.3 - (12 - kwh) * 0.05, within(1e-6));
  }

  /** The plan's own night needs 1 kWh, but the file knows that the next needs 3. */
  @Test
  void autoReadsOnWhereTheFileDoes(@TempDir Path folder) throws IOException {
    Scenario house =
        AdaptiveHouses.read(
            SUNNY_DAY,
            "date=2025-03-01",
            "timezone=UTC",
            "devices.house.power={file: '" + secondHours(folder, 1, 3) + "'}");

    assertThat(AdaptiveHouses.fullControl(house).figures().storedChangeKwh())
        .isCloseTo(3, within(1e-6));
  }

  /** Only three hours lie between midnight and the next trip: 3 × 2 kWh of its 10. */
  @Test
  void autoLeavesAVehicleWhatItCouldNotChargeInTime() {
    Scenario house =
        AdaptiveHouses.read(
            """
        step: 1 h
        grid: {buy: 0.3}
        devices:
          car: {type: vehicle, capacity: 40 kWh, initial_level: 10 kWh, charge_power: 2 kW, final_level: auto,
                trips: [{away: daily 03:00-08:00, energy: 10 kWh}]}
        """);

    assertThat(AdaptiveHouses.fullControl(house).figures().storedChangeKwh())
        .isCloseTo(4 - 10, within(1e-6));
  }
}
