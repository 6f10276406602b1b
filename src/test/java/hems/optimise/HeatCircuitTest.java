package hems.optimise;

import static hems.optimise.Houses.advice;
import static hems.optimise.Houses.byRule;
import static hems.optimise.Houses.column;
import static hems.optimise.Houses.conflict;
import static hems.optimise.Houses.solved;
import static hems.plan.Column.HEAT_KW;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hems.plan.Bill;
import hems.plan.Figures;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;

class HeatCircuitTest {
  private static final Offset<Double> SAME = within(1e-6);

  /** The boiler's heat costs 0.1 a kWh. */
  private static final String HOUSE =
      """
      step: 1 h
      horizon: 3 h
      grid: {buy: [0.1, 0.5, 0.5]}
      gas: {price: 0.08}
      devices:
        base: {type: load, power: 2 kW}
        radiators: {type: heat-load, power: 4 kW}
        boiler: {type: boiler, power: 10 kW, efficiency: 80%}
      """;

  /** Each kWh of its power burns 0.32 of gas, and saves 0.2 at the boiler. */
  private static final String CHP =
      "devices.chp={type: chp, outputs: [{power: 1 kW, electrical_efficiency: 25%, heat_efficiency: 50%}, {power: 2 kW, electrical_efficiency: 25%, heat_efficiency: 50%}]}";

  private static final String STORE =
      "devices.buffer={type: heat-store, capacity: 5 kWh, initial_level: 0, charge_power: 5 kW}";

  @Test
  void gasStartsAndUpkeepAreBilled() {
    Solved plan =
        solved(HOUSE, CHP, "devices.chp.start_cost=0.05", "devices.boiler.upkeep_cost=0.001");
    Figures figures = Figures.of(plan.scenario(), plan.plan());
    assertThat(plan.power("chp")).containsExactly(new double[] {0, -2, -2}, SAME);
    assertThat(figures.gasKwh()).isCloseTo(5 + 8 + 8, SAME);
    assertThat(figures.bill().amount(Bill.Part.GAS)).isCloseTo(21 * 0.08, SAME);
    assertThat(figures.bill().amount(Bill.Part.STARTS)).isCloseTo(0.05, SAME);
    assertThat(figures.bill().amount(Bill.Part.UPKEEP)).isCloseTo(0.004, SAME);
  }

  @Test
  void aSlowUnitStartsEarlyToBeAtFullPowerInTime() {
    assertThat(solved(HOUSE, CHP, "devices.chp.ramp_time=2 h").power("chp"))
        .containsExactly(new double[] {-1, -2, -2}, SAME);
  }

  @Test
  void heatIsNeverThrownAway() {
    String little = "devices.radiators.power=1 kW";
    assertThat(solved(HOUSE, CHP, little).power("chp")).containsOnly(0);
    assertThat(byRule(HOUSE, CHP, little).power("chp")).containsOnly(0);
  }

  @Test
  void byRuleHeatLeadsAndTheStoreTakesTheSurplus() {
    Solved plan = byRule(HOUSE, CHP, STORE, "devices.radiators.power=[1 kW, 3 kW, 7 kW]");
    assertThat(column(plan, "chp", HEAT_KW)).containsExactly(new double[] {-2, -3, -4}, SAME);
    assertThat(column(plan, "buffer", HEAT_KW)).containsExactly(new double[] {1, 0, -1}, SAME);
    assertThat(column(plan, "boiler", HEAT_KW)).containsExactly(new double[] {0, 0, -2}, SAME);
  }

  @Test
  void aHeatPumpFillsTheStoreWhileItIsCheaperThanGas() {
    Solved plan = solved(HOUSE, STORE, "devices.pump={type: heat-pump, power: 3 kW, cop: 3}");
    assertThat(plan.power("pump")).containsExactly(new double[] {3, 0, 0}, SAME);
    assertThat(plan.cost()).isCloseTo(2 * 1.1 + 0.3 + 3 * 0.1, SAME);
  }

  @Test
  void aBoilerThatIsTooSmallIsExplained() {
    assertThat(advice(conflict(HOUSE, "devices.boiler.power=3 kW")))
        .containsExactlyInAnyOrder(
            "raise devices.boiler.power to 4 kW", "lower devices.radiators.power to 3 kW");
  }
}
