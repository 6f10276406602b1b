package hems.optimise;

import static hems.testing.RunBuilder.mode;
import static hems.testing.RunBuilder.phase;
import static hems.testing.RunBuilder.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hems.input.Overrides;
import hems.input.ScenarioReader;
import hems.input.Source;
import hems.milp.Backend;
import hems.optimise.search.SolveOptions;
import hems.oracle.PlainFormulation;
import hems.plan.Case;
import hems.plan.Status;
import hems.scenario.Mode;
import hems.scenario.Scenario;
import hems.scenario.Storage;
import hems.simulate.Uncontrolled;
import hems.testing.HouseBuilder;
import hems.testing.StoreBuilder;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class OptimiserTest {
  private static final Offset<Double> CLOSE = within(1e-6);

  @Test
  void aProgramThatEndsInsideASlotKeepsItsEnergyInOnePiece() {
    Mode program = new Mode("eco", List.of(new Mode.Phase(2, 6336))); // 1.76 h
    Solved solved =
        Solved.of(
            HouseBuilder.house(6, 30)
                .buy(0.5, 0.1, 0.1, 0.4, 0.1, 0.1)
                .appliance("washer", run(program, 0, 6)));
    assertThat(solved.power("washer")).containsExactly(new double[] {0, 2, 2, 2, 1.04, 0}, CLOSE);
  }

  @Test
  void solarIsCurtailedAtANegativePriceUnlessItCannotBe() {
    assertThat(
            Solved.of(HouseBuilder.hourly(1).buy(0.1).sell(-0.05).load("base", 1).solar("roof", 4))
                .power("roof"))
        .containsExactly(new double[] {-1}, CLOSE);
    assertThat(
            Solved.of(
                    HouseBuilder.hourly(1)
                        .buy(0.1)
                        .sell(-0.05)
                        .load("base", 1)
                        .uncurtailableSolar("roof", 4))
                .cost())
        .isCloseTo(3 * 0.05, CLOSE);
  }

  @Test
  void aWearCostStopsCyclingForTinyGains() {
    Function<Double, double[]> power =
        wear ->
            Solved.of(
                    HouseBuilder.hourly(2)
                        .buy(0.20, 0.21)
                        .load("base", 2)
                        .with(StoreBuilder.battery("battery", 10, 0, 2).wearCost(wear)))
                .power("battery");
    assertThat(power.apply(0.0)).containsExactly(new double[] {2, -2}, CLOSE);
    assertThat(power.apply(0.02)).containsExactly(new double[] {0, 0}, CLOSE);
  }

  @Test
  void aFiveKilowattBatteryNeverShowsMoreThanFiveKilowatts() {
    Solved solved =
        Solved.of(
            HouseBuilder.hourly(2)
                .buy(0.05, 0.9)
                .load("base", 9)
                .with(StoreBuilder.battery("battery", 20, 2, 5).efficiency(0.9, 0.9)));
    assertThat(solved.power("battery")[1]).isCloseTo(-5, CLOSE);
    assertThat(solved.power("battery")[0]).isCloseTo((5 / 0.9 - 2) / 0.9, CLOSE);
  }

  @Test
  void aFullBatteryDoesNotBurnEnergyInOneSlotAtANegativePrice() {
    Solved solved =
        Solved.of(
            HouseBuilder.hourly(1)
                .buy(-1)
                .sell(-1)
                .with(StoreBuilder.battery("battery", 5, 5, 3).efficiency(0.8, 0.8)));
    assertThat(solved.cost()).isCloseTo(0, CLOSE);
  }

  @Test
  void sellingAboveTheBuyPriceAlternatesInsteadOfDoingBothAtOnce() {
    Solved solved =
        Solved.of(
            HouseBuilder.hourly(4)
                .buy(0.1)
                .sell(0.3)
                .with(StoreBuilder.battery("battery", 2, 0, 2)));
    assertThat(solved.power("battery")).containsExactly(new double[] {2, -2, 2, -2}, CLOSE);
  }

  @Test
  void aMergedStretchIsSplitWhereItsMeanIsBelowTheLeastChargingPower() {
    Solved solved =
        Solved.of(
            HouseBuilder.hourly(8)
                .buy(0.1)
                .with(StoreBuilder.vehicle("car", 40, 10, 4).leastKw(1.4, 0).finalLevel(13)));
    assertThat(solved.cost()).isCloseTo(0.3, CLOSE);
    assertThat(solved.peak()).isCloseTo(1.5, CLOSE);
  }

  @Test
  void aLongRunThatMayPauseAnywhereSkipsTheDearMinutesInsideAPhase() {
    double[] buy =
        IntStream.range(0, 160).mapToDouble(minute -> minute % 40 < 30 ? 0.1 : 0.9).toArray();
    Solved solved =
        Solved.of(
            HouseBuilder.house(160, 1)
                .buy(buy)
                .appliance("pump", run(mode("on", phase(2, 60)), 0, 160).pauses(1).anywhere()));
    assertThat(solved.cost()).isCloseTo(0.2, CLOSE);
  }

  @Test
  void whatANegativeLoadSuppliesIsExportedBesideAStoreThatStaysAtHome() {
    Solved solved =
        Solved.of(
            HouseBuilder.hourly(1)
                .buy(0.2)
                .sell(0.1)
                .load("meter", -1)
                .with(StoreBuilder.battery("battery", 1, 0.5, 1).dischargeTo(Storage.Sink.HOME)));
    assertThat(solved.cost()).isCloseTo(-0.1, CLOSE);
  }

  @Test
  void aHugeRatingStandsForNoLimit() {
    Solved solved =
        Solved.of(
            HouseBuilder.hourly(2)
                .buy(-0.1, 0.3)
                .load("base", 9)
                .with(StoreBuilder.battery("battery", 5, 0, 2e6).efficiency(0.8, 1)));
    assertThat(solved.power("battery")).containsExactly(new double[] {6.25, -5}, CLOSE);
  }

  @ParameterizedTest
  @EnumSource(Backend.class)
  void eachBackEndProvesTheSameOptimumWhereSellingPaysAllDay(Backend backend) {
    Overrides dear = Overrides.NONE.set("grid.sell=0.45").set("step=1 h");
    Scenario scenario =
        new ScenarioReader()
            .read(Source.file(Path.of("scenarios/ordinary-day.yaml")), dear)
            .scenario();
    double plain =
        PlainFormulation.solve(
                scenario,
                Case.FULL_CONTROL,
                Uncontrolled.plan(scenario),
                PlainFormulation.Settings.EXACT)
            .best()
            .orElseThrow()
            .objective();
    SolveOptions options =
        new SolveOptions(1e-4, 0, Duration.ofMinutes(1), Optional.of(backend), false);
    assertThat(Solved.of(scenario, Case.FULL_CONTROL, options).cost())
        .isCloseTo(plain, within(1e-3));
  }

  @Test
  void resourceOnlyExceedsALimitByTheLeastThatItMust() {
    Scenario scenario =
        HouseBuilder.hourly(2)
            .buy(0.1, 0.9)
            .importLimit(2)
            .load("oven", 5, 1)
            .with(StoreBuilder.battery("battery", 4, 1, 3))
            .build();
    Solved solved = Solved.of(scenario, Case.RESOURCE_ONLY, Solved.EXACT);
    assertThat(solved.status()).isEqualTo(Status.OVER_LIMIT);
    assertThat(solved.plan().importKw().toArray()).containsExactly(new double[] {4, 1}, CLOSE);
  }

  @Test
  void aStoreBelowItsFloorRecoversAtOnceEvenAtAHighPrice() {
    Solved solved =
        Solved.of(
            HouseBuilder.hourly(4)
                .buy(0.9, 0.9, 0.1, 0.1)
                .with(StoreBuilder.battery("battery", 10, 1, 2).band(4, 10)));
    assertThat(solved.level("battery")).containsExactly(new double[] {3, 4, 4, 4}, CLOSE);
  }

  @Test
  void ofTwoOptionalRunsThatCollideTheHigherPriorityRuns() {
    Solved solved =
        Solved.of(
            HouseBuilder.hourly(1)
                .buy(0.2)
                .importLimit(3)
                .appliance("small", run(mode("on", phase(1, 60)), 0, 1).optional())
                .appliance("large", run(mode("on", phase(3, 60)), 0, 1).optional().priority(1)));
    assertThat(solved.power("small")).containsExactly(0);
    assertThat(solved.power("large")).containsExactly(3);
  }

  @Test
  void bestEffortKeepsTheGridLimitAndChargesAllThatItLeaves() {
    Scenario scenario =
        HouseBuilder.hourly(4)
            .buy(0.2)
            .importLimit(2)
            .with(StoreBuilder.vehicle("car", 20, 5, 7).trip(2, 4, 3, 15))
            .build();
    Solved solved = Solved.of(scenario, Case.FULL_CONTROL, Solved.BEST_EFFORT);
    assertThat(solved.status()).isEqualTo(Status.BEST_EFFORT);
    assertThat(solved.level("car")[1]).isCloseTo(9, CLOSE);
  }

  @Test
  void bestEffortRunsLateRatherThanNotAtAll() {
    Scenario scenario =
        HouseBuilder.hourly(5)
            .buy(0.5, 0.5, 0.5, 0.5, 0.1)
            .importLimit(1, 1, 3, 3, 3)
            .appliance("washer", run(mode("on", phase(2, 60)), 0, 2))
            .build();
    assertThat(Solved.of(scenario, Case.FULL_CONTROL, Solved.BEST_EFFORT).power("washer"))
        .containsExactly(0, 0, 2, 0, 0);
  }
}
