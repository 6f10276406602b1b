package hems.optimise;

import static hems.testing.RunBuilder.mode;
import static hems.testing.RunBuilder.phase;
import static hems.testing.RunBuilder.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hems.optimise.search.SolveOptions;
import hems.plan.Case;
import hems.scenario.Mode;
import hems.testing.HouseBuilder;
import hems.testing.StoreBuilder;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TieBreakTest {
  @ParameterizedTest
  @ValueSource(ints = {60, 15, 5, 1})
  void threeRunsInThreeHoursOnAFlatPricePeakAtOneRunsPower(int step) {
    HouseBuilder house = HouseBuilder.house(24 * 60 / step, step).buy(0.3);
    for (String name : List.of("washer", "dryer", "dishwasher")) {
      house.appliance(name, run(mode("normal", phase(2, 60)), 9 * 60 / step, 12 * 60 / step));
    }
    assertThat(Solved.of(house.build(), Case.FULL_CONTROL, SolveOptions.DEFAULT).peak())
        .isCloseTo(2, within(1e-6));
  }

  @Test
  void aLowerPeakIsNeverBoughtWithCost() {
    Mode hour = mode("normal", phase(2, 60));
    Solved solved =
        Solved.of(
            HouseBuilder.hourly(2)
                .buy(0.3001, 0.3)
                .appliance("a", run(hour, 0, 2))
                .appliance("b", run(hour, 0, 2)));
    assertThat(solved.plan().importKw().toArray()).containsExactly(0, 4);
  }

  @Test
  void fewerPausesComeBeforeAnEarlierFinish() {
    Solved solved =
        Solved.of(
            HouseBuilder.hourly(7)
                .buy(0.1, 0.5, 0.1, 0.5, 0.1, 0.1, 0.1)
                .appliance(
                    "washer", run(mode("normal", phase(1, 120)), 0, 7).pauses(1).anywhere()));
    assertThat(solved.plan().runs().get(0).slots()).containsExactly(4, 5);
  }

  @Test
  void aCarChargesInOneStretchWhereThatCostsNoMore() {
    Solved solved =
        Solved.of(
            HouseBuilder.hourly(8)
                .buy(0.1, 0.4, 0.1, 0.1, 0.1, 0.4, 0.1, 0.4)
                .load("oven", 0, 0, 0, 0, 0, 0, 0, 5)
                .with(StoreBuilder.vehicle("car", 40, 10, 4).finalLevel(19)));
    assertThat(solved.power("car"))
        .containsExactly(new double[] {0, 0, 3, 3, 3, 0, 0, 0}, within(1e-6));
  }

  @Test
  void aLosslessBatteryRestsOnAFlatPriceAndLoad() {
    Solved solved =
        Solved.of(
            HouseBuilder.hourly(4)
                .buy(0.2)
                .load("base", 1)
                .with(StoreBuilder.battery("battery", 10, 5, 3).finalLevel(5)));
    assertThat(solved.power("battery")).containsExactly(new double[4], within(1e-6));
  }

  @Test
  void spareSunIsExportedForNothingRatherThanCurtailed() {
    assertThat(Solved.of(HouseBuilder.hourly(1).buy(0.2).solar("roof", 3)).power("roof"))
        .containsExactly(-3);
  }
}
