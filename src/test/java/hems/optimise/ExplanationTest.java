package hems.optimise;

import static org.assertj.core.api.Assertions.assertThat;

import hems.input.Overrides;
import hems.input.ScenarioReader;
import hems.input.Source;
import hems.optimise.search.SolveOptions;
import hems.plan.Case;
import hems.plan.Conflict;
import hems.plan.Outcome;
import hems.plan.Status;
import hems.scenario.origin.Origin;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;

class ExplanationTest {
  private static final String CAR =
      """
      step: 1 h
      grid:
        buy: 0.3
        import_limit: 2 kW
      devices:
        base: {type: load, power: 500 W}
        car:
          type: vehicle
          capacity: 40 kWh
          initial_level: 50%
          final_level: free
          charge_power: 7 kW
          trips:
            - {away: 06:00-18:00, energy: 10 kWh, leave_with: 80%}
      """;

  /** A change that leaves a house without a plan, and the key that the explanation must name. */
  private record Sabotage(String cause, List<String> settings) {}

  @Test
  void saysWhatCollidesWhenAndByHowMuchAndTheLeastChanges() {
    // 12 kWh are wanted, and six hours at 2 − 0.5 kW give 9.
    Conflict conflict = conflicts(CAR, Overrides.NONE).get(0);
    assertThat(conflict.summary())
        .isEqualTo("car needs 32 kWh by 06:00, but is 3 kWh short, given grid.import_limit");
    assertThat(conflict.requests()).extracting(Origin::line).containsExactly(14, 4);
    assertThat(conflict.remedies())
        .extracting(Conflict.Remedy::advice)
        .containsExactly(
            "raise grid.import_limit to 2.5 kW",
            "lower devices.car.trips.0.leave_with to 29 kWh (72%)");
  }

  @Test
  void aFinalLevelIsTheCauseOnlyWhereItWasWritten() {
    Overrides lateTrip =
        Overrides.NONE
            .set("devices.car.final_level=null")
            .set("devices.car.trips=[{away: 12:00-23:00, energy: 30 kWh}]");
    assertThat(outcome(CAR, lateTrip)).isNotInstanceOf(Outcome.Impossible.class);
    assertThat(conflicts(CAR, lateTrip.set("devices.car.final_level=50%")).get(0).requests())
        .extracting(Origin::key)
        .contains("devices.car.final_level");
  }

  @Test
  void givesTheReachableFinalLevel() {
    Overrides slow =
        Overrides.NONE
            .set("devices.car.trips=[]")
            .set("devices.car.final_level=100%")
            .set("devices.car.charge_power=0.5 kW");
    assertThat(conflicts(CAR, slow).get(0).remedies())
        .extracting(Conflict.Remedy::advice)
        .contains("lower devices.car.final_level to 32 kWh (80%)");
  }

  @Test
  void listsIndependentConflictsEachOnItsOwn() {
    Overrides oven =
        Overrides.NONE.set("devices.oven={type: load, power: {19:00-20:00: 3 kW, else: 0}}");
    assertThat(conflicts(CAR, oven))
        .extracting(Conflict::summary)
        .satisfiesExactlyInAnyOrder(
            car -> assertThat(car).startsWith("car needs 32 kWh by 06:00, but is 3 kWh short"),
            grid ->
                assertThat(grid)
                    .startsWith(
                        "the house must keep to grid.import_limit in 19:00-20:00, but goes up to 1.5 kW over"));
  }

  @Test
  void aLimitThatCausesTwoConflictsGetsOneValueThatEndsBoth() {
    Overrides evening =
        Overrides.NONE
            .set("devices.car=null")
            .set("devices.oven={type: load, power: {18:00-20:00: 2.5 kW, else: 0}}")
            .set(
                "devices.washer={type: controllable, modes: {wash: {phases: [{power: 1 kW, for: 2 h}]}}, runs: [{mode: wash, window: 18:00-21:00}]}");
    assertThat(conflicts(CAR, evening))
        .hasSize(2)
        .allSatisfy(
            conflict ->
                assertThat(conflict.remedies())
                    .extracting(Conflict.Remedy::advice)
                    .contains("raise grid.import_limit to 4 kW"));
  }

  @Test
  void widensAWindowOnALaterDayOnThatDay() {
    Overrides twoRuns =
        Overrides.NONE
            .set("horizon=48 h")
            .set("grid.import_limit=null")
            .set("devices.car=null")
            .set(
                "devices.washer={type: controllable, modes: {wash: {phases: [{power: 1 kW, for: 2 h}]}}, runs: [{mode: wash, window: day 2 21:00-24:00}, {mode: wash, window: day 2 21:00-24:00}]}");
    Conflict conflict = conflicts(CAR, twoRuns).get(0);
    assertThat(conflict.remedies())
        .extracting(Conflict.Remedy::advice)
        .contains("widen devices.washer.runs.0.window to day 2 20:00-day 2 24:00");
    conflict.remedies().forEach(remedy -> assertWorks(remedy, CAR, twoRuns));
  }

  @Property(tries = 60, seed = "6", shrinking = ShrinkingMode.OFF)
  void aHouseMadeImpossibleInOneWayIsToldThatWayAndEveryRemedyWorks(
      @ForAll @LongRange(max = 1_000_000) long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    String house = randomHouse(random);
    assertThat(outcome(house, Overrides.NONE).status()).isEqualTo(Status.OPTIMAL);
    Sabotage sabotage = sabotage(random);
    Overrides broken = Overrides.NONE;
    for (String setting : sabotage.settings()) {
      broken = broken.set(setting);
    }
    List<Conflict> conflicts = conflicts(house, broken);
    assertThat(conflicts).as("%s", sabotage).hasSize(1);
    assertThat(conflicts.get(0).requests()).extracting(Origin::key).contains(sabotage.cause());
    for (Conflict.Remedy remedy : conflicts.get(0).remedies()) {
      assertWorks(remedy, house, broken);
    }
  }

  /** The load stays below 1 kW and the battery's power at 1 kW, so 9 kW is room for everything. */
  private static String randomHouse(SplittableRandom random) {
    return String.format(
        Locale.ROOT,
        """
        step: %d min
        grid: {buy: %s, sell: 0.04, import_limit: 9 kW}
        devices:
          base: {type: load, power: {unit: kW, values: %s}}
          roof: {type: solar, power: {10:00-15:00: %.2f kW, else: 0}}
          battery: {type: battery, capacity: 3 kWh, initial_level: %d%%, charge_power: 1 kW, charge_efficiency: %d%%}
          car:
            type: vehicle
            capacity: 50 kWh
            initial_level: 20 kWh
            charge_power: 7 kW
            charge_efficiency: 92%%
            trips: [{away: 0%d:00-17:00, energy: %d kWh, leave_with: %d kWh}]
          washer:
            type: controllable
            modes: {wash: {phases: [{power: 2 kW, for: 1 h}, {power: 0.3 kW, for: 1 h}], max_pauses: %d}}
            runs: [{mode: wash, window: 08:00-%d:00}]
        """,
        random.nextBoolean() ? 30 : 60,
        values(random, 0.1, 0.4),
        values(random, 0.2, 1),
        random.nextDouble(4, 6),
        random.nextInt(10, 60),
        random.nextInt(85, 101),
        random.nextInt(5, 8),
        random.nextInt(5, 15),
        random.nextInt(42, 47),
        random.nextInt(2),
        random.nextInt(12, 17));
  }

  private static List<Double> values(SplittableRandom random, double least, double most) {
    return random
        .doubles(24, least, most)
        .map(value -> Math.round(value * 100) / 100.0)
        .boxed()
        .toList();
  }

  private static Sabotage sabotage(SplittableRandom random) {
    int extra = random.nextInt(100, 900);
    List<Sabotage> ways =
        List.of(
            new Sabotage(
                "grid.import_limit",
                List.of("grid.import_limit={00:00-07:00: " + (2000 + extra) + " W, else: 9 kW}")),
            new Sabotage(
                "devices.car.charge_power",
                List.of("devices.car.charge_power=" + (2000 + extra) + " W")),
            new Sabotage(
                "devices.car.trips.0.energy",
                List.of("devices.car.trips.0.energy=" + (50_000 + extra) + " Wh")),
            new Sabotage(
                "devices.car.trips.0.leave_with",
                List.of("devices.car.max_level=" + (40_000 + extra) + " Wh")),
            new Sabotage(
                "devices.battery.final_level",
                List.of(
                    "devices.battery.final_level=100%",
                    "devices.battery.charge_power=" + extra / 30 + " W")),
            new Sabotage(
                "grid.import_limit",
                List.of(
                    "devices.oven={type: load, power: {19:00-20:00: "
                        + (10_000 + extra)
                        + " W, else: 0}}")),
            new Sabotage(
                "grid.export_limit",
                List.of("grid.export_limit=" + extra + " W", "devices.roof.curtailable=false")),
            new Sabotage(
                "devices.washer.runs.0.window",
                List.of(
                    "devices.washer.runs=[{mode: wash, window: 08:00-11:00}, {mode: wash, window: 08:00-11:00}]")));
    return ways.get(random.nextInt(ways.size()));
  }

  private static void assertWorks(Conflict.Remedy remedy, String house, Overrides broken) {
    Overrides mended = broken;
    for (Conflict.Change change : remedy.changes()) {
      mended = mended.set(change.origin().key(), change.value());
    }
    assertThat(outcome(house, mended).status()).as(remedy.advice()).isEqualTo(Status.OPTIMAL);
  }

  private static List<Conflict> conflicts(String yaml, Overrides overrides) {
    Outcome outcome = outcome(yaml, overrides);
    assertThat(outcome).isInstanceOf(Outcome.Impossible.class);
    return ((Outcome.Impossible) outcome).conflicts();
  }

  private static Outcome outcome(String yaml, Overrides overrides) {
    return Solved.outcome(
        new ScenarioReader().read(Source.text(yaml), overrides).scenario(),
        Case.FULL_CONTROL,
        SolveOptions.DEFAULT);
  }
}
