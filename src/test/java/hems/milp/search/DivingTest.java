package hems.milp.search;

import static org.assertj.core.api.Assertions.assertThat;

import hems.milp.Deadline;
import hems.milp.LinearModel;
import hems.milp.Sum;
import hems.milp.Variable;
import hems.milp.ortools.LpRelaxation;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class DivingTest {
  private static final int DAYS = 100;

  /** The LP runs 0.6 of each day's machine, which costs 1 when it runs whole. */
  @Test
  void theRunsOfALongPlanAreRoundedWithFarFewerSolvesThanDays() {
    LinearModel model = new LinearModel();
    Sum cost = new Sum();
    for (int day = 0; day < DAYS; day++) {
      Variable on = model.binary("on");
      model.roundTogether(List.of(on));
      Sum supply = Sum.of(on);
      for (int slot = 0; slot < 160; slot++) {
        Variable bought = model.variable("bought", 0, 1);
        supply.plus(bought);
        cost.plus(5, bought);
      }
      model.atLeast("need", supply, 0.6);
      cost.plus(on);
    }
    try (LpRelaxation relaxation = new LpRelaxation(model, Deadline.after(Duration.ofMinutes(1)))) {
      SearchState search =
          new SearchState(
              model, relaxation, cost.collected(), Optional.empty(), Double.POSITIVE_INFINITY);
      LpRelaxation.Optimum root = (LpRelaxation.Optimum) search.solve(List.of());

      // A solve counts as at least 40 steps.
      new Diving(search).dive(root, List.of(), search.work() + search.workOf(10 * 40));

      assertThat(search.cutoff()).isEqualTo(DAYS);
    }
  }
}
