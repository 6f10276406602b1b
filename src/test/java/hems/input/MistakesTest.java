package hems.input;

import static hems.input.Readings.FLAT_PRICE;
import static hems.input.Readings.problem;
import static hems.input.Readings.problems;
import static hems.input.Readings.withDevice;
import static org.assertj.core.api.Assertions.assertThat;

import hems.scenario.origin.Diagnostic;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MistakesTest {
  @Test
  void everyErrorIsFoundInOneGoWithItsLineAndKey() {
    List<Diagnostic> problems =
        problems(
            """
            currency: EUR
            currency: GBP
            grid:
              buy: {00:00-06:00: 0.1}
              import_limit: 9000
            devices:
              battery:
                type: battery
                capcity: 10 kWh
                initial_level: 50%
                charge_power: 3 kWh
                charge_efficiency: 95
              washer:
                type: controllable
                modes: {cotton: {power: 2 kW, for: 2 h}}
                runs:
                  - {mode: coton, window: 08:00-20:00}
                  - {mode: cotton, window: 08:00-09:00}
              car: {type: vehicel}
            """);

    assertThat(problems)
        .extracting(problem -> problem.origin().line() + " " + problem.origin().key())
        .containsExactly(
            "2 currency",
            "4 grid.buy",
            "5 grid.import_limit",
            "9 devices.battery.capcity",
            "11 devices.battery.charge_power",
            "12 devices.battery.charge_efficiency",
            "17 devices.washer.runs.0.mode",
            "18 devices.washer.runs.1.window",
            "19 devices.car.type");
  }

  @Test
  void aBadStepHidesNoOtherError() {
    assertThat(problems("step: 7 min\ngrid: {buy: [1, x], sell: 2 kW}")).hasSize(3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "charge_efficiency=95   | 95 would be 9500%; write 95% or 0.95",
        "charge_efficiency=105% | expected at most 100%",
        "charge_efficiency=0    | an efficiency from 1%",
        "capacity=10            | 10 needs its unit: Wh or kWh",
        "capacity=-1 kWh        | expected at least 0 kWh",
        "capacity=1,500 kWh     | could mean 1500 or 1.500",
        "capacity=1e99 kWh      | a number up to",
        "capacity=.nan          | expected an energy",
        "capacity=null          | this key is missing",
        "capacity_kwh=10        | did you mean `capacity`?",
        "Min_Level=10%          | did you mean `min_level`?",
        "initial_level=0.5      | % of the capacity, or kWh",
        "initial_level=11 kWh   | more than the capacity of 10 kWh",
        "min_level=95%          | is above `max_level`",
        "final_level=full       | expected initial, free, auto, or a level",
        "charge_from=solar      | expected one of any, generation, grid",
        "min_charge_power=4 kW  | above the most, which is 3 kW",
        "min_charge_power=6 A   | amps × volts × phases",
        "self_discharge=2%      | such as 2%/month"
      })
  void aBadStoreKeySaysWhatWasExpected(String setting, String message) {
    String battery =
        "type: battery, capacity: 10 kWh, initial_level: 50%, max_level: 90%, charge_power: 3 kW";

    assertThat(problem(withDevice(battery), "devices.x." + setting)).contains(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "08:00-09:00       | step=15min  | is 1 h long; use a window such as 08:00-09:30",
        "08:10-09:40       | step=15min  | use `step: 10 min`, or a window such as 08:15-09:45",
        "18:00-22:00       | horizon=6h  | lies outside the plan, which covers 6 h from 00:00",
        "05:00-09:00       | horizon=6h  | only 1 h of this window lies in the plan",
        "08:00-20:00       | start=19:00 | `tomorrow 08:00-20:00`",
        "8-20              | step=15min  | expected a time range such as",
        "6:00-9:00 pm      | step=15min  | am or pm after both",
        "2025-02-30 08:00-20:00 | date=2025-02-01 | no such day"
      })
  void aWindowThatDoesNotFitSaysWhatWould(String window, String setting, String message) {
    String washer =
        "type: controllable, modes: {m: {power: 2 kW, for: 90 min}}, runs: [{window: %s}]";

    assertThat(problem(withDevice(washer.formatted(window)), setting)).contains(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "type: controllable, modes: {m: {power: 2 kW}}, runs: [{window: 08:00-20:00}] | add `for`",
        "type: controllable, modes: {m: {power: 2 kW, typical: oven}} | either `power` or `typical`",
        "type: uncontrollable, modes: {m: {power: 2 W}}, uses: [{time: 8am-noon}, {time: 11am-1pm}]"
            + "| overlaps devices.x.uses.0.time during 11:00-12:00",
        "type: load, power:2 kW | the colon after `power` needs a space",
        "type: solar, peak_power: 2 kW | only with `irradiance`",
        "type: solar, power: [0 W, -2 kW] | but found -2 kW at 12:00",
        "typ: load | did you mean `type`?",
        "power: 1 kW | a device needs a `type`"
      })
  void aBadDeviceSaysWhy(String keys, String message) {
    assertThat(problem(withDevice(keys))).contains(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "version=2              | the newest format",
        "date=01/02/2025        | could mean 2025-02-01 or 2025-01-02",
        "date=2025-02-30        | expected a day of the calendar",
        "date=13/05/25          | expected a day of the calendar",
        "date=13 May            | expected a day of the calendar",
        "timezone=Europe/Berln  | did you mean `Europe/Berlin`?",
        "start=24:00            | from 00:00 to 23:59",
        "horizon=24             | with its unit",
        "horizon=100 min        | not a whole number of slots"
      })
  void aBadCalendarSaysWhy(String setting, String message) {
    assertThat(problem(FLAT_PRICE, setting)).contains(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "grid:~\tbuy: 1                    | :2: this line is indented with a tab",
        "grid:~  buy: 1~ sell: 2           | :3: not valid YAML: this line does not line up",
        "grid:~  buy: 1~    sell: 2        | :3: not valid YAML: a colon is out of place",
        "grid:~  buy: [1, 2~  sell: 2      | :2: not valid YAML: a bracket is not closed",
        "grid: {buy: *price}               | needs a whole value marked &price",
        "grid: &g {buy: *g}                | needs a whole value marked &g",
        "grid: !include grid.yaml          | `house` includes a file",
        "grid: {buy: 1}~---~grid: {buy: 2} | a file holds one scenario",
        "'# nothing'                       | this is empty",
        "time,price                        | expected the keys of a scenario"
      })
  void textThatIsNoScenarioSaysWhy(String lines, String message) {
    assertThat(problem(lines.replace('~', '\n'))).contains(message);
  }

  @Test
  void aMisspeltDeviceOnTheCommandLineGetsTheNearest() {
    String house = Readings.FLAT_PRICE + "devices: {fridge: {type: load, power: 1 kW}}";

    assertThat(problem(house, "devices.frige.power=2kW")).contains("did you mean `fridge`?");
    assertThat(Readings.scenario(house, "devices.tv.power=2kW", "devices.tv.type=load").devices())
        .hasSize(2);
  }
}
