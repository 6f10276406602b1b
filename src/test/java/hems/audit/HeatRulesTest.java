package hems.audit;

import static org.assertj.core.api.Assertions.assertThat;

import hems.input.Overrides;
import hems.input.ScenarioReader;
import hems.input.Source;
import hems.plan.Case;
import hems.plan.Column;
import hems.plan.DeviceSchedule;
import hems.plan.Plan;
import hems.plan.Rule;
import hems.plan.Violation;
import hems.scenario.Scenario;
import hems.scenario.time.Series;
import hems.simulate.Uncontrolled;
import hems.testing.Plans;
import java.util.EnumMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each row changes one cell of a plan that passes, or one key of its scenario. */
class HeatRulesTest {
  private static final String HOUSE =
      """
      step: 1 h
      horizon: 4 h
      grid: {buy: 0.2}
      gas: {price: 0.1}
      devices:
        room:
          {type: room, heat_loss: 100 W/K, heat_capacity: 2 kWh/K, outdoor_temperature: 0 °C,
           heating: {power: 2 kW, cop: 4}, cooling: {power: 1 kW},
           initial_temperature: 20 °C, min_temperature: 20 °C, max_temperature: 24 °C}
        radiators: {type: heat-load, power: [2 kW, 4 kW, 6 kW, 6 kW]}
        boiler: {type: boiler, power: 10 kW}
        buffer: {type: heat-store, capacity: 5 kWh, initial_level: 0, charge_power: 5 kW}
        chp:
          type: chp
          outputs:
            - {power: 1 kW, electrical_efficiency: 25%, heat_efficiency: 50%}
            - {power: 2 kW, electrical_efficiency: 25%, heat_efficiency: 50%}
        pump: {type: flexible, power: 1 kW, runs: [{window: 00:00-04:00, for: 3 h}], max_on_time: 2 h}
        washer:
          {type: controllable, modes: {m: {power: 1 kW, for: 1 h}}, runs: [{window: 00:00-04:00}],
           fill: {initial: 100%, per_day: 24%}}
        dryer: {type: controllable, modes: {m: {power: 2 kW, for: 1 h}}, runs: [{window: 02:00-04:00}], after: washer}
      """;

  private static Scenario house(Overrides overrides) {
    return new ScenarioReader().read(Source.text(HOUSE), overrides).scenario();
  }

  private static Edit passing() {
    Scenario scenario = house(Overrides.NONE);
    Edit edit =
        new Edit(scenario, Case.FULL_CONTROL, Plans.rounded(Uncontrolled.plan(scenario), true));
    edit.passes();
    return edit;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          room      | TEMPERATURE_C | 20.001 | TEMPERATURE_CHANGE
          room      | HEATING_KW    | 2.1    | ENERGY_CONVERSION
          room      | HEATING_KW    | 9      | POWER_RATING
          room      | COOLING_KW    | 0.5    | HEATS_AND_COOLS
          radiators | HEAT_KW       | 3      | HEAT_DEMAND
          radiators | HEAT_KW       | 3      | HEAT_BALANCE
          radiators | HEAT_KW       | 5      | FIXED_POWER
          boiler    | GAS_KW        | 1      | ENERGY_CONVERSION
          boiler    | HEAT_KW       | -11    | POWER_RATING
          chp       | GAS_KW        | 7      | ENERGY_CONVERSION
          chp       | HEAT_KW       | -3     | ENERGY_CONVERSION
          buffer    | LEVEL_KWH     | 1      | LEVEL_CHANGE
          buffer    | LEVEL_KWH     | 6      | CAPACITY
          washer    | FILL_PCT      | 50     | FILL_CHANGE
          """)
  void aChangedCellIsFound(String device, Column column, double value, Rule rule) {
    Edit good = passing();
    DeviceSchedule old = good.plan().of(device);
    Map<Column, Series> columns = new EnumMap<>(old.columns());
    columns.put(column, Series.of(4, slot -> slot == 1 ? value : old.column(column).at(slot)));
    Plan changed =
        Plans.with(good.plan(), new DeviceSchedule(device, old.powerKw(), columns, old.modes()));
    assertThat(new Edit(good.scenario(), Case.FULL_CONTROL, changed).violations())
        .extracting(Violation::rule)
        .contains(rule);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          devices.room.min_temperature=[20 °C, 21 °C] | MIN_TEMPERATURE   | room, 01:00-04:00: is 1 °C below its min_temperature
          devices.room.final_temperature=22 °C        | FINAL_TEMPERATURE | room, 04:00: ends 2 °C below its final_temperature of 22 °C
          devices.room.heating.min_power=1 kW         | LEAST_POWER       | room, 00:00-04:00: runs at 0.5 kW, but cannot run below 1 kW
          devices.chp.ramp_time=4 h                   | RAMP              | chp, 01:00-02:00: changes its output by 0.5 kW more than its ramp allows
          devices.buffer.final_level=1 kWh            | FINAL_LEVEL       | buffer, 04:00: ends 1 kWh below its final level
          devices.chp.max_on_time=3 h                 | MAX_ON_TIME       | chp, 00:00-04:00: runs for 240 min, but max_on_time is 180 min
          devices.pump.min_off_time=2 h               | MIN_OFF_TIME      | pump, 02:00-03:00: rests for 60 min, but min_off_time is 120 min
          devices.pump.max_starts=1                   | MAX_STARTS        | pump, 00:00-04:00: has 2 starts, but may have 1
          devices.pump.runs.0.for=4 h                 | ENERGY_NEED       | pump, 00:00-04:00: gets 1 kWh less than the 4 kWh that it needs
          devices.pump.runs.0.for=2 h                 | POWER_WITHOUT_RUN | pump, 00:00-04:00: takes 1 kWh more than the 2 kWh that it needs
          devices.dryer.max_gap=30 min                | MAX_GAP           | dryer, 02:00-03:00: starts 60 min after washer, but max_gap is 30 min
          one_at_a_time={plug: [pump, washer]}        | ONE_AT_A_TIME     | plug, 00:00-01:00: pump and washer run together
          """)
  void aStricterScenarioIsMissed(String setting, Rule rule, String message) {
    new Edit(house(Overrides.NONE.set(setting)), Case.FULL_CONTROL, passing().plan())
        .breaksOnly(rule, message);
  }

  @Test
  void aRoomAboveItsBandIsFound() {
    String band = "devices.room.max_temperature=[24 °C, 19.5 °C]";
    Scenario strict =
        house(
            Overrides.NONE
                .set("devices.room.min_temperature=18 °C")
                .set("devices.room.final_temperature=free")
                .set(band));

    new Edit(strict, Case.FULL_CONTROL, passing().plan())
        .breaksOnly(Rule.MAX_TEMPERATURE, "room, 01:00-04:00: is 0.5 °C above its max_temperature");
  }

  @Test
  void aRunThatIsTooShortOrOutOfOrderIsFound() {
    Scenario strict = house(Overrides.NONE.set("devices.pump.min_on_time=2 h"));
    new Edit(strict, Case.FULL_CONTROL, passing().plan())
        .power("pump", 1, 0, 1, 1)
        .breaksOnly(
            Rule.MIN_ON_TIME, "pump, 00:00-01:00: runs for 60 min, but min_on_time is 120 min");
    assertThat(passing().power("washer", 0, 0, 0, 1).violations())
        .extracting(Violation::message)
        .contains("dryer, 02:00-03:00: starts 120 min before washer has finished");
  }
}
