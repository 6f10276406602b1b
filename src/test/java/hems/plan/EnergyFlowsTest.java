package hems.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hems.input.Overrides;
import hems.input.ScenarioReader;
import hems.input.Source;
import hems.optimise.Optimiser;
import hems.optimise.search.SolveOptions;
import hems.plan.EnergyFlows.From;
import hems.plan.EnergyFlows.Route;
import hems.plan.EnergyFlows.To;
import hems.scenario.Device;
import hems.scenario.Generator;
import hems.scenario.Scenario;
import hems.scenario.Storage;
import hems.simulate.Uncontrolled;
import hems.testing.RandomHouses;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

class EnergyFlowsTest {
  @Property(seed = "51", tries = 30, shrinking = ShrinkingMode.OFF)
  void theFlowsAddUpToEachSlotsBalanceAndKeepTheStoresRules(@ForAll long seed) {
    Scenario house = RandomHouses.feasible(seed, 10, 60);
    Plan best =
        ((Outcome.Planned)
                Optimiser.optimise(
                    house, Case.FULL_CONTROL, Uncontrolled.plan(house), SolveOptions.DEFAULT))
            .plan();
    for (Plan plan : List.of(Uncontrolled.plan(house), best)) {
      house.time().all().slots().forEach(slot -> checkSlot(house, plan, slot));
    }
  }

  private static void checkSlot(Scenario house, Plan plan, int slot) {
    FlowAllocation flows = new FlowAllocation(house, plan);
    flows.add(slot);
    ToDoubleFunction<Predicate<Route>> along =
        which -> Route.ALL.stream().filter(which).mapToDouble(flows::summedKw).sum();
    ToDoubleBiFunction<Integer, Predicate<Device>> kw =
        (sign, which) ->
            house.devices().stream()
                .filter(which)
                .mapToDouble(each -> Math.max(0, sign * plan.of(each).powerKw().at(slot)))
                .sum();
    Predicate<Device> car = each -> each instanceof Storage store && store.isVehicle();
    Predicate<Device> battery = each -> each instanceof Storage store && !store.isVehicle();
    Map<From, Double> supplied =
        Map.of(
            From.GRID,
            plan.importKw().at(slot),
            From.GENERATION,
            kw.applyAsDouble(-1, Generator.class::isInstance),
            From.BATTERY,
            kw.applyAsDouble(-1, battery),
            From.VEHICLE,
            kw.applyAsDouble(-1, car));
    Map<To, Double> taken =
        Map.of(
            To.GRID,
            plan.exportKw().at(slot),
            To.HOME,
            kw.applyAsDouble(1, each -> each.has(Device.Trait.CONSUMES)),
            To.BATTERY,
            kw.applyAsDouble(1, battery),
            To.VEHICLE,
            kw.applyAsDouble(1, car));
    supplied.forEach(
        (from, due) ->
            assertThat(along.applyAsDouble(route -> route.from() == from))
                .isCloseTo(due, within(1e-5)));
    taken.forEach(
        (to, due) ->
            assertThat(along.applyAsDouble(route -> route.to() == to))
                .isCloseTo(due, within(1e-5)));
    assertThat(Route.ALL).allMatch(route -> flows.summedKw(route) >= 0);
    assertThat(
            along.applyAsDouble(route -> route.to() == To.GRID && route.from() != From.GENERATION))
        .isLessThanOrEqualTo(
            1e-5
                + kw.applyAsDouble(
                    -1,
                    each ->
                        each instanceof Storage store && store.dischargeTo() == Storage.Sink.ANY));
    assertThat(along.applyAsDouble(route -> route.from() == From.GRID && route.to() != To.HOME))
        .isGreaterThanOrEqualTo(
            -1e-5
                + kw.applyAsDouble(
                    1,
                    each ->
                        each instanceof Storage store
                            && store.chargeFrom() == Storage.Source.GRID));
  }

  @Test
  void generationServesTheHomeThenTheCarThenTheBatteryThenTheGrid() {
    Scenario house =
        new ScenarioReader()
            .read(
                Source.text(
                    """
        step: 1 h
        horizon: 2 h
        grid: {buy: 0.3, sell: 0.1, export_limit: 1 kW}
        devices:
          house: {type: load, power: 1 kW}
          roof: {type: solar, power: [9 kW, 2 kW]}
          battery: {type: battery, capacity: 1.5 kWh, initial_level: 0, charge_power: 2 kW}
          car: {type: vehicle, capacity: 6 kWh, initial_level: 0, charge_power: 3 kW, final_level: 100%}
        """),
                Overrides.NONE)
            .scenario();
    EnergyFlows flows = EnergyFlows.of(house, Uncontrolled.plan(house));
    assertThat(
            Route.ALL.stream()
                .filter(route -> flows.along(route) > 0)
                .map(route -> route.words() + " " + flows.along(route)))
        .containsExactly(
            "generation to home 2.0",
            "generation to vehicle 4.0",
            "generation to battery 1.5",
            "generation to grid 1.0",
            "battery to vehicle 1.5",
            "grid to vehicle 0.5");
    assertThat(flows.curtailedKwh()).isEqualTo(2.5);
  }
}
