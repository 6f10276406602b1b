package hems.input;

import static hems.input.Readings.FLAT_PRICE;
import static hems.input.Readings.device;
import static hems.input.Readings.problem;
import static hems.input.Readings.scenario;
import static hems.input.Readings.warning;
import static hems.input.Readings.withDevice;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hems.scenario.Controllable;
import hems.scenario.EndValue;
import hems.scenario.Generator;
import hems.scenario.Link;
import hems.scenario.Run;
import hems.scenario.Scenario;
import hems.scenario.Storage;
import hems.scenario.time.Series;
import hems.scenario.time.Span;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DeviceKeysTest {
  private static final String BATTERY = "type: battery, capacity: 10 kWh, charge_power: 3 kW, ";
  private static final String WASHER =
      "type: controllable, modes: {m: {power: 2 kW, for: 2 h, max_pauses: 1}}, runs: ";

  private static double firstKw(String keys, String... settings) {
    return device(Generator.class, keys, settings).availableKw().at(0);
  }

  @Test
  void solarFromAreaFollowsShirazisEquation() {
    String keys =
        "type: solar, area: 25 m2, efficiency: 18%, irradiance: 800 W/m2,"
            + " panel_temperature: 35 °C, temperature_coefficient: -0.5%";

    assertThat(firstKw(keys)).isCloseTo(0.18 * 25 * 0.8 * (1 - 0.005 * 10), within(1e-12));
  }

  @Test
  void panelsAreWarmerThanTheAir() {
    String keys = "type: solar, peak_power: 5 kWp, irradiance: 800 W/m², temperature: 68 °F";

    assertThat(firstKw(keys)).isCloseTo(5 * 0.8 * (1 - 0.004 * (45 - 25)), within(1e-12));
    assertThat(firstKw(keys + ", max_power: 3 kW")).isEqualTo(3);
  }

  @Test
  void aPastCurveIsScaledByIzmitligilsEquation() {
    String keys =
        "type: solar, power: 2 kW, irradiance: 600 W/m2, reference_irradiance: 800 W/m2,"
            + " panel_temperature: 30 °C, reference_temperature: 40 °C";

    assertThat(firstKw(keys)).isCloseTo(2 * 0.75 * 1.04, within(1e-12));
  }

  /** At noon on the equinox the sun stands as far from the zenith as the latitude. */
  @ParameterizedTest
  @CsvSource({"60, 180, 1", "60, 0, 0", "-60, 0, 1", "60, 90, 0.25"})
  void tiltedPanelsCatchTheBeamByItsAngle(double latitude, double azimuth, double cosIncidence) {
    String keys =
        "type: solar, peak_power: 1 kW, irradiance: 500 W/m2, diffuse: 100 W/m2, tilt: 60°,"
            + " longitude: 0, latitude: %s, azimuth: %s".formatted(latitude, azimuth);
    double expected = 400 / 0.5 * cosIncidence + 100 * 0.75 + 500 * 0.2 * 0.25;

    assertThat(firstKw(keys, "date=2025-03-20", "timezone=UTC", "start=12:00"))
        .isCloseTo(expected / 1000, within(0.003));
  }

  @Test
  void levelPanelsGetAllOfTheLight() {
    String keys =
        "type: solar, peak_power: 1 kW, irradiance: 500 W/m2, tilt: 0, latitude: 45, longitude: 8";

    assertThat(firstKw(keys, "date=2025-06-20", "timezone=Europe/Rome", "start=10:00"))
        .isCloseTo(0.5, within(1e-12));
  }

  @Test
  void windFollowsTheCubeOfItsSpeedBetweenCutInAndCutOut() {
    String keys = "type: wind, speed: {unit: m/s, values: [2, 6, 20, 26]}, ";
    Series rated = device(Generator.class, keys + "rated_power: 8 kW", "horizon=1h").availableKw();
    Series swept =
        device(Generator.class, keys + "area: 10 m2, efficiency: 40%", "horizon=1h").availableKw();

    assertThat(rated).isEqualTo(Series.of(0, 1, 8, 0));
    assertThat(swept.at(1)).isCloseTo(0.5 * 1.225 * 10 * 0.4 * 216 / 1000, within(1e-12));
  }

  @Test
  void storesHaveRatesLossesAndAFinalValue() {
    Storage store =
        device(
            Storage.class,
            BATTERY
                + "initial_level: 0, fixed_rates: yes, self_discharge: 10%/day, final_value: 0.1");

    assertThat(store.discharge()).isEqualTo(new Storage.Flow(3, 3, 1));
    assertThat(Math.pow(1 - store.selfDischarge(), 24)).isCloseTo(0.9, within(1e-12));
    assertThat(store.levels().finalValue()).isEqualTo(0.1);
  }

  @Test
  void aLevelOutsideItsBandIsKeptWithAWarning() {
    String keys = BATTERY + "initial_level: 95%, max_level: 90%";

    assertThat(warning(withDevice(keys))).contains("9.5 kWh is above `max_level` (9 kWh)");
    assertThat(device(Storage.class, keys).levels())
        .isEqualTo(new Storage.Levels(10, 9.5, 0, 9, OptionalDouble.of(9), 0, EndValue.NONE, true));
  }

  @Test
  void anInverterTiesGeneratorsAndStores() {
    String inverter = "inverters.hybrid={limit: 5 kW, devices: [x]}";

    assertThat(scenario(withDevice(BATTERY + "initial_level: 0"), inverter).links())
        .containsExactly(new Link.Inverter("hybrid", 5, List.of("x")));
    assertThat(problem(withDevice("type: load, power: 0"), inverter))
        .contains("neither a generator");
    assertThat(problem(FLAT_PRICE, inverter)).contains("there is no device `x`");
  }

  @Test
  void aRunUnderWayNeedsRoomOnlyForItsRest() {
    String run = "[{window: 23:00-00:30, under_way: {done: 90 min, paused: true}, priority: 2}]";
    Run read = device(Controllable.class, WASHER + run).runs().get(0);

    assertThat(read.window()).isEqualTo(new Span(0, 2));
    assertThat(read.progress()).contains(new Run.Progress(5400, true, 1, 0));
    assertThat(read.priority()).isEqualTo(2);
  }

  @Test
  void anOptionalRunThatCannotFitIsLeftOut() {
    String runs =
        WASHER + "[{window: 08:00-09:00, optional: true}, {window: 10:00-12:00, optional: true}]";

    assertThat(warning(withDevice(runs))).contains("runs.0.window: this optional run is left out");
    assertThat(device(Controllable.class, runs).runs())
        .extracting(Run::optional)
        .containsExactly(true);
  }

  @Test
  void aProgramKeepsItsExactLengthAndEnergy() {
    String keys =
        "type: controllable, modes: {m: {power: 1 kW, for: 1.76 h}}, runs: [{window: 08:00-10:00}]";
    Scenario day = scenario(withDevice(keys), "step=30min");

    assertThat(day.devices(Controllable.class).get(0).runs().get(0).profileKw(day.time()).sum() / 2)
        .isCloseTo(1.76, within(1e-12));
  }
}
