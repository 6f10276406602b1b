package hems.milp.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import hems.milp.Backend;
import hems.milp.Deadline;
import hems.milp.Disjunction;
import hems.milp.Gap;
import hems.milp.Linear;
import hems.milp.LinearModel;
import hems.milp.SearchStrategy;
import hems.milp.Sum;
import hems.milp.Variable;
import hems.milp.ortools.BackendRun;
import java.time.Duration;
import java.util.Optional;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class BranchAndCutTest {
  private static final Deadline FAR = Deadline.after(Duration.ofHours(1));

  /** A knapsack whose values follow its weights closely, which makes it hard to prove. */
  private static final class Knapsack {
    final LinearModel model = new LinearModel();
    final Sum loss = new Sum();
    final int bestValue;

    Knapsack(long seed, int items) {
      SplittableRandom random = new SplittableRandom(seed);
      int capacity = 25 * items;
      int[] best = new int[capacity + 1];
      Sum load = new Sum();
      for (int item = 0; item < items; item++) {
        int weight = random.nextInt(10, 100);
        int value = weight + random.nextInt(5, 15);
        Variable packed = model.binary("item");
        load.plus(weight, packed);
        loss.plus(-value, packed);
        for (int room = capacity; room >= weight; room--) {
          best[room] = Math.max(best[room], best[room - weight] + value);
        }
      }
      model.atMost("capacity", load, capacity);
      bestValue = best[capacity];
    }
  }

  @Property(tries = 30, seed = "4")
  void findsAndProvesWhatADynamicProgramFinds(@ForAll long seed) {
    Knapsack knapsack = new Knapsack(seed, 18);
    try (BranchAndCut solver =
        new BranchAndCut(knapsack.model, SearchStrategy.THOROUGH, FAR, false)) {
      BranchAndCut.Result result =
          solver.minimise(knapsack.loss, Gap.NONE, Double.POSITIVE_INFINITY, FAR);
      assertThat(result.incumbent().orElseThrow().value(knapsack.loss))
          .isCloseTo(-knapsack.bestValue, within(1e-6));
      assertThat(result.bound()).isCloseTo(-knapsack.bestValue, within(1e-3));
    }
  }

  @ParameterizedTest
  @EnumSource(Backend.class)
  void eachBackEndAloneFindsItWithATrueBound(Backend backend) {
    Knapsack knapsack = new Knapsack(7, 30);
    BackendRun.Report report =
        new BackendRun(backend, knapsack.model, FAR)
            .minimise(knapsack.loss, 1e-4, Optional.empty());
    assertThat(report.solution().orElseThrow().value(knapsack.loss))
        .isCloseTo(-knapsack.bestValue, within(1e-4));
    assertThat(report.bound()).isBetween(-knapsack.bestValue - 1.0, -knapsack.bestValue + 1e-4);
  }

  @ParameterizedTest
  @EnumSource(Backend.class)
  void eachBackEndReportsAModelWithOnlyFractionalAnswersAsInfeasible(Backend backend) {
    LinearModel model = new LinearModel();
    Sum even = Sum.of(2, model.binary("a")).plus(2, model.binary("b"));
    model.equal("odd", even, Linear.ONE);
    assertThat(new BackendRun(backend, model, FAR).minimise(even, 0, Optional.empty()).bound())
        .isEqualTo(Double.POSITIVE_INFINITY);
  }

  @Test
  void aPassedDeadlineGivesNeitherAnAnswerNorAVerdict() {
    Knapsack knapsack = new Knapsack(1, 10);
    Deadline passed = Deadline.after(Duration.ZERO);
    try (BranchAndCut solver =
        new BranchAndCut(knapsack.model, SearchStrategy.THOROUGH, passed, false)) {
      BranchAndCut.Result result =
          solver.minimise(knapsack.loss, Gap.NONE, Double.POSITIVE_INFINITY, passed);
      assertThat(result.incumbent()).isEmpty();
      assertThat(result.isInfeasible()).isFalse();
    }
  }

  @Test
  void anAnswerKeepsAChoiceThatItsBoundIgnores() {
    LinearModel model = new LinearModel();
    Variable one = model.variable("one", 0, 3);
    Variable other = model.variable("other", 0, 2);
    Disjunction choice = Disjunction.notBoth(one, other);
    model.require(choice);
    Sum loss = Sum.of(-1, one).minus(other);
    try (BranchAndCut solver = new BranchAndCut(model, SearchStrategy.THOROUGH, FAR, false)) {
      BranchAndCut.Result result = solver.minimise(loss, Gap.NONE, Double.POSITIVE_INFINITY, FAR);
      assertThat(result.incumbent().orElseThrow().value(loss)).isEqualTo(-3);
      assertThat(result.bound()).isEqualTo(-5);
      assertThat(result.broken()).containsExactly(choice);
    }
  }

  @Test
  void aModelRefusesWhatIsNotANumber() {
    LinearModel model = new LinearModel();
    Variable x = model.variable("x", 0, 1);
    assertThatThrownBy(() -> model.atMost("row", Sum.of(Double.NaN, x), 1))
        .isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(() -> model.atMost("row", x, Double.NaN))
        .isInstanceOf(IllegalArgumentException.class);
  }
}
