package hems.oracle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hems.audit.Audit;
import hems.input.Overrides;
import hems.input.ScenarioReader;
import hems.input.Source;
import hems.optimise.Optimiser;
import hems.optimise.search.SolveOptions;
import hems.plan.Bill;
import hems.plan.Case;
import hems.plan.DeviceSchedule;
import hems.plan.Outcome;
import hems.plan.Plan;
import hems.plan.PlannedRun;
import hems.plan.Violation;
import hems.scenario.Controllable;
import hems.scenario.Scenario;
import hems.simulate.Uncontrolled;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PauseLengthsTest {
  private static final String HOUSE =
      """
      step: 1 h
      horizon: 8 h
      grid: {buy: %s}
      devices:
        washer:
          type: controllable
          modes: {wash: {phases: [{power: 1 kW, for: 1 h}, {power: 2 kW, for: 2 h}], max_pauses: 2}}
          runs: [{mode: wash, window: 00:00-08:00, %s}]
      """;

  /**
   * Every choice of slots is priced and audited, so the optimiser, the plain formulation and the
   * audit check each other.
   */
  @Property(seed = "61", tries = 40, shrinking = ShrinkingMode.OFF)
  void theOptimumIsTheCheapestTimingThatPassesTheAudit(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int shortest = random.nextInt(4);
    String keys =
        "pause: %s, shortest_pause: %d h, longest_pause: %d h"
                .formatted(
                    random.nextBoolean() ? "anywhere" : "between-phases",
                    shortest,
                    Math.max(1, shortest) + random.nextInt(2))
            + (random.nextInt(3) == 0
                ? ", under_way: {done: 1 h, paused: true, paused_for: %d h}"
                    .formatted(random.nextInt(3))
                : "");
    Scenario house =
        house(
            random.ints(8, 1, 5).mapToObj(price -> price * price / 10.0).toList().toString(), keys);
    int length =
        house.devices(Controllable.class).get(0).runs().get(0).profileKw(house.time()).size();
    double least =
        IntStream.range(0, 1 << 8)
            .filter(bits -> Integer.bitCount(bits) == length)
            .mapToObj(
                bits -> plan(house, BitSet.valueOf(new long[] {bits}).stream().boxed().toList()))
            .filter(plan -> Audit.violations(house, Case.FULL_CONTROL, plan).isEmpty())
            .mapToDouble(plan -> Bill.of(house, plan).cost())
            .min()
            .orElseThrow();
    assertThat(best(house)).as(keys).isCloseTo(least, within(1e-6));
    PlainFormulation.Result plain =
        PlainFormulation.solve(
            house, Case.FULL_CONTROL, Uncontrolled.plan(house), PlainFormulation.Settings.EXACT);
    assertThat(plain.best().orElseThrow().objective()).as(keys).isCloseTo(least, within(1e-6));
  }

  /** Free pauses give 1 x 0.1 + 4 x 0.1; without any, the best is 1 x 0.5 + 4 x 0.1. */
  @ParameterizedTest
  @CsvSource({
    "longest_pause: 2 h, 0.5",
    "longest_pause: 1 h, 0.9",
    "shortest_pause: 2 h, 0.5",
    "shortest_pause: 3 h, 0.9"
  })
  void aPauseOfTwoHoursIsTakenOnlyIfItsLengthIsAllowed(String key, double cost) {
    assertThat(best(house("[0.1, 0.9, 0.5, 0.1, 0.1, 0.9, 0.9, 0.9]", key)))
        .isCloseTo(cost, within(1e-6));
  }

  @Test
  void theAuditNamesAPauseThatIsTooShort() {
    Scenario house = house("0.1", "shortest_pause: 2 h");
    assertThat(Audit.violations(house, Case.FULL_CONTROL, plan(house, List.of(0, 2, 3))))
        .extracting(Violation::message)
        .containsExactly(
            "washer, 01:00-02:00: the wash run pauses for 60 min, but shortest_pause is 120 min");
  }

  private static Scenario house(String prices, String keys) {
    return new ScenarioReader()
        .read(Source.text(HOUSE.formatted(prices, keys)), Overrides.NONE)
        .scenario();
  }

  private static Plan plan(Scenario house, List<Integer> slots) {
    List<PlannedRun> runs =
        List.of(
            new PlannedRun(
                "washer", house.devices(Controllable.class).get(0).runs().get(0), slots));
    return Plan.balanced(8, List.of(DeviceSchedule.ofRuns("washer", runs, house.time())), runs);
  }

  private static double best(Scenario house) {
    Plan plan =
        ((Outcome.Planned)
                Optimiser.optimise(
                    house, Case.FULL_CONTROL, Uncontrolled.plan(house), SolveOptions.DEFAULT))
            .plan();
    assertThat(Audit.violations(house, Case.FULL_CONTROL, plan)).isEmpty();
    return Bill.of(house, plan).cost();
  }
}
