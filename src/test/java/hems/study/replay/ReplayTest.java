package hems.study.replay;

import static hems.testing.HouseBuilder.hourly;
import static hems.testing.RunBuilder.mode;
import static hems.testing.RunBuilder.phase;
import static hems.testing.RunBuilder.run;
import static hems.testing.StoreBuilder.battery;
import static hems.testing.StoreBuilder.vehicle;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hems.input.Overrides;
import hems.input.ScenarioReader;
import hems.input.Source;
import hems.plan.Bill;
import hems.plan.Plan;
import hems.scenario.Load;
import hems.scenario.Mode;
import hems.scenario.Scenario;
import hems.scenario.tariff.Charge;
import hems.scenario.time.Series;
import hems.scenario.time.Span;
import hems.study.summary.Figure;
import hems.testing.HouseBuilder;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ReplayTest {
  private static final Mode WASH = mode("wash", phase(2, 60), phase(1, 60), phase(3, 60));

  @Test
  void runCarriesItsProgressAndPausesFromPlanToPlan() {
    HouseBuilder house = hourly(7).buy(1, 9, 9, 2, 3, 1, 9);
    Scenario oneAllowed = house.appliance("washer", run(WASH, 0, 7).pauses(1)).build();
    Plan plan = Replays.fullControl(oneAllowed, Replays.clairvoyant(1)).plan();
    assertThat(plan.runs().get(0).slots()).containsExactly(0, 4, 5);
  }

  @Test
  void aLevelThatWasReachedIsNotAskedForAgain() {
    String yaml =
        """
      date: 2025-01-01
      step: 1 h
      horizon: 4 h
      grid: {buy: [0.1, 0.5, 0.5, 0.3]}
      devices:
        house: {type: load, power: [0 kW, 1 kW, 1 kW, 0 kW]}
        b: {type: battery, capacity: 2 kWh, initial_level: 0, charge_power: 2 kW, reach: [{level: 100%, within: 00:00-04:00}]}
      """;
    Scenario house = new ScenarioReader().read(Source.text(yaml), Overrides.NONE).scenario();
    assertThat(
            Replays.fullControl(house, Replays.clairvoyant(1)).plan().of("b").powerKw().toArray())
        .containsExactly(new double[] {2, -1, -1, 0}, within(1e-6));
  }

  /** The 3 kWh that were exported before the last plan are netted against its 5 kWh. */
  @Test
  void nettingCarriesTheExportSoFar() {
    String yaml =
        """
      date: 2025-01-01
      step: 1 h
      horizon: 2 h
      grid: {buy: 0.3, sell: 0.1, netting: {per: day}}
      devices:
        house: {type: load, power: [0 kW, 5 kW]}
        roof: {type: solar, power: [3 kW, 0 kW]}
      """;
    Scenario house = new ScenarioReader().read(Source.text(yaml), Overrides.NONE).scenario();
    assertThat(Replays.fullControl(house, Replays.clairvoyant(1)).figures().cost())
        .isCloseTo(0.6, within(1e-6));
  }

  /**
   * Two sunny days fill the battery, and the dull third takes 8 of its 10 kWh. Under `low-peak` the
   * plans store only the 1 kWh that an evening is expected to take, and keep the 2 kWh of the
   * start.
   */
  @Test
  void sunIsStoredForADayThatIsDullerThanItsForecast() {
    String yaml =
        """
      date: 2025-06-01
      step: 1 h
      horizon: 5 days
      grid: {buy: 0.3, sell: 0.1}
      devices:
        house: {type: load, power: {2025-06-03 20:00-21:00: 8 kW, daily 20:00-21:00: 1 kW, else: 0}}
        roof: {type: solar, power: {2025-06-03 12:00-13:00: 0, daily 12:00-13:00: 12 kW, else: 0}}
        b: {type: battery, capacity: 10 kWh, initial_level: 2 kWh, charge_power: 12 kW, charge_efficiency: 90%}
      """;
    assertThat(importedKwh(yaml)).isCloseTo(0, within(1e-6));
    assertThat(importedKwh(yaml + "prefer: low-peak")).isGreaterThan(4);
  }

  private static double importedKwh(String yaml) {
    Scenario house = new ScenarioReader().read(Source.text(yaml), Overrides.NONE).scenario();
    return Replays.fullControl(house, Replays.every(24, 36, Forecast.PERSISTENCE))
        .figures()
        .importKwh();
  }

  @Test
  void requestIsUnknownUntilItIsMade() {
    Scenario house =
        hourly(4)
            .buy(1, 2, 9, 9)
            .with(battery("b", 9, 0, 9))
            .appliance("oven", run(mode("bake", phase(2, 60)), 2, 3))
            .build();
    ReplayOptions surprised = Replays.every(24, 24, Forecast.PERFECT);
    ReplayOptions warned =
        new ReplayOptions(
            Duration.ofDays(1),
            Duration.ofDays(1),
            Duration.ofHours(1),
            Optional.empty(),
            Forecast.PERFECT);
    assertThat(Replays.fullControl(house, surprised).figures().cost()).isCloseTo(18, within(1e-6));
    assertThat(Replays.fullControl(house, warned).figures().cost()).isCloseTo(4, within(1e-6));
  }

  @Test
  void priceIsUnknownUntilItIsPublished() {
    Series buy = Series.of(48, slot -> slot == 5 ? 0.99 : slot < 24 ? 1 : 3);
    Scenario house =
        hourly(48)
            .buy(buy.toArray())
            .load("base", Series.of(48, slot -> slot == 30 ? 1 : 0).toArray())
            .with(battery("b", 9, 0, 9).efficiency(0.8, 1))
            .build();
    Plan plan = Replays.fullControl(house, Replays.every(1, 48, Forecast.PERFECT)).plan();
    assertThat(plan.importKw().during(new Span(0, 13)).sum()).isCloseTo(0, within(1e-6));
    assertThat(plan.importKw().during(new Span(13, 24)).sum()).isCloseTo(1.25, within(1e-6));
    assertThat(Replays.fullControl(house, Replays.clairvoyant(24)).plan().importKw().at(5))
        .isCloseTo(1.25, within(1e-6));
  }

  @Test
  void persistenceExpectsYesterdayAndAFileWhatItSays() {
    HouseBuilder house = hourly(48).buy(1, 5, 1, 5).with(battery("b", 99, 0, 9).efficiency(.5, 1));
    Scenario history = house.load("base", 0, 1, 0, 2).build();
    Scenario told =
        history.map((path, nature, old) -> path.endsWith("power") ? old.map(kw -> 0.75 * kw) : old);
    assertThat(boughtOnSecondMorning(history, Forecast.PERSISTENCE)).isCloseTo(24, within(1e-4));
    assertThat(boughtOnSecondMorning(history, Forecast.from(told))).isCloseTo(36, within(1e-4));
    assertThat(boughtOnSecondMorning(history, Forecast.PERFECT)).isCloseTo(48, within(1e-4));
  }

  @Test
  void averageExpectsTheMeanOfTheLastSevenDays() {
    Scenario house = hourly(240).load("base", 90, 1, 2, 3, 4, 5, 6, 7, 50, 60).build();
    Knowledge knowledge =
        new Knowledge(house, Replays.every(24, 24, Forecast.AVERAGE), new Span(192, 195));
    Load expected = (Load) house.devices().get(0).map(knowledge);
    assertThat(expected.powerKw()).isEqualTo(Series.of(50, 4, 4));
  }

  @Test
  void vehicleIsReadyForATripBeyondTheLookAhead() {
    Scenario house = hourly(12).with(vehicle("car", 30, 0, 3).trip(8, 11, 20, 0)).build();
    assertThat(Replays.fullControl(house, Replays.every(2, 2, Forecast.PERFECT)).shortfalls())
        .isEmpty();
  }

  @Test
  void peakAndBlockOfTheMonthCarryOverAndAreBilledOnce() {
    List<Span> hours = IntStream.range(0, 72).mapToObj(slot -> new Span(slot, slot + 1)).toList();
    Scenario house =
        hourly(72)
            .buy(0)
            .load("base", 3, 1, 4)
            .charge(new Charge.Demand(10, hours, 1))
            .charge(new Charge.Block(new Span(0, 72), 90, 1))
            .charge(new Charge.Standing(6))
            .build();
    ReplayResult result = Replays.of(house, Replays.every(24, 24, Forecast.PERFECT));
    assertThat(result.breakdown().days())
        .extracting(day -> day.rows().get(2).get(Figure.COST).orElseThrow())
        .containsExactly(2 + 20.0, 2 + 6.0, 2 + 10 + 96.0);
    assertThat(result.total().audited().get(2).figures().bill().amount(Bill.Part.DEMAND))
        .isEqualTo(30);
  }

  @Test
  void requestThatCannotBeMetIsReportedAndTheReplayGoesOn() {
    Scenario house = hourly(6).with(vehicle("car", 30, 0, 3).trip(2, 3, 1, 10)).build();
    assertThat(Replays.fullControl(house, Replays.every(1, 6, Forecast.PERFECT)).shortfalls())
        .extracting(missed -> missed.message())
        .containsExactly("car, 02:00: leaves 4 kWh short of the 10 kWh that the trip asks for");
  }

  private static double boughtOnSecondMorning(Scenario history, Forecast forecast) {
    Plan plan = Replays.fullControl(history, Replays.every(24, 24, forecast)).plan();
    return plan.importKw().during(new Span(24, 36)).sum();
  }
}
