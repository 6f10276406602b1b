package hems.milp.search;

import static org.assertj.core.api.Assertions.assertThat;

import hems.input.Overrides;
import hems.input.ScenarioReader;
import hems.input.Source;
import hems.milp.Backend;
import hems.milp.Cuts;
import hems.milp.Deadline;
import hems.milp.Gap;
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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ColumnGenerationTest {
  private static final String HOUSE =
      """
      step: 30 min
      horizon: 8 h
      grid: {buy: [0.2, 0.22, 0.3, 0.12, 0.1, 0.28, 0.33, 0.21], sell: 0.05}
      devices:
        house: {type: load, power: {unit: kW, values: [0.3, 0.5, 1.2, 0.8, 0.4, 0.3, 0.9, 1.4]}}
        roof: {type: solar, power: {02:00-06:00: 1.7 kW, else: 0}}
        battery: {type: battery, capacity: 3 kWh, initial_level: 40%, charge_power: 2.5 kW, charge_efficiency: 90%}
        tank: {type: water-heater, heat_capacity: 0.15 kWh/K, heat_loss: 0.002 kW/K, heating: {power: 2 kW, control: on-off},
               heat_use: 0.6 kW, initial_temperature: 52 °C, min_temperature: 45 °C, max_temperature: 65 °C}
      """;

  /** The optimum is a back end's, found before the model has any cut. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "heat_use=0.6 kW",
        "heat_use=0.9 kW",
        "heating.min_on_time=1 h",
        "heating.start_cost=0.02"
      })
  void itsCutsAloneRaiseTheBoundAndKeepTheOptimum(String setting) {
    Scenario house =
        new ScenarioReader()
            .read(Source.text(HOUSE), Overrides.NONE.set("devices.tank." + setting))
            .scenario();
    Site site = WholeModels.of(house);
    LinearModel model = site.model();
    Sum cost = site.goals().expression(Goal.COST).collected();
    Deadline ample = Deadline.after(Duration.ofMinutes(1));
    Solution optimum =
        new BackendRun(Backend.SCIP, model, ample)
            .minimise(cost, 0, Optional.empty())
            .solution()
            .orElseThrow();
    try (LpRelaxation relaxation = new LpRelaxation(model, ample)) {
      SearchState search =
          new SearchState(model, relaxation, cost, Optional.empty(), Double.POSITIVE_INFINITY);
      int families = model.cuts().size();

      new ColumnGeneration(search, ample).run(Gap.NONE);

      List<Cuts> pools = model.cuts().subList(families, model.cuts().size());
      double before = root(search).value();
      for (int rows = -1; rows < model.rows().size(); ) {
        rows = model.rows().size();
        Solution relaxed = root(search).solution();
        pools.forEach(pool -> pool.addBrokenBy(relaxed));
      }
      assertThat(root(search).value()).isGreaterThan(before + 1e-3);
      for (LinearModel.Row row : model.rows()) {
        assertThat(optimum.value(row.terms()) - row.terms().constant())
            .as(row.name())
            .isBetween(row.lower() - 1e-5, row.upper() + 1e-5);
      }
      assertThat(search.cutoff()).isFinite().isGreaterThan(optimum.value(cost) - 1e-6);
    }
  }

  private static LpRelaxation.Optimum root(SearchState search) {
    return (LpRelaxation.Optimum) search.solve(List.of());
  }
}
