package hems.optimise;

import static hems.testing.RunBuilder.mode;
import static hems.testing.RunBuilder.phase;
import static hems.testing.RunBuilder.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.ortools.modelbuilder.ModelBuilder;
import com.google.ortools.modelbuilder.ModelSolver;
import com.google.ortools.modelbuilder.SolveStatus;
import hems.milp.export.ModelFormat;
import hems.optimise.elastic.Elasticity;
import hems.optimise.model.Detail;
import hems.optimise.model.Site;
import hems.optimise.search.HouseModel;
import hems.optimise.search.Problem;
import hems.oracle.PlainFormulation;
import hems.plan.Case;
import hems.plan.Status;
import hems.scenario.Mode;
import hems.scenario.Scenario;
import hems.scenario.Storage;
import hems.simulate.Uncontrolled;
import hems.testing.HouseBuilder;
import hems.testing.StoreBuilder;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** Each way of making the model smaller or tighter, on houses where it applies. */
class ReductionsTest {
  private static final int SLOTS = 24;

  @Property(tries = 15, seed = "1", shrinking = ShrinkingMode.OFF)
  void mergingEqualSlotsKeepsTheOptimum(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Scenario scenario =
        house(random, SLOTS, 0.1)
            .with(battery(random))
            .with(
                StoreBuilder.vehicle("car", 30, 10, 4)
                    .trip(7, 17, 5, 20)
                    .chargeFrom(Storage.Source.GRID))
            .build();
    assertThat(firstModel(scenario).periods().size()).isLessThan(SLOTS / 2);
    assertEqualsPlain(scenario);
  }

  @Property(tries = 15, seed = "2", shrinking = ShrinkingMode.OFF)
  void binariesOnlyWhereARuleIsBrokenKeepTheOptimum(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Scenario scenario =
        house(random, 8, 0.1)
            .sell(-0.2)
            .uncurtailableSolar("shed", 2)
            .with(battery(random).leastKw(1, 0.5))
            .build();
    assertThat(firstModel(scenario).model().hasIntegers()).isFalse();
    assertEqualsPlain(scenario);
  }

  @Property(tries = 15, seed = "3", shrinking = ShrinkingMode.OFF)
  void cutsOnTheBalanceAndItsDirectionKeepTheOptimum(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Mode program = mode("normal", phase(random.nextDouble(1, 3), 60), phase(0.3, 120));
    assertEqualsPlain(
        house(random, 12, -0.05)
            .importLimit(4)
            .with(battery(random))
            .appliance("washer", run(program, 1, 10).pauses(1))
            .appliance("dryer", run(program, 4, 12))
            .build());
  }

  @Property(tries = 15, seed = "6", shrinking = ShrinkingMode.OFF)
  void cutsBehindAnInverterAndASoftLimitKeepTheOptimum(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    assertEqualsPlain(
        house(random, 12, 0.1)
            .solar("shed", 0, 5, 0)
            .with(battery(random))
            .inverter("hybrid", random.nextDouble(1.5, 3.5), "roof", "shed", "battery")
            .softExportLimit(random.nextDouble(2), random.nextDouble(0.2))
            .appliance("washer", run(mode("normal", phase(2, 120)), 2, 10))
            .build());
  }

  @Property(tries = 1, seed = "4", shrinking = ShrinkingMode.OFF)
  void looseStretchesKeepTheOptimumOfALongRunThatMayPauseAnywhere(@ForAll long seed) {
    assertEqualsPlain(longRun(seed, 11));
  }

  /** The plain formulation takes minutes to prove a limit on the count at this size. */
  @Property(tries = 5, seed = "4", shrinking = ShrinkingMode.OFF)
  void looseStretchesWithOnePauseMatchTryingEveryTiming(@ForAll long seed) {
    Scenario scenario = longRun(seed, 1);
    double least = Double.POSITIVE_INFINITY;
    for (int start = 0; start <= 144 - 12; start++) {
      for (int pause = 0; pause <= Math.min(24, 144 - 12 - start); pause++) {
        for (int pausesAfter = 1; pausesAfter < 12; pausesAfter++) {
          double cost = 0;
          for (int slot = 0; slot < 12; slot++) {
            cost +=
                (slot < 7 ? 2 : 0.5)
                    / 6
                    * scenario.grid().buy().at(start + slot + (slot < pausesAfter ? 0 : pause));
          }
          least = Math.min(least, cost);
        }
      }
    }
    assertThat(Solved.of(scenario, Case.FULL_CONTROL, Solved.EXACT).cost())
        .isCloseTo(least, within(1e-6));
  }

  @Property(tries = 10, seed = "5", shrinking = ShrinkingMode.OFF)
  void anExportedModelHasTheSameOptimum(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Scenario scenario =
        house(random, 12, -0.05)
            .sell(-0.1)
            .uncurtailableSolar("shed", 1)
            .with(battery(random))
            .appliance("washer", run(mode("normal", phase(2, 120)), 1, 10))
            .build();
    String mps =
        Optimiser.exportModel(
            scenario, Case.FULL_CONTROL, Uncontrolled.plan(scenario), ModelFormat.MPS);
    ModelBuilder imported = new ModelBuilder();
    assertThat(imported.importFromMpsString(mps)).isTrue();
    ModelSolver solver = new ModelSolver("scip");
    assertThat(solver.solve(imported)).isEqualTo(SolveStatus.OPTIMAL);
    assertThat(solver.getObjectiveValue())
        .isCloseTo(Solved.of(scenario, Case.FULL_CONTROL, Solved.EXACT).cost(), within(1e-4));
  }

  private static Scenario longRun(long seed, int pauses) {
    Scenario scenario =
        HouseBuilder.house(144, 10)
            .buy(new SplittableRandom(seed).doubles(36, 0.1, 0.5).toArray())
            .appliance(
                "washer",
                run(mode("normal", phase(2, 70), phase(0.5, 50)), 0, 144)
                    .pauses(pauses)
                    .pauseMinutes(240)
                    .anywhere())
            .build();
    assertThat(firstModel(scenario).isRestricted()).isTrue();
    return scenario;
  }

  private static HouseBuilder house(SplittableRandom random, int slots, double leastPrice) {
    return HouseBuilder.hourly(slots)
        .buy(random.doubles(4, leastPrice, 0.4).toArray())
        .sell(0.08)
        .load("base", random.doubles(3, 0.2, 1.5).toArray())
        .solar("roof", 0, random.nextDouble(1, 4), 0);
  }

  private static StoreBuilder battery(SplittableRandom random) {
    return StoreBuilder.battery("battery", random.nextDouble(4, 8), 2, 2.5)
        .efficiency(0.9, 0.9)
        .finalLevel(2);
  }

  private static Site firstModel(Scenario scenario) {
    return new HouseModel(
            new Problem(scenario, Case.FULL_CONTROL, Uncontrolled.plan(scenario)),
            Elasticity.NONE,
            Detail.FIRST)
        .site();
  }

  private static void assertEqualsPlain(Scenario scenario) {
    double plain =
        PlainFormulation.solve(
                scenario,
                Case.FULL_CONTROL,
                Uncontrolled.plan(scenario),
                PlainFormulation.Settings.EXACT)
            .best()
            .orElseThrow()
            .objective();
    Solved solved = Solved.of(scenario, Case.FULL_CONTROL, Solved.EXACT);
    assertThat(solved.status()).isEqualTo(Status.OPTIMAL);
    assertThat(solved.cost()).isCloseTo(plain, within(1e-5));
  }
}
