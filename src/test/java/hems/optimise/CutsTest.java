package hems.optimise;

import static org.assertj.core.api.Assertions.assertThat;

import hems.milp.Backend;
import hems.milp.Cuts;
import hems.milp.Deadline;
import hems.milp.LinearModel;
import hems.milp.Solution;
import hems.milp.Sum;
import hems.milp.ortools.BackendRun;
import hems.milp.ortools.LpRelaxation;
import hems.optimise.elastic.Goal;
import hems.optimise.model.Site;
import hems.scenario.Scenario;
import hems.testing.WholeModels;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

/** Each family of cuts fires, and never removes the optimum that a back end finds without cuts. */
class CutsTest {
  private static final String HOUSE =
      """
      step: 1 h
      horizon: 8 h
      grid: {buy: [0.2, 0.22, 0.3, 0.12, 0.1, 0.28, 0.33, 0.21], sell: [0.05, 0.3, 0.05, 0.2, 0.02, 0.35, 0.05, 0.05]}
      devices:
        house: {type: load, power: {unit: kW, values: [0.3, 0.5, 1.2, 0.8, 0.4, 0.3, 0.9, 1.4]}}
        roof: {type: solar, power: {02:00-06:00: %s kW, else: 0}}
        battery: {type: battery, capacity: 3 kWh, initial_level: 40%%, charge_power: 2.5 kW, charge_efficiency: 90%%, discharge_to: %s}
        washer: {type: controllable, modes: {n: {power: 2 kW, for: 1 h}}, runs: [{window: 00:00-08:00}]}
        tank: {type: water-heater, heat_capacity: 0.3 kWh/K, heat_loss: 0.002 kW/K, heating: {power: 2 kW, control: on-off}, heat_use: 0.6 kW, initial_temperature: 52 °C, min_temperature: 45 °C, max_temperature: 65 °C}
      """;

  @Test
  void everyFamilyFiresAndKeepsTheOptimum() {
    Set<String> fired = new TreeSet<>();
    for (double sunKw : new double[] {1, 1.7, 3}) {
      for (String sink : List.of("any", "home")) {
        fired.addAll(familiesThatFire(Houses.read(HOUSE.formatted(sunKw, sink))));
      }
    }
    assertThat(fired).contains("DirectionCuts", "FlowCoverCuts", "IndicatorCuts", "LagrangianCuts");
  }

  private static Set<String> familiesThatFire(Scenario house) {
    Site site = WholeModels.of(house);
    LinearModel model = site.model();
    Sum cost = site.goals().expression(Goal.COST).collected();
    Deadline ample = Deadline.after(Duration.ofMinutes(1));
    Solution optimum =
        new BackendRun(Backend.SCIP, model, ample)
            .minimise(cost, 0, Optional.empty())
            .solution()
            .orElseThrow();
    Set<String> fired = new TreeSet<>();
    try (LpRelaxation relaxation = new LpRelaxation(model, ample)) {
      relaxation.minimise(cost);
      for (int round = 0; round < 4; round++) {
        Solution relaxed = ((LpRelaxation.Optimum) relaxation.solve(List.of())).solution();
        for (Cuts family : model.cuts()) {
          int before = model.rows().size();
          family.addBrokenBy(relaxed);
          for (LinearModel.Row cut : model.rows().subList(before, model.rows().size())) {
            fired.add(family.getClass().getNestHost().getSimpleName());
            assertThat(optimum.value(cut.terms()) - cut.terms().constant())
                .as(cut.name())
                .isBetween(cut.lower() - 1e-5, cut.upper() + 1e-5);
          }
        }
      }
    }
    return fired;
  }
}
