package hems.milp.ortools;

import static org.assertj.core.api.Assertions.assertThat;

import hems.benchmark.OrdinaryHouses;
import hems.input.Overrides;
import hems.input.ScenarioReader;
import hems.input.Source;
import hems.milp.Backend;
import hems.milp.BoundChange;
import hems.milp.Deadline;
import hems.milp.Gap;
import hems.milp.LinearModel;
import hems.milp.SearchStrategy;
import hems.milp.Solution;
import hems.milp.Sum;
import hems.milp.search.BranchAndCut;
import hems.optimise.elastic.Goal;
import hems.optimise.model.Site;
import hems.scenario.Scenario;
import hems.testing.WholeModels;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BackendRunTest {
  /** The order of a row's terms shows once some are fixed, and only in some houses. */
  @ParameterizedTest
  @ValueSource(ints = {8, 10, 11})
  void scipTakesTheSamePathInEachRun(int seed) {
    Scenario house =
        new ScenarioReader()
            .read(Source.text(OrdinaryHouses.house(seed)), Overrides.NONE)
            .scenario();
    Site site = WholeModels.of(house);
    LinearModel model = site.model();
    Sum cost = site.goals().expression(Goal.COST).collected();
    Solution known;
    try (BranchAndCut search =
        new BranchAndCut(model, new SearchStrategy(Backend.SCIP, true, false), ample(), false)) {
      known =
          search
              .minimise(cost, Gap.ANY, Double.POSITIVE_INFINITY, ample())
              .incumbent()
              .orElseThrow();
    }

    List<Double> bounds = boundsOfNeighbourhoods(model, cost, known);

    assertThat(bounds).allMatch(Double::isFinite);
    assertThat(boundsOfNeighbourhoods(model, cost, known)).isEqualTo(bounds);
  }

  private static List<Double> boundsOfNeighbourhoods(LinearModel model, Sum cost, Solution known) {
    return IntStream.rangeClosed(2, 7)
        .mapToObj(
            every ->
                Arrays.stream(model.integerColumns())
                    .filter(column -> column % every != 0)
                    .mapToObj(column -> BoundChange.fix(column, Math.rint(known.at(column))))
                    .toList())
        .map(
            fixings ->
                new BackendRun(Backend.SCIP, model, ample())
                    .within(fixings)
                    .asLongAs(lap -> false)
                    .minimise(cost, 0, Optional.of(known))
                    .bound())
        .toList();
  }

  private static Deadline ample() {
    return Deadline.after(Duration.ofMinutes(1));
  }
}
