package hems.oracle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hems.audit.Audit;
import hems.optimise.Optimiser;
import hems.optimise.search.SolveOptions;
import hems.plan.Bill;
import hems.plan.Case;
import hems.plan.Column;
import hems.plan.Outcome;
import hems.plan.Plan;
import hems.plan.Rule;
import hems.plan.Status;
import hems.plan.Verdict;
import hems.plan.Violation;
import hems.scenario.Device;
import hems.scenario.Firmness;
import hems.scenario.HeatStore;
import hems.scenario.Scenario;
import hems.scenario.Storage;
import hems.scenario.Thermal;
import hems.scenario.time.Series;
import hems.scenario.time.SeriesMap;
import hems.simulate.Following;
import hems.simulate.Uncontrolled;
import hems.study.adaptive.AdaptiveHouses;
import hems.study.adaptive.CasePlanner;
import hems.testing.Plans;
import hems.testing.RandomEquipment;
import hems.testing.RandomHeatEquipment;
import hems.testing.RandomHouses;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.LongStream;
import net.jqwik.api.Assume;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;

/**
 * A failure reports the seed of its house, which {@link RandomEquipment#text} or {@link
 * RandomHeatEquipment#text} writes again.
 */
@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class EquipmentPropertiesTest {
  private static final List<Case> OPTIMISED = List.of(Case.RESOURCE_ONLY, Case.FULL_CONTROL);
  private static final SolveOptions EXACT =
      new SolveOptions(0, 0, Duration.ofMinutes(1), Optional.empty(), false);

  @Property(seed = "151", tries = 25)
  void mixturesOfTheKeysCostWhatThePlainFormulationSays(@ForAll long seed) {
    equalsThePlainFormulation(RandomEquipment.house(seed, 6));
  }

  @Property(seed = "154", tries = 30)
  void soDoThoseForHeatAndAppliances(@ForAll long seed) {
    equalsThePlainFormulation(RandomHeatEquipment.house(seed, 6));
  }

  private static void equalsThePlainFormulation(Scenario house) {
    Plan byRule = Uncontrolled.plan(house);
    for (Case planCase : OPTIMISED) {
      PlainFormulation.Result plain =
          PlainFormulation.solve(house, planCase, byRule, PlainFormulation.Settings.EXACT);
      Outcome outcome = Optimiser.optimise(house, planCase, byRule, EXACT);

      assertThat(outcome.status()).as(planCase.label()).isEqualTo(plain.status());
      if (outcome instanceof Outcome.Planned planned) {
        assertThat(
                Audit.verdict(
                        house, planCase, planned.status(), Plans.rounded(planned.plan(), true))
                    .faults())
            .isEmpty();
        // Resource-only leaves the starts and soft bands of thermostats out of its objective.
        PlainFormulation.Best best = plain.best().orElseThrow();
        assertThat(Bill.of(house, planned.plan()).objective())
            .as(planCase.label())
            .isCloseTo(
                planCase == Case.FULL_CONTROL
                    ? best.objective()
                    : Bill.of(house, best.plan()).objective(),
                within(2e-5));
      }
    }
  }

  /** By rule a vehicle charges from anywhere, so houses that limit its source are left out. */
  @Property(seed = "152", tries = 60, maxDiscardRatio = 20)
  void aDayThatTheRulesManageIsNeverImpossible(@ForAll long seed) {
    hasAPlanIfTheRulesManage(
        seed % 3 == 0 ? RandomHouses.tiny(seed) : RandomEquipment.house(seed, 8));
  }

  @Property(seed = "155", tries = 60, maxDiscardRatio = 20)
  void norIsOneWithHeatAndAppliances(@ForAll long seed) {
    hasAPlanIfTheRulesManage(RandomHeatEquipment.house(seed, 8));
  }

  /** The audit does not hold a thermostat to an end that is stated, so that is done here. */
  private static boolean endsAsStated(Thermal device, Plan plan) {
    Series degrees = plan.of(device).column(Column.TEMPERATURE_C);
    return device.comfort().ending() != Firmness.STATED
        || degrees.at(degrees.size() - 1) >= device.comfort().finalMinC();
  }

  private static void hasAPlanIfTheRulesManage(Scenario house) {
    Plan byRule = Uncontrolled.plan(house);
    Verdict verdict = Audit.verdict(house, Case.UNCONTROLLED, Status.SIMULATED, byRule);
    assertThat(verdict.faults()).isEmpty();
    Assume.that(
        verdict.shortfalls().stream()
            .allMatch(
                missed ->
                    missed.rule() == Rule.DEFAULT_FINAL_LEVEL
                        || missed.rule() == Rule.UNSERVED_LOAD
                        || (missed.rule() == Rule.FINAL_LEVEL && endsByDefault(house, missed))));
    Assume.that(
        house.devices(Storage.class).stream()
            .noneMatch(
                store ->
                    store.isVehicle()
                        && Set.of(Storage.Source.GENERATION, Storage.Source.GRID)
                            .contains(store.chargeFrom())));
    Assume.that(house.devices(Thermal.class).stream().allMatch(each -> endsAsStated(each, byRule)));

    for (Case planCase : OPTIMISED) {
      assertThat(Optimiser.optimise(house, planCase, byRule, SolveOptions.DEFAULT))
          .as(planCase.label())
          .isInstanceOf(Outcome.Planned.class);
    }
  }

  private static boolean endsByDefault(Scenario house, Violation missed) {
    Device device = house.device(missed.device());
    return (device instanceof Storage store && store.levels().finalByDefault())
        || (device instanceof HeatStore buffer && buffer.ending() != Firmness.STATED);
  }

  /**
   * Behind a hybrid inverter: a battery that serves the home alone, and a full one in an outage.
   */
  @Example
  void aHybridInvertersLossAndLimitHoldWhenAPlanIsFollowed() {
    LongStream.of(257, 383, 287, 426).forEach(this::aPlanThatIsFollowedOnAnotherDayKeepsPhysics);
  }

  @Property(seed = "153", tries = 25)
  void aPlanThatIsFollowedOnAnotherDayKeepsPhysics(@ForAll long seed) {
    Scenario written = RandomEquipment.house(seed, 8);
    keepsPhysicsOnAnotherDay(
        seed % 2 == 0 ? written : AdaptiveHouses.withSpread(AdaptiveHouses.adapted(written)), seed);
  }

  @Property(seed = "156", tries = 25)
  void soDoesOneForHeatWhichOnItsOwnDayCostsWhatItSaid(@ForAll long seed) {
    Scenario house = RandomHeatEquipment.house(seed, 8);
    Plan plan = keepsPhysicsOnAnotherDay(house, seed);
    Plan lived = new Following(house, Case.FULL_CONTROL, plan, Following.Response.FIXED).run(house);
    assertThat(Bill.of(house, lived).cost()).isCloseTo(Bill.of(house, plan).cost(), within(2e-5));
  }

  private static Plan keepsPhysicsOnAnotherDay(Scenario house, long seed) {
    Outcome outcome =
        new CasePlanner(
                house,
                Case.FULL_CONTROL,
                Uncontrolled.plan(house),
                SolveOptions.DEFAULT.withBestEffort())
            .plan();
    Assume.that(outcome instanceof Outcome.Planned);
    Plan plan = ((Outcome.Planned) outcome).plan();
    assertThat(Audit.verdict(house, Case.FULL_CONTROL, outcome.status(), plan).faults()).isEmpty();
    Random random = new Random(seed);
    Scenario day =
        house.map(
            (path, nature, values) ->
                nature == SeriesMap.Nature.MEASURED
                    ? values.map(value -> value * 2 * random.nextDouble())
                    : values);

    for (Following.Response response : Following.Response.values()) {
      Plan lived = new Following(house, Case.FULL_CONTROL, plan, response).run(day);
      assertThat(Audit.verdict(day, Case.FULL_CONTROL, Status.SIMULATED, lived).faults()).isEmpty();
    }
    return plan;
  }
}
