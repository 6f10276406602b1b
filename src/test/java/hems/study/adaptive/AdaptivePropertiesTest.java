package hems.study.adaptive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hems.audit.Audit;
import hems.plan.Bill;
import hems.plan.Case;
import hems.plan.Plan;
import hems.plan.Status;
import hems.scenario.Scenario;
import hems.scenario.Storage;
import hems.scenario.time.SeriesMap;
import hems.simulate.Following;
import hems.simulate.Uncontrolled;
import hems.testing.Plans;
import hems.testing.RandomHouses;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;

@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class AdaptivePropertiesTest {
  private static final int TRIES = 30;

  @Property(seed = "131", tries = TRIES)
  void withoutASpreadItCostsWhatTheScheduleCosts(@ForAll long seed) {
    Scenario house = RandomHouses.feasible(seed, 24, 60);
    Assume.that(house.devices(Storage.class).stream().anyMatch(store -> !store.isVehicle()));
    double scheduled = AdaptiveHouses.fullControl(house).figures().bill().objective();

    double adaptive =
        AdaptiveHouses.fullControl(AdaptiveHouses.adapted(house)).figures().bill().objective();

    assertThat(adaptive).isCloseTo(scheduled, within(Math.max(0.01, 0.005 * Math.abs(scheduled))));
  }

  /** The program's own levels, which no MILP has corrected, where each slot's cost is convex. */
  @Property(seed = "132", tries = TRIES)
  void theProgramFindsTheOptimumOfOneBattery(@ForAll long seed) {
    Random random = new Random(seed);
    String yaml =
        """
        step: %s min
        grid: {buy: %s, sell: %s, export_limit: %s kW, import_limit: 6 kW}
        devices:
          house: {type: load, power: {unit: kW, values: %s}}
          roof: {type: solar, power: {unit: kW, values: %s}}
          battery: {type: battery, capacity: %s kWh, initial_level: 50%%, min_level: 10%%, charge_power: 3 kW,
                    charge_efficiency: 93%%, discharge_efficiency: 96%%, wear_cost: %s, final_level: %s}
        """
            .formatted(
                random.nextBoolean() ? 60 : 15,
                values(random, 0.1, 0.5),
                values(random, 0, 0.1),
                1 + random.nextInt(6),
                values(random, 0.1, 3),
                values(random, 0, 4),
                3 + random.nextInt(12),
                0.03 * random.nextInt(2),
                random.nextBoolean() ? "free" : "initial");
    Scenario house = AdaptiveHouses.read(yaml);
    Scenario adaptive = AdaptiveHouses.adapted(house);
    Plan levels = CasePlanner.withLevels(adaptive, Uncontrolled.plan(adaptive));

    Plan lived =
        new Following(adaptive, Case.FULL_CONTROL, levels, Following.Response.FIXED).run(adaptive);

    assertThat(Audit.violations(adaptive, Case.FULL_CONTROL, lived)).isEmpty();
    assertThat(Bill.of(adaptive, lived).cost())
        .isCloseTo(AdaptiveHouses.fullControl(house).figures().cost(), within(1e-3));
  }

  private static List<Double> values(Random random, double least, double most) {
    return random
        .doubles(24, least, most)
        .map(value -> Math.rint(1000 * value) / 1000)
        .boxed()
        .toList();
  }

  @Property(seed = "133", tries = TRIES)
  void itKeepsToItsLevelsOnAnyDayInAnyHouse(@ForAll long seed) {
    Scenario house =
        AdaptiveHouses.withSpread(AdaptiveHouses.adapted(RandomHouses.feasible(seed, 24, 60)));
    Assume.that(!house.adaptiveBatteries().isEmpty());
    Plan plan = AdaptiveHouses.fullControl(house).plan();
    Random random = new Random(seed);
    Scenario day =
        house.map(
            (path, nature, values) ->
                nature == SeriesMap.Nature.MEASURED
                    ? values.map(value -> value * 2 * random.nextDouble())
                    : values);

    Plan lived =
        new Following(house, Case.FULL_CONTROL, plan, Following.Response.BALANCING).run(day);

    assertThat(
            Audit.verdict(day, Case.FULL_CONTROL, Status.SIMULATED, Plans.rounded(lived, true))
                .faults())
        .isEmpty();
  }
}
