package hems.audit;

import static org.assertj.core.api.Assertions.assertThat;

import hems.input.Overrides;
import hems.input.ScenarioReader;
import hems.input.Source;
import hems.plan.Case;
import hems.plan.DeviceSchedule;
import hems.plan.Plan;
import hems.plan.Rule;
import hems.plan.Schedules;
import hems.plan.Violation;
import hems.scenario.Scenario;
import hems.scenario.Thermal;
import hems.scenario.time.Series;
import hems.simulate.Uncontrolled;
import hems.testing.Plans;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Each test breaks a good plan of two hours. A kWh of heat is 4 K in the tank. */
class HeatEquipmentRulesTest {
  private static Edit day(String devices) {
    String yaml =
        "step: 1 h\nhorizon: 2 h\ngrid: {buy: 0.3}\ngas: {price: 0.1}\ndevices: {" + devices + "}";
    Scenario scenario = new ScenarioReader().read(Source.text(yaml), Overrides.NONE).scenario();
    return new Edit(scenario, Case.FULL_CONTROL, Uncontrolled.plan(scenario));
  }

  private static Edit with(Edit day, DeviceSchedule... changed) {
    Plan plan = day.plan();
    for (DeviceSchedule schedule : changed) {
      plan = Plans.with(plan, schedule);
    }
    return new Edit(day.scenario(), day.planCase(), plan);
  }

  /** From 50 °C, with these powers of its drives. */
  private static Edit tank(String keys, Series... kw) {
    Edit day =
        day(
            "t: {type: water-heater, heat_capacity: 0.25 kWh/K, heat_loss: 0 W/K, initial_temperature: 50 °C, min_temperature: 30 °C, max_temperature: 70 °C, "
                + keys
                + "}");
    Series heatKw = Series.sum(2, List.of(kw));
    Thermal tank = day.scenario().devices(Thermal.class).get(0);
    Series netKw = Series.of(2, t -> heatKw.at(t) + tank.masses().get(0).gainKw().at(t));
    return with(
        day,
        Schedules.ofThermal(
            tank,
            List.of(kw),
            Series.constant(2, 0),
            List.of(Series.of(50 + 4 * netKw.at(0), 50 + 4 * netKw.sum()))));
  }

  @Test
  void aPowerOfZeroLocks() {
    tank("heating: {power: [0, 2 kW]}", Series.of(0, 1)).passes();
    tank("heating: {power: [0, 2 kW]}", Series.of(1, 0))
        .breaksOnly(Rule.POWER_RATING, "t, 00:00-01:00: runs 1 kW above its power of 0 kW");
  }

  @Test
  void upTo() {
    String keys = "heating: {power: 2 kW, up_to: 54 °C}, booster: {power: 2 kW}";
    tank(keys, Series.of(1, 0), Series.of(1, 2)).passes();
    tank(keys, Series.of(1, 0.5), Series.of(0, 0))
        .breaksOnly(
            Rule.HEATING_UP_TO, "t, 01:00-02:00: its heating works 2 °C above its up_to of 54 °C");
    tank(keys, Series.of(1, 0), Series.of(1.5, 0))
        .breaksOnly(
            Rule.HEATING_UP_TO, "t, 00:00-01:00: its heating works 2 °C above its up_to of 54 °C");
  }

  @Test
  void reach() {
    String keys = "heating: {power: 3 kW}, reach: [{temperature: 60 °C, at: '01:00'}]";
    tank(keys, Series.of(2.5, 0)).passes();
    tank(keys, Series.of(2, 1))
        .breaksOnly(
            Rule.REACH_TEMPERATURE, "t, 01:00: stays 2 °C short of the 60 °C that it must reach");
  }

  @Test
  void aDefaultEndIsDueWhereFullPowerWouldReachIt() {
    String missed = "t, 02:00: ends 4 °C below its final_temperature of 50 °C";
    tank("heat_use: 1 kW, heating: {power: 1 kW}", Series.of(0.5, 0.5))
        .breaksOnly(Rule.FINAL_TEMPERATURE, missed);
    tank("heat_use: 1 kW, heating: {power: 0.5 kW}", Series.of(0.5, 0.5))
        .breaksOnly(Rule.DEFAULT_FINAL_TEMPERATURE, missed);
  }

  @Test
  void onlyTheSlotThatCompletesANeedMayBeCutShort() {
    Edit pump =
        day("p: {type: flexible, power: 2 kW, runs: [{window: 00:00-02:00, energy: 2.5 kWh}]}");
    pump.power("p", 2, 0.5).passes();
    pump.power("p", 2, 2).passes();
    pump.power("p", 0.5, 2)
        .breaksOnly(Rule.LEAST_POWER, "p, 00:00-01:00: runs at 0.5 kW, but cannot run below 2 kW");
    assertThat(pump.power("p", 2, 0.3).violations())
        .extracting(Violation::rule)
        .containsExactlyInAnyOrder(Rule.LEAST_POWER, Rule.ENERGY_NEED);
  }

  @Test
  void aRunWithAWorthIsMadeWhollyOrNotAtAll() {
    Edit pump =
        day("p: {type: flexible, power: 2 kW, runs: [{window: 00:00-02:00, for: 2 h, worth: 1}]}");
    pump.power("p", 0, 0)
        .breaksOnly(
            Rule.OPTIONAL_RUN_LEFT_OUT, "p, 00:00-02:00: its run (optional, 4 kWh) is left out");
    pump.power("p", 2, 0)
        .breaksOnly(
            Rule.ENERGY_NEED, "p, 00:00-02:00: gets 2 kWh less than the 4 kWh that it needs");
  }

  @Test
  void aBoilersLeastOutputAndStarts() {
    String house = "r: {type: heat-load, power: [0, 1 kW]}, b: {type: boiler, power: 5 kW%s}";
    Plan plan = day(house.formatted("")).plan();
    new Edit(day(house.formatted(", min_power: 2 kW")).scenario(), Case.FULL_CONTROL, plan)
        .breaksOnly(Rule.LEAST_POWER, "b, 01:00-02:00: runs at 1 kW, but cannot run below 2 kW");
    new Edit(
            day(house.formatted(", min_power: 1 kW, max_starts: 0")).scenario(),
            Case.FULL_CONTROL,
            plan)
        .breaksOnly(Rule.MAX_STARTS, "b, 00:00-02:00: has 1 start, but may have 0");
  }
}
