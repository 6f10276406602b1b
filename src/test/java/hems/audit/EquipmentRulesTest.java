package hems.audit;

import hems.input.Overrides;
import hems.input.ScenarioReader;
import hems.input.Source;
import hems.plan.Case;
import hems.plan.Rule;
import hems.scenario.Scenario;
import hems.simulate.Uncontrolled;
import org.junit.jupiter.api.Test;

class EquipmentRulesTest {
  private static final String CAR =
      "car: {type: vehicle, capacity: 10 kWh, initial_level: 5 kWh, charge_power: 4 kW, final_level: free, %s}";
  private static final String BATTERY =
      "b: {type: battery, capacity: 10 kWh, initial_level: 5 kWh, charge_power: 4 kW, final_level: free, uncontrolled: idle, %s}";
  private static final String LOAD = "house: {type: load, power: 1 kW}";
  private static final String SOLAR = "roof: {type: solar, power: 2 kW}";

  /** Two hours, starting from the plan by rule. */
  private static Edit day(String top, String... devices) {
    String grid = top.contains("grid:") ? "" : "\ngrid: {buy: 0.3, sell: 0.1}";
    String yaml =
        "step: 1 h\nhorizon: 2 h\n" + top + grid + "\ndevices:\n  " + String.join("\n  ", devices);
    Scenario scenario = new ScenarioReader().read(Source.text(yaml), Overrides.NONE).scenario();
    return new Edit(scenario, Case.FULL_CONTROL, Uncontrolled.plan(scenario));
  }

  private static Edit battery(String keys, String... others) {
    Edit idle = day("", String.join("\n  ", others) + "\n  " + BATTERY.formatted(keys));
    return idle.power("b", 0, 0).levels("b", 5, 5);
  }

  @Test
  void aPowerOfZeroLocks() {
    battery("discharge_power: [4 kW, 0 kW]")
        .power("b", -1, -1)
        .levels("b", 4, 3)
        .breaksOnly(Rule.POWER_RATING, "b, 01:00-02:00: discharges 1 kW above its 0 kW");
  }

  @Test
  void aFloorHoldsAtTheStartOfItsSlot() {
    battery("min_level: [0 kWh, 5 kWh]")
        .power("b", -1, 1)
        .levels("b", 4, 5)
        .breaksOnly(Rule.MIN_LEVEL, "b, 00:00-01:00: is 1 kWh below its min_level of 5 kWh");
  }

  @Test
  void reach() {
    Edit edit = battery("reach: [{level: 8 kWh, within: 00:00-02:00}]");
    edit.power("b", 3, -3).levels("b", 8, 5).passes();
    edit.power("b", 1, 1)
        .levels("b", 6, 7)
        .breaksOnly(
            Rule.REACH, "b, 00:00-02:00: stays 1 kWh short of the 8 kWh that it must reach");
  }

  @Test
  void surplusOnly() {
    Edit edit = battery("charge_from: surplus", LOAD, SOLAR);
    edit.power("b", 1, 0).levels("b", 6, 6).passes();
    edit.power("b", 2, 0)
        .levels("b", 7, 7)
        .breaksOnly(
            Rule.CHARGE_FROM,
            "b, 00:00-01:00: charges while 1 kW is imported, but may take only a surplus");
  }

  @Test
  void deficitOnly() {
    battery("discharge_to: deficit", LOAD, SOLAR)
        .power("b", -1, 0)
        .levels("b", 4, 4)
        .breaksOnly(
            Rule.DISCHARGE_TO,
            "b, 00:00-01:00: discharges while 1 kW is exported, but may only cover a deficit");
  }

  @Test
  void neverFeeds() {
    Edit edit = battery("never_feeds: [oven]", LOAD, "oven: {type: load, power: 2 kW}");
    edit.power("b", -1, 0).levels("b", 4, 4).passes();
    edit.power("b", -1.5, 0)
        .levels("b", 3.5, 3.5)
        .breaksOnly(
            Rule.NEVER_FEEDS, "b, 00:00-01:00: 0.5 kW of its discharge can only have gone to oven");
  }

  /** 1 kWh at 4 kW takes 15 min, and 1.5 kWh at 2 kW the other 45. */
  @Test
  void chargeCurve() {
    Edit edit = battery("charge_curve: [{above: 6 kWh, power: 2 kW}]");
    edit.power("b", 2.5, 0).levels("b", 7.5, 7.5).passes();
    edit.power("b", 3, 0)
        .levels("b", 8, 8)
        .breaksOnly(
            Rule.CHARGE_CURVE,
            "b, 00:00-01:00: charges what would take 15 min longer on its charge_curve");
  }

  @Test
  void chargeStepsHoldExceptInTheSlotThatFills() {
    Edit edit = battery("charge_steps: [1 kW..2 kW, 4 kW]");
    edit.power("b", 2, 3).levels("b", 7, 10).passes();
    edit.power("b", 2.5, 0)
        .levels("b", 7.5, 7.5)
        .breaksOnly(
            Rule.CHARGE_STEPS,
            "b, 00:00-01:00: charges 0.5 kW off the nearest of its charge_steps");
  }

  @Test
  void keepCharging() {
    day("", CAR.formatted("keep_charging: 1.4 kW"))
        .power("car", 2, 1)
        .levels("car", 7, 8)
        .breaksOnly(
            Rule.KEEP_CHARGING,
            "car, 01:00-02:00: is plugged in and not full, but charges 0.4 kW below its keep_charging");
  }

  @Test
  void aChargersStarts() {
    Edit edit = day("", CAR.formatted("min_charge_power: 1 kW, min_on_time: 2 h"));
    edit.power("car", 1, 1).levels("car", 6, 7).passes();
    edit.power("car", 1, 0)
        .levels("car", 6, 6)
        .breaksOnly(
            Rule.MIN_ON_TIME, "car, 00:00-01:00: runs for 60 min, but min_on_time is 120 min");
  }

  @Test
  void runningLoss() {
    Edit edit = battery("running_loss: 100 W").power("b", 1, 0);
    edit.levels("b", 5.9, 5.9).passes();
    edit.levels("b", 6, 6)
        .breaksOnly(
            Rule.LEVEL_CHANGE,
            "b, 00:00-01:00: its level is 0.1 kWh higher than its power leads to");
  }

  @Test
  void aCircuitCarriesEachDevicesShare() {
    day(
            "circuits: {l1: {limit: 2 kW, devices: {car: 0.5, house: 1}}}",
            LOAD,
            CAR.formatted("wear_cost: 0"))
        .power("car", 2, 3)
        .levels("car", 7, 10)
        .breaksOnly(Rule.CIRCUIT_LIMIT, "l1, 01:00-02:00: carries 0.5 kW above its limit of 2 kW");
  }

  @Test
  void anInvertersLossFollowsItsNetFlow() {
    Edit edit =
        day(
                "inverters: {hybrid: {limit: 5 kW, efficiency: 90%, devices: [roof, b]}}",
                SOLAR, BATTERY.formatted("wear_cost: 0"))
            .power("b", 2, 0)
            .levels("b", 7, 7);
    edit.power("hybrid", 0, 0.2).passes();
    edit.power("hybrid", 0, 0)
        .breaksOnly(Rule.ENERGY_CONVERSION, "hybrid, 01:00-02:00: loses 0 kW where 0.2 kW is due");
  }

  @Test
  void nothingPassesTheMeterInAnOutage() {
    Edit edit =
        day("grid: {buy: 0.3, outages: [01:00-02:00]}", LOAD, BATTERY.formatted("wear_cost: 0"));
    edit.passes();
    Edit idle = edit.power("b", 0, 0).levels("b", 5, 5);
    idle.breaksOnly(
        Rule.OUTAGE, "outage, 01:00-02:00: 1 kW passes the meter while there is no grid");
    idle.power("outage", 0, -1)
        .breaksOnly(Rule.UNSERVED_LOAD, "outage, 01:00-02:00: 1 kWh of load is not served");
  }
}
