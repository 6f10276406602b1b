package hems.study.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hems.audit.Audit;
import hems.input.Overrides;
import hems.input.ScenarioReader;
import hems.input.Source;
import hems.plan.Case;
import hems.plan.Violation;
import hems.scenario.Scenario;
import hems.scenario.time.Series;
import hems.simulate.Uncontrolled;
import hems.study.CaseResult;
import java.util.List;
import org.junit.jupiter.api.Test;

class VehicleTimerTest {
  private static Scenario house(String timer) {
    return new ScenarioReader()
        .read(
            Source.text(
                """
        step: 1 h
        horizon: 8 h
        grid: {buy: [0.1, 0.4, 0.2, 0.2, 0.4, 0.4, 0.4, 0.4]}
        devices:
          car:
            type: vehicle
            capacity: 20 kWh
            initial_level: 0
            final_level: free
            charge_power: 3 kW
            trips: [{away: day 1 04:00-05:00, energy: 2 kWh}, {away: day 1 07:00-08:00, energy: 3 kWh}]
            %s
        """
                    .formatted(timer)),
            Overrides.NONE)
        .scenario();
  }

  @Test
  void itWaitsForItsTimerAndProvidesForAStopWithoutIt() {
    Scenario house = house("timer: 02:00-04:00");
    List<CaseResult.Audited> cases = Replays.of(house, Replays.clairvoyant(3)).total().audited();
    assertThat(cases.get(0).plan().importKw()).isEqualTo(Series.of(0, 0, 3, 2, 0, 0, 0, 0));
    assertThat(cases.get(0).shortfalls()).isEmpty();
    assertThat(cases.get(2).figures().cost()).isCloseTo(3 * 0.1 + 2 * 0.2, within(1e-6));
  }

  @Test
  void theAuditFindsChargingOutsideTheTimer() {
    assertThat(
            Audit.violations(
                house("timer: 02:00-07:00"), Case.UNCONTROLLED, Uncontrolled.plan(house(""))))
        .extracting(Violation::message)
        .containsExactly("car, 00:00-01:00: charges 2 kW while its timer is off");
  }
}
