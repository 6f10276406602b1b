package hems.simulate;

import static hems.testing.HouseBuilder.hourly;
import static hems.testing.RunBuilder.mode;
import static hems.testing.RunBuilder.phase;
import static hems.testing.RunBuilder.run;
import static hems.testing.StoreBuilder.battery;
import static hems.testing.StoreBuilder.vehicle;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hems.plan.Column;
import hems.plan.Plan;
import hems.plan.PlannedRun;
import hems.scenario.Mode;
import hems.scenario.Storage;
import hems.scenario.time.Series;
import hems.testing.HouseBuilder;
import hems.testing.RunBuilder;
import hems.testing.StoreBuilder;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class UncontrolledTest {
  private static final Mode TWO_HOURS = mode("wash", phase(2, 120));

  @Test
  void batteryStoresSurplusAndCoversDeficit() {
    StoreBuilder battery = battery("battery", 4, 1, 3).band(1, 4).efficiency(0.8, 0.5);
    Plan plan = plan(hourly(4).load("base", 1).solar("roof", 5, 5, 0, 0).with(battery));
    assertSeries(plan.of("battery").powerKw(), 3, 0.75, -1, -0.5);
    assertSeries(plan.of("battery").column(Column.LEVEL_KWH), 3.4, 4, 2, 1);
    assertSeries(plan.exportKw(), 1, 3.25, 0, 0);
    assertSeries(plan.importKw(), 0, 0, 0, 0.5);
  }

  @Test
  void aNegativeLoadIsNotGeneration() {
    HouseBuilder house = hourly(2).load("meter", -2).solar("roof", 0, 1).exportLimit(0);
    Plan plan = plan(house.with(battery("b", 9, 0, 3).chargeFrom(Storage.Source.GENERATION)));
    assertSeries(plan.of("b").powerKw(), 0, 1);
    assertSeries(plan.of("roof").powerKw(), 0, -1);
  }

  @Test
  void idleBatteryOnlyLeaks() {
    Plan plan =
        plan(hourly(2).load("base", 1).with(battery("b", 8, 8, 3).idle().selfDischarge(.5)));
    assertSeries(plan.of("b").column(Column.LEVEL_KWH), 4, 2);
  }

  @Test
  void batteryKeepsToItsSourceAndLeastPower() {
    HouseBuilder house = hourly(3).load("base", 0, 0.5, 2).solar("roof", 3, 0, 0);
    house.with(battery("b", 9, 5, 3).chargeFrom(Storage.Source.GRID).leastKw(1, 1));
    assertSeries(plan(house).of("b").powerKw(), 0, 0, -2);
  }

  @Test
  void onlyCurtailableGenerationGivesWayToTheExportLimit() {
    Plan plan = plan(hourly(2).exportLimit(2).uncurtailableSolar("old", 1, 3).solar("new", 4));
    assertSeries(plan.of("new").powerKw(), -1, 0);
    assertSeries(plan.exportKw(), 2, 3);
  }

  @Test
  void batteryCatchesWhatItsInverterCannotPass() {
    HouseBuilder house = hourly(2).load("base", 6).solar("roof", 9, 4).with(battery("b", 9, 5, 3));
    Plan plan = plan(house.inverter("hybrid", 5, "roof", "b"));
    assertSeries(plan.of("roof").powerKw(), -8, -4);
    assertSeries(plan.of("b").powerKw(), 3, -1);
  }

  @Test
  void vehicleChargesForItsNextTripAndThenForItsFinalLevel() {
    Plan plan = plan(hourly(6).with(vehicle("car", 20, 2, 3).trip(3, 4, 4, 7).finalLevel(7)));
    assertSeries(plan.of("car").powerKw(), 3, 2, 0, 0, 3, 1);
  }

  @Test
  void vehicleTakesAlongWhatAShortStopCannotCharge() {
    Plan plan = plan(hourly(7).with(vehicle("car", 20, 0, 3).trip(4, 5, 2, 0).trip(6, 7, 8, 0)));
    assertSeries(plan.of("car").powerKw(), 3, 3, 1, 0, 0, 3, 0);
  }

  @Test
  void vehicleFillsUpDespiteItsLeastPower() {
    Plan plan = plan(hourly(4).with(vehicle("car", 10, 3.5, 3).leastKw(1.4, 0).finalLevel(10)));
    assertSeries(plan.of("car").powerKw(), 3, 2.1, 1.4, 0);
  }

  @Test
  void vehicleThatIsAwayNowStopsAtEmpty() {
    Plan plan = plan(hourly(3).with(vehicle("car", 10, 3, 3).trip(-2, 2, 8, 10)));
    assertSeries(plan.of("car").column(Column.LEVEL_KWH), 1, 0, 0);
  }

  @Test
  void runsTakeTheOrderThatFitsEveryWindow() {
    assertThat(slots(6, run(TWO_HOURS, 0, 6), run(TWO_HOURS, 1, 3)))
        .containsExactly(List.of(3, 4), List.of(1, 2));
  }

  @Test
  void runUnderWayGoesFirst() {
    assertThat(slots(4, run(TWO_HOURS, 0, 4), run(TWO_HOURS, 0, 4).running(90)))
        .containsExactly(List.of(1, 2), List.of(0));
  }

  @Test
  void optionalRunOfTheLowestPriorityIsLeftOut() {
    RunBuilder low = run(TWO_HOURS, 0, 4).optional().priority(1);
    RunBuilder high = run(TWO_HOURS, 0, 4).optional().priority(2);
    assertThat(slots(4, low, high, run(TWO_HOURS, 0, 4)))
        .containsExactly(List.of(), List.of(0, 1), List.of(2, 3));
  }

  @Test
  void manyRunsThatCannotAllFitAreSettledWithoutTryingEveryOrder() {
    RunBuilder[] runs =
        IntStream.range(0, 40).mapToObj(i -> run(TWO_HOURS, 10, 70)).toArray(RunBuilder[]::new);
    assertThat(slots(80, runs)).filteredOn(List::isEmpty).hasSize(10);
  }

  private static List<List<Integer>> slots(int hours, RunBuilder... runs) {
    Plan plan = plan(hourly(hours).appliance("washer", runs));
    return plan.runs().stream().map(PlannedRun::slots).toList();
  }

  private static Plan plan(HouseBuilder house) {
    return Uncontrolled.plan(house.build());
  }

  private static void assertSeries(Series actual, double... expected) {
    assertThat(actual.toArray()).containsExactly(expected, within(1e-9));
  }
}
