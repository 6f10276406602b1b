package hems.input;

import static hems.input.Readings.device;
import static hems.input.Readings.problem;
import static hems.input.Readings.withDevice;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hems.scenario.Drive;
import hems.scenario.Thermal;
import hems.scenario.ThermalStep;
import hems.scenario.time.Series;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HeatKeysTest {
  private static final String TANK =
      "type: water-heater, heating: {power: 3800 W}, initial_temperature: 60 °C, min_temperature: 55 °C, max_temperature: 65 °C, ";
  private static final String ROOM =
      "type: room, outdoor_temperature: 0 °C, heating: {power: 1 kW}, initial_temperature: 20 °C, min_temperature: 18 °C, ";

  /** Hassen (2010), section 2.3.2. */
  @Test
  void aNameplateGivesHassensAlphaBetaAndGamma() {
    Thermal tank =
        device(
            Thermal.class,
            TANK
                + "volume: 184 L, standby_loss: 71 W, hot_water: 1 L/h, hot_water_temperature: 60 °C");
    double degreesPerKw = 0.25 / tank.masses().get(0).kwhPerK();
    assertThat(3.8 * degreesPerKw).isCloseTo(4.44, within(0.005));
    assertThat(tank.lossKwPerK() * 40 * degreesPerKw).isCloseTo(0.083, within(0.0005));
    assertThat(-tank.masses().get(0).gainKw().at(0) * degreesPerKw)
        .isCloseTo(0.068, within(0.0005));
  }

  /** 72 °F × 33.2 ft² ÷ 20 is 119.5 Btu/h. */
  @Test
  void anRValueGivesTheLoss() {
    Thermal tank =
        device(Thermal.class, TANK + "volume: 208 L, r_value: 20, surface_area: 33.2 ft2");
    assertThat(tank.lossKwPerK() * 40).isCloseTo(119.52 / 3412, within(1e-5));
  }

  @Test
  void aHouseholdDrawsWhatTheRegressionSays() {
    String keys =
        TANK
            + "volume: 185 L, standby_loss: 0, household: {adults: 2, children: 1, small_children: 1, at_home: true}";
    Series gainKw =
        device(Thermal.class, keys, "date=2025-01-17", "timezone=UTC", "horizon=48 h", "step=1 h")
            .masses()
            .get(0)
            .gainKw();
    Series litres = gainKw.map(kw -> -kw * 3600 / (4.185 * 50));
    assertThat(litres.at(2)).isCloseTo(0.6163 * 4 - 0.0017 * 185 + 0.5523, within(1e-9));
    assertThat(litres.at(9))
        .isCloseTo(1.0853 + 1.5331 + 2 * 2.4972 + 9.0418 + 2.1403, within(1e-9));
    assertThat(litres.at(24 + 9))
        .as("Saturday")
        .isCloseTo(1.3045 + 2.7796 + 2 * 5.6808 + 4.7598 + 5.1164, within(1e-9));
  }

  @Test
  void aDrawThatEmptiesTheTankIsNamed() {
    String keys =
        TANK + "volume: 80 L, standby_loss: 0, hot_water: {07:00-07:30: 8 L/min, else: 0}";
    assertThat(Readings.warning(withDevice(keys))).contains("by 07:30 more heat is drawn");
  }

  @Test
  void aBuildingAddsUpItsSurfacesAirAndGains() {
    Thermal room =
        device(
            Thermal.class,
            ROOM
                + "surfaces: {wall: {area: 100 m2, u_value: 0.4}, glass: {area: 10 m2, u_value: 2 W/m2K}}, volume: 200 m3, heat_loss: 6 W/K, floor_area: 100 m2, occupants: 2, irradiance: 100 W/m2, solar_area: 3 m2");
    assertThat(room.lossKwPerK()).isCloseTo((40 + 20 + 0.34 * 100 + 6) / 1000, within(1e-12));
    assertThat(room.masses().get(0).kwhPerK()).isCloseTo(4.5, within(1e-12));
    assertThat(room.masses().get(0).gainKw().at(0)).isCloseTo(0.46, within(1e-12));
  }

  @Test
  void theCopFollowsTheWeather() {
    Thermal room =
        device(
            Thermal.class,
            ROOM + "heat_loss: 100 W/K, heat_capacity: 2 kWh/K",
            "step=1 h",
            "horizon=3 h",
            "devices.x.outdoor_temperature=[-20 °C, 0 °C, 20 °C]",
            "devices.x.heating.cop_curve=[{at: 7 °C, cop: 4}, {at: -7 °C, cop: 2}]");
    assertThat(room.drives().get(0).cop().toArray()).containsExactly(2, 3, 4);
  }

  @ParameterizedTest
  @ValueSource(ints = {15, 5, 1})
  void aRoomsCoefficientsGiveHassensEquationAtAnyStep(int minutes) {
    Thermal room =
        device(
            Thermal.class,
            ROOM
                + "max_temperature: 30 °C, cooling: {power: 5 kW}, coefficients: {alpha: 1.02, cooling_alpha: 0.51, beta: 0.0275, gamma: 0.0075}",
            "step=" + minutes + " min");
    ThermalStep step = new ThermalStep(room, minutes / 60.0);
    for (Drive drive : room.drives()) {
      double[] degrees = room.initialC();
      for (int slot = 0; slot < 15 / minutes; slot++) {
        degrees = step.driven(degrees, slot, drive, drive.rating().maxKw());
      }
      assertThat(degrees[0])
          .isCloseTo(
              20 + 0.0275 * 100 / 96 + (drive.heats() ? 1.02 : -0.51) - 0.0075 * 20, within(1e-9));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          devices.x.heat_capacity=1 kJ/K         | check the units
          devices.x.heat_loss=null               | needs `heat_loss` or `surfaces`
          devices.x.heating=null                 | needs `heating`, `cooling` or both
          devices.x.max_temperature=17 °C        | is below `min_temperature`
          devices.x.heating.min_on_time=1 h      | only with `control: on-off`
          devices.x.heating.source=heat-circuit  | there is no `boiler`
          devices.x.heat_loss=100 W              | W/K
          devices.b={type: boiler, power: 9 kW}  | gas: {price
          one_at_a_time={g: [x, y]}              | there is no device
          devices.d={type: controllable, modes: {m: {power: 1 kW}}, after: d} | in a circle
          devices.d={type: controllable, modes: {m: {power: 1 kW}}, after: x} | no controllable appliance
          devices.x.final_temperature=warm       | initial, free, or a temperature
          """)
  void mistakesAreNamed(String setting, String message) {
    assertThat(problem(withDevice(ROOM + "heat_loss: 100 W/K, heat_capacity: 2 kWh/K"), setting))
        .contains(message);
  }

  /** An hour of 200 W takes 10 °C from 20 Wh/K, and a quarter of an hour 2.5 °C. */
  @Test
  void aSlotThatCrossesTheWholeBandIsPointedOut() {
    String fridge =
        withDevice(
            "type: fridge, heat_capacity: 20 Wh/K, heat_loss: 1.5 W/K, cooling: {power: 100 W, cop: 2, control: on-off}, initial_temperature: 4 °C, min_temperature: 2 °C, max_temperature: 6 °C");
    assertThat(Readings.warning(fridge, "step=1 h")).contains("use a shorter `step`");
    assertThat(Readings.reading(fridge, "step=15 min").warnings()).isEmpty();
  }

  @Test
  void aNeedBelowTheShortestRunIsPointedOut() {
    String pump =
        withDevice(
            "type: flexible, power: 1 kW, min_on_time: 3 h, runs: [{window: 08:00-12:00, for: 1 h}]");
    assertThat(Readings.warning(pump)).contains("runs for 3 h and takes 3 kWh");
    assertThat(Readings.reading(pump, "devices.x.runs.0.for=3 h").warnings()).isEmpty();
  }

  @Test
  void aDemandBelowALoneChpUnitsLeastHeatIsPointedOut() {
    String house =
        withDevice(
                "type: chp, outputs: [{power: 1 kW, electrical_efficiency: 30%, heat_efficiency: 60%}]")
            + "  radiators: {type: heat-load, power: 1.5 kW}\ngas: {price: 0.1}\n";
    assertThat(Readings.warning(house)).contains("only 1.5 kW of heat", "gives 2 kW or nothing");
    assertThat(Readings.reading(house, "devices.radiators.power=2 kW").warnings()).isEmpty();
  }

  /** On 1 kW the room is at 10 + 10 × exp(−t ÷ 20 h) °C, which passes 18 °C after 4.46 h. */
  @Test
  void anOnOffDriveThatIsTooSmallIsNamed() {
    String room = withDevice(ROOM + "heat_loss: 100 W/K, heat_capacity: 2 kWh/K");
    String onOff = "devices.x.heating.control=on-off";
    assertThat(Readings.warning(room, onOff)).contains("by 04:30", "`heating.power` is too small");
    assertThat(Readings.reading(room, onOff, "devices.x.heating.power=2 kW").warnings()).isEmpty();
  }
}
