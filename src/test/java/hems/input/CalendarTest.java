package hems.input;

import static hems.input.Readings.FLAT_PRICE;
import static hems.input.Readings.device;
import static hems.input.Readings.overrides;
import static hems.input.Readings.scenario;
import static hems.input.Readings.withDevice;
import static org.assertj.core.api.Assertions.assertThat;

import hems.scenario.Appliance;
import hems.scenario.Controllable;
import hems.scenario.Run;
import hems.scenario.Scenario;
import hems.scenario.Storage;
import hems.scenario.time.Interval;
import hems.scenario.time.Span;
import hems.scenario.time.TimeGrid;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CalendarTest {
  private static final String BERLIN = "timezone=Europe/Berlin";

  private static List<Span> windows(String window, String... settings) {
    String keys = "type: controllable, modes: {m: {power: 1 kW, for: 2 h}}, runs: [{window: '%s'}]";
    Scenario scenario = scenario("step: 1 h\n" + withDevice(keys.formatted(window)), settings);
    return scenario.devices(Controllable.class).get(0).runs().stream().map(Run::window).toList();
  }

  private static List<Storage.Trip> trips(String trips, String... settings) {
    String keys =
        "type: vehicle, capacity: 50 kWh, initial_level: 50%, charge_power: 7 kW, trips: ";
    return scenario("step: 1 h\n" + withDevice(keys + trips), settings)
        .devices(Storage.class)
        .get(0)
        .trips();
  }

  @ParameterizedTest
  @CsvSource({
    "2025-03-30, 00:00, 1 day, 92",
    "2025-10-26, 00:00, 1 day, 100",
    "2025-10-25, 18:00, 1 day, 100",
    "2025-10-26, 00:00, 24 h, 96",
    "2025-03-29, 00:00, 3 days, 284"
  })
  void daysFollowTheClock(String date, String start, String horizon, int slots) {
    TimeGrid time =
        scenario(FLAT_PRICE, BERLIN, "date=" + date, "start=" + start, "horizon=" + horizon).time();

    assertThat(time.slots()).isEqualTo(slots);
  }

  @Test
  void theDefaultHorizonIsOneDayOfTheClock() {
    assertThat(scenario(FLAT_PRICE, BERLIN, "date=2025-03-30").time().slots()).isEqualTo(92);
  }

  @Test
  void aTariffCoversTheRepeatedHourAndSurvivesTheSkippedOne() {
    String tariff = "step: 1 h\ngrid: {buy: {02:00-02:30: 1, 02:30-03:00: 1, 03:00-02:00: 2}}";

    assertThat(scenario(tariff, BERLIN, "date=2025-10-26").grid().buy().sum())
        .isEqualTo(2 + 2 * 23);
    assertThat(scenario(tariff, BERLIN, "date=2025-03-30").grid().buy().sum()).isEqualTo(2 * 23);
  }

  @Test
  void tomorrowAndNowAreThoseOfTheScenariosZone() {
    ScenarioReader reader = new ScenarioReader(Instant.parse("2025-06-01T20:40:00Z"));
    Overrides settings = overrides("timezone=asia/tokyo", "date=Tomorrow", "start=now");
    TimeGrid time = reader.read(Source.text(FLAT_PRICE), settings).scenario().time();

    assertThat(time.stamp(0)).isEqualTo("2025-06-03T05:30:00+09:00");
  }

  @Test
  void aWindowIsItsFirstOccurrenceThatHasNotEnded() {
    assertThat(windows("08:10-11:50")).containsExactly(new Span(9, 11));
    assertThat(windows("22:00-06:00")).containsExactly(new Span(0, 6));
    assertThat(windows("22:00-06:00", "start=12:00")).containsExactly(new Span(10, 18));
    assertThat(windows("08:00-12:00", "start=12:00", "horizon=3 days"))
        .containsExactly(new Span(20, 24));
    assertThat(windows("now-18:00", "start=15:00")).containsExactly(new Span(0, 3));
  }

  @Test
  void aWindowCanNameItsDay() {
    String[] week = {"date=2025-01-13", "horizon=1 week"};

    assertThat(windows("day 2 08:00-12:00", "horizon=48 h")).containsExactly(new Span(32, 36));
    assertThat(windows("2025-01-14T08:00-12:00", week)).containsExactly(new Span(32, 36));
    assertThat(windows("Tue 18:00 to Thu 06:00", week)).containsExactly(new Span(42, 78));
    assertThat(windows("08:00-12:00 on mon and wed", week))
        .containsExactly(new Span(8, 12), new Span(56, 60));
    assertThat(windows("weekends 08:00-12:00", "date=2025-01-13")).isEmpty();
  }

  @Test
  void aDailyRunHappensOnceADayWhereverThePlanCutsIt() {
    assertThat(windows("daily 22:00-06:00", "horizon=2 days"))
        .containsExactly(new Span(0, 6), new Span(22, 30));
    assertThat(windows("daily 08:00-20:00", "start=19:00")).containsExactly(new Span(13, 24));
  }

  @Test
  void aYearOfDailyRunsAndWeekdayTripsIsRead() {
    String[] year = {BERLIN, "date=2025-01-01", "horizon=365 days"};

    assertThat(windows("daily 08:00-20:00", year)).hasSize(365);
    assertThat(trips("[{away: weekdays 08:00-17:00}]", year)).hasSize(261);
  }

  @Test
  void aTripGrowsOutwardAndMayHaveBegun() {
    assertThat(trips("[{away: 08:30-09:10}, {away: 09:40-12:00}, {away: 22:00-06:00}]"))
        .extracting(Storage.Trip::away)
        .containsExactly(new Span(-2, 6), new Span(8, 10), new Span(10, 12));
  }

  @Test
  void aTripFromNowDrainsAllItsEnergyInThePlan() {
    Storage.Trip trip = trips("[{away: now-17:00, energy: 6 kWh}]", "start=14:00").get(0);

    assertThat(trip.away().from()).isNegative();
    assertThat(trip.energyKwh() / trip.away().length() * trip.away().to()).isEqualTo(6);
  }

  @Test
  void usesRepeatDailyAndASavingModeCanFollowThePrice() {
    Appliance lamp =
        device(
            Appliance.class,
            "type: semi-controllable, modes: {a: {power: 9 W}, b: {power: 5 W}},"
                + " uses: [{mode: a, time: 23:00-01:00}], saving: {mode: b, above_price: 0.2}",
            "grid.buy=[0.2, 0.3, 0.4, 0.1]");

    assertThat(lamp.uses())
        .extracting(Appliance.Use::time)
        .containsExactly(new Interval(-3600, 3600), new Interval(23 * 3600, 25 * 3600));
    assertThat(lamp.saving().orElseThrow().times())
        .containsExactly(new Interval(6 * 3600, 18 * 3600));
  }
}
