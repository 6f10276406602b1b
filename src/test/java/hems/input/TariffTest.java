package hems.input;

import static hems.input.Readings.reading;
import static hems.input.Readings.scenario;
import static hems.input.Readings.warning;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hems.scenario.tariff.Charge;
import hems.scenario.tariff.Grid;
import hems.scenario.time.Series;
import hems.scenario.time.Span;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TariffTest {
  private static List<Charge> charges(String keys, String... settings) {
    return scenario("step: 1 h\ngrid: {buy: 0.2, " + keys + "}", settings).grid().charges();
  }

  @ParameterizedTest
  @CsvSource({
    "0.5, 2025-03-30, 0.5", // a whole day, though it has 23 hours
    "53 p/day, 2025-06-01, 0.53",
    "14 EUR per month, 2025-02-10, 0.5",
    "€366/year, 2024-06-01, 1"
  })
  void aStandingChargeIsThePlansShareOfItsPeriod(String charge, String date, double amount) {
    Charge standing =
        charges("standing_charge: " + charge, "date=" + date, "timezone=Europe/London").get(0);

    assertThat(((Charge.Standing) standing).amount()).isCloseTo(amount, within(1e-12));
  }

  @Test
  void blocksCountEarlierUseOnlyInTheFirstPeriod() {
    String blocks =
        "blocks: {per: month, used_so_far: 120 kWh,"
            + " steps: [{above: 100 kWh, add: 0.25}, {above: 200 kWh, add: 0.75}]}";

    assertThat(charges(blocks, "date=2025-01-31", "start=18:00"))
        .containsExactly(
            new Charge.Block(new Span(0, 6), 0, 0.25),
            new Charge.Block(new Span(6, 24), 100, 0.25),
            new Charge.Block(new Span(0, 6), 80, 0.5),
            new Charge.Block(new Span(6, 24), 200, 0.5));
  }

  @Test
  void demandIntervalsKeepToTheClockTheirHoursAndTheirMonth() {
    String demand =
        "demand_charge: {price: 8 EUR/kW, interval: 1 h, time: 22:00-01:00, peak_so_far: 4 kW}";

    assertThat(charges(demand, "date=2025-01-31", "start=22:30", "step=30min", "horizon=4h"))
        .containsExactly(
            new Charge.Demand(8, List.of(new Span(0, 1), new Span(1, 3)), 4),
            new Charge.Demand(8, List.of(new Span(3, 5)), 0));
  }

  @Test
  void aPeakPriceCoversEachSlot() {
    assertThat(charges("peak_price: 0.5", "horizon=2h"))
        .containsExactly(new Charge.Demand(0.5, List.of(new Span(0, 1), new Span(1, 2)), 0));
  }

  @Test
  void carbonIsInKilograms() {
    assertThat(charges("carbon: 250 gCO2/kWh, carbon_price: 80 EUR/t"))
        .containsExactly(new Charge.Carbon(Series.constant(24, 0.25), 0.08));
  }

  @Test
  void anExcessPriceMakesALimitSoft() {
    Grid grid = scenario("grid: {buy: 1, import_limit: 3 kW, import_excess_price: 2}").grid();

    assertThat(grid.importLimit().excessPriceAt(0)).isEqualTo(2);
    assertThat(grid.exportLimit().isSoft()).isFalse();
  }

  @Test
  void aPricePerMegawattHourIsDoubtedUnlessTheCurrencyIsSmall() {
    assertThat(warning("grid: {buy: 82}")).contains("looks like one per MWh");
    assertThat(reading("currency: JPY\ngrid: {buy: 31}").warnings()).isEmpty();
    assertThat(warning("currency: EUR\ngrid: {buy: 19 p/kWh}")).contains("this is in GBP");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "netting: {per: week} | grid.netting.per | day, month, year or a length",
        "netting: {per: 7 h} | grid.netting.per | a length that divides a day",
        "netting: {per: 90 min} | grid.netting.per | a multiple of `step`",
        "demand_charge: {per: day} | grid.demand_charge | this needs `price` or `steps`",
        "demand_charge: {price: 1, steps: {amount: 2}} | grid.demand_charge.steps | either `price` or `steps`",
        "demand_charge: {price: 1, per: day, mean_of: 3} | mean_of | at most the days",
        "demand_charge: {steps: []} | steps | at least one bracket",
        "demand_charge: {steps: [{amount: 1}, {amount: 2}]} | steps.1 | give it `up_to`",
        "demand_charge: {steps: [{up_to: 2 kW, amount: 3}, {amount: 2}]} | steps.1.amount | at least the amount",
        "demand_charge: {steps: [{up_to: 2 kW, amount: 1}, {up_to: 1 kW, amount: 2}]} | steps.1.up_to | more than the bracket before",
        "demand_charge: {steps: {amount: 300 EUR/year}} | amount | an amount for a month"
      })
  void aFaultyRuleIsNamed(String keys, String place, String cause) {
    assertThat(Readings.problem("step: 1 h\ngrid: {buy: 0.2, " + keys + "}"))
        .contains(place, cause);
  }

  @Test
  void energySoFarIsDoubtedAtTheStartOfAnInterval() {
    assertThat(
            warning(
                "grid: {buy: 0.2, demand_charge: {price: 1, interval: 1 h, interval_so_far: 1 kWh}}"))
        .contains("an interval begins with the plan");
  }

  @Test
  void aScenarioAddsToTheBlockTariffOfItsHouse(@TempDir Path folder) throws IOException {
    Path house =
        Files.writeString(
            folder.resolve("house.yaml"),
            "grid: {buy: 1, blocks: {per: day, steps: [{above: 9 kWh, add: 0.5}]}}");
    assertThat(charges("blocks: {used_so_far: 5 kWh}", "house=" + house))
        .containsExactly(new Charge.Block(new Span(0, 24), 4, 0.5));
  }
}
