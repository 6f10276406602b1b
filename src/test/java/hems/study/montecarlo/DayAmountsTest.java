package hems.study.montecarlo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hems.input.Overrides;
import hems.input.ScenarioReader;
import hems.input.Source;
import hems.input.reading.Reading;
import hems.optimise.search.SolveOptions;
import hems.plan.Bill;
import hems.plan.Risk;
import hems.simulate.Following;
import hems.study.Sampling;
import hems.study.Workers;
import java.util.List;
import org.junit.jupiter.api.Test;

class DayAmountsTest {
  /**
   * A flat 0.2 for 1 kW over two hours, of which the battery covers 0.5 kWh and wears by 0.1 for
   * each.
   */
  @Test
  void policiesCarryTheMeanOfTheirBillsPartsAndEnergies() {
    Reading house =
        new ScenarioReader()
            .read(
                Source.text(
                    """
        step: 1 h
        horizon: 2 h
        grid: {buy: 0.2}
        devices:
          house: {type: load, power: 1 kW}
          battery: {type: battery, capacity: 1 kWh, initial_level: 50%, final_level: free, charge_power: 1 kW, wear_cost: 0.1}
        """),
                Overrides.NONE);
    TrialOptions options =
        new TrialOptions(
            3, 2, new Sampling(2, 1, Risk.NEUTRAL), Following.Response.FIXED, SolveOptions.DEFAULT);
    List<PolicyResult> policies =
        new MonteCarlo(house, options).run(Workers.ONE, step -> {}).policies();
    assertThat(policies)
        .hasSize(4)
        .allSatisfy(
            policy -> {
              assertThat(policy.means().cost(Bill.Part.IMPORT)).isCloseTo(0.3, within(1e-6));
              assertThat(policy.means().cost(Bill.Part.WEAR)).isCloseTo(0.05, within(1e-6));
              assertThat(policy.means().kwh(DayAmounts.Energy.IMPORT)).isCloseTo(1.5, within(1e-6));
              assertThat(policy.means().kwh(DayAmounts.Energy.BATTERY_DISCHARGE))
                  .isCloseTo(0.5, within(1e-6));
              assertThat(policy.means().kwh(DayAmounts.Energy.BATTERY_CHARGE))
                  .isCloseTo(0, within(1e-6));
            });
    assertThat(
            policies.stream()
                .filter(policy -> InformationValue.PERFECT_INFORMATION.in(policy).isPresent()))
        .extracting(PolicyResult::strategy)
        .containsExactly(Strategy.PERFECT_FORESIGHT);
  }
}
