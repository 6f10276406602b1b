package hems.simulate;

import static hems.testing.HouseBuilder.hourly;
import static hems.testing.StoreBuilder.battery;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hems.audit.Audit;
import hems.optimise.Optimiser;
import hems.optimise.search.SolveOptions;
import hems.plan.Bill;
import hems.plan.Case;
import hems.plan.Outcome;
import hems.plan.Plan;
import hems.plan.Status;
import hems.scenario.Scenario;
import hems.scenario.Storage;
import hems.scenario.time.Series;
import hems.simulate.Following.Response;
import hems.testing.HouseBuilder;
import hems.testing.RandomHouses;
import hems.testing.StoreBuilder;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

class FollowingTest {
  @Property(seed = "21", tries = 40, shrinking = ShrinkingMode.OFF)
  void planOnItsOwnForecastCostsWhatItPromised(@ForAll long seed) {
    Scenario house = RandomHouses.feasible(seed, 12, 60);
    Plan plan = planned(house);
    for (Response response : Response.values()) {
      Plan day = new Following(house, Case.FULL_CONTROL, plan, response).run(house);
      assertThat(Bill.of(house, day).cost()).isCloseTo(Bill.of(house, plan).cost(), within(1e-5));
    }
  }

  @Property(seed = "22", tries = 40, shrinking = ShrinkingMode.OFF)
  void physicsHoldsHoweverTheDayTurnsOut(@ForAll long seed) {
    Scenario house = RandomHouses.feasible(seed, 12, 60);
    Plan plan = planned(house);
    SplittableRandom random = new SplittableRandom(seed);
    for (int sample = 0; sample < 20; sample++) {
      Scenario actual = house.map((path, nature, values) -> values.map(v -> v * factor(random)));
      for (Response response : Response.values()) {
        Plan day = new Following(house, Case.FULL_CONTROL, plan, response).run(actual);
        assertThat(Audit.verdict(actual, Case.FULL_CONTROL, Status.BEST_EFFORT, day).faults())
            .as(response.name())
            .isEmpty();
      }
    }
  }

  @Test
  void fixedBatteryLeavesTheDifferenceToTheGrid() {
    Plan day = eveningWith(Response.FIXED, battery("b", 9, 4, 3), 0.5, 3);
    assertSeries(day.of("b").powerKw(), -2, -2);
    assertSeries(day.exportKw(), 1.5, 0);
  }

  @Test
  void balancingBatteryHoldsTheGridAtZeroWhereThatWasPlanned() {
    assertSeries(
        eveningWith(Response.BALANCING, battery("b", 9, 4, 3), 0.5, 3).of("b").powerKw(), -0.5, -3);
  }

  @Test
  void batteryThatServesTheHomeOnlyGivesWayEvenIfFixed() {
    StoreBuilder battery = battery("b", 9, 4, 3).dischargeTo(Storage.Sink.HOME);
    assertSeries(eveningWith(Response.FIXED, battery, 0.5, 3).of("b").powerKw(), -0.5, -2);
  }

  @Test
  void balancingBatteryKeepsItsEnergyForTheDearHourButGuardsTheLimit() {
    HouseBuilder house = hourly(3).buy(1, 1, 5).importLimit(4).load("base", 1, 1, 3);
    Scenario forecast = house.with(battery("b", 3, 3, 3).efficiency(0.5, 1)).build();
    Plan day = follow(forecast, Response.BALANCING, "devices.base.power", 3, 5, 3);
    assertSeries(day.of("b").powerKw(), 0, -1, -2);
  }

  @Test
  void balancingBatterySpendsWhatThePlanDidNotCountOn() {
    HouseBuilder house = hourly(2).buy(2, 1).load("base", 2, 3);
    Scenario forecast = house.with(battery("b", 9, 2, 3)).build();
    Plan day = follow(forecast, Response.BALANCING, "devices.base.power", 0.5, 3);
    assertSeries(day.of("b").powerKw(), -0.5, -1.5);
  }

  @Test
  void generationIsCurtailedAtThePricesThatCome() {
    Scenario forecast = hourly(3).sell(0.1).load("base", 1).solar("roof", 4).build();
    Plan day = follow(forecast, Response.FIXED, "grid.sell", 0.2, -0.1, 0);
    assertSeries(day.of("roof").powerKw(), -4, -1, -4);
    day = follow(forecast, Response.FIXED, "grid.buy", 1, -0.1, -0.5);
    assertSeries(day.of("roof").powerKw(), -4, -4, 0);
  }

  /** The plan has the battery cover 2 kW for two hours. */
  private static Plan eveningWith(Response response, StoreBuilder battery, double... loadKw) {
    Scenario forecast = hourly(2).load("base", 2).with(battery).build();
    return follow(forecast, response, "devices.base.power", loadKw);
  }

  private static Plan follow(Scenario forecast, Response response, String key, double... values) {
    Scenario actual =
        forecast.map((path, nature, old) -> path.equals(key) ? Series.of(values) : old);
    return new Following(forecast, Case.FULL_CONTROL, planned(forecast), response).run(actual);
  }

  private static double factor(SplittableRandom random) {
    return random.nextBoolean() ? 1 : random.nextDouble(0.01, 2);
  }

  private static Plan planned(Scenario house) {
    Outcome outcome =
        Optimiser.optimise(
            house, Case.FULL_CONTROL, Uncontrolled.plan(house), SolveOptions.DEFAULT);
    return ((Outcome.Planned) outcome).plan();
  }

  private static void assertSeries(Series actual, double... expected) {
    assertThat(actual.toArray()).containsExactly(expected, within(1e-5));
  }
}
