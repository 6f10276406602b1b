package hems.oracle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hems.audit.Audit;
import hems.milp.Backend;
import hems.milp.ortools.BackendRun;
import hems.optimise.Optimiser;
import hems.optimise.search.SolveOptions;
import hems.plan.Bill;
import hems.plan.Case;
import hems.plan.Outcome;
import hems.plan.Plan;
import hems.plan.SearchEnd;
import hems.plan.Status;
import hems.scenario.Appliance;
import hems.scenario.Device;
import hems.scenario.Scenario;
import hems.scenario.Storage;
import hems.scenario.time.SeriesMap;
import hems.simulate.Following;
import hems.simulate.Policy;
import hems.simulate.Uncontrolled;
import hems.testing.Plans;
import hems.testing.RandomHouses;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.assertj.core.data.Offset;

/** A failure reports the seed of its house, which {@link RandomHouses} builds again. */
@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class OptimiserPropertiesTest {
  private static final List<Case> OPTIMISED = List.of(Case.RESOURCE_ONLY, Case.FULL_CONTROL);
  private static final Duration AMPLE = Duration.ofMinutes(1);
  private static final SolveOptions EXACT = new SolveOptions(0, 0, AMPLE, Optional.empty(), false);

  /** Solvers' tolerances, on bills of about 1. */
  private static final Offset<Double> SAME = within(2e-5);

  @Property(seed = "11", tries = 15)
  void everyPlanOfARealisticDayPassesTheAudit(@ForAll long seed) {
    Scenario house = RandomHouses.realistic(seed);
    Outcome.Planned planned =
        (Outcome.Planned) audited(house, Case.FULL_CONTROL, SolveOptions.DEFAULT);
    assertThat(planned.end().reason()).isIn(SearchEnd.Reason.COMPLETE, SearchEnd.Reason.STALLED);
    assertThat(planned.end().above().orElseThrow()).isLessThan(0.05);
    audited(house, Case.RESOURCE_ONLY, SolveOptions.DEFAULT);
  }

  @Property(seed = "12", tries = 40)
  void bestEffortAlwaysGivesAPlanThatKeepsPhysics(@ForAll long seed) {
    Scenario house = RandomHouses.tiny(seed);
    SolveOptions options = new SolveOptions(0, 0, AMPLE, Optional.empty(), true);
    for (Case planCase : OPTIMISED) {
      assertThat(audited(house, planCase, options)).isInstanceOf(Outcome.Planned.class);
    }
  }

  @Property(seed = "13", tries = 60)
  void objectiveEqualsThePlainFormulations(@ForAll long seed) {
    Scenario house = RandomHouses.tiny(seed);
    for (Case planCase : OPTIMISED) {
      PlainFormulation.Result plain = plain(house, planCase);
      Outcome outcome = audited(house, planCase, EXACT);
      assertThat(outcome.status()).as(planCase.label()).isEqualTo(plain.status());
      if (plain.best().isPresent()) {
        assertThat(objective(house, outcome))
            .as(planCase.label())
            .isCloseTo(plain.best().get().objective(), SAME);
      }
    }
  }

  @Property(seed = "14", tries = 12)
  void defaultGapAndTheStatedGapAreTrue(@ForAll long seed) {
    Scenario house = RandomHouses.feasible(seed, 24, 60);
    double least = plain(house, Case.FULL_CONTROL).best().orElseThrow().objective();
    Outcome outcome = audited(house, Case.FULL_CONTROL, SolveOptions.DEFAULT);
    double found = objective(house, outcome);
    double stated = ((Outcome.Planned) outcome).gap().orElseThrow() * Math.abs(found);
    double promised = Math.max(0.001 * Math.abs(found), 0.0005);
    assertThat(found - least).isBetween(-SAME.value, Math.min(stated, promised) + SAME.value);
  }

  @Property(seed = "15", tries = 60)
  void costPeakPausesAndFinishEqualBruteForces(@ForAll long seed) {
    Scenario house = RandomHouses.appliancesOnly(seed);
    Optional<Score> best = BruteForce.best(house);
    Outcome outcome = audited(house, Case.FULL_CONTROL, EXACT);
    assertThat(outcome.status()).isEqualTo(best.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE);
    if (best.isPresent()) {
      Score score = Score.of(house, ((Outcome.Planned) outcome).plan());
      assertThat(score.objective()).as("objective").isCloseTo(best.get().objective(), SAME);
      assertThat(score.peakKw()).as("peak").isCloseTo(best.get().peakKw(), SAME);
      assertThat(score.pauses()).as("pauses").isEqualTo(best.get().pauses());
      assertThat(score.finish()).as("finish").isEqualTo(best.get().finish());
    }
  }

  @Property(seed = "16", tries = 60, maxDiscardRatio = 20)
  void fullControlNeverCostsMoreThanResourceOnly(@ForAll long seed) {
    Scenario house = withoutHarmfulSaving(RandomHouses.tiny(seed));
    Assume.that(house.devices(Storage.class).stream().allMatch(this::startsInsideItsBand));
    Assume.that(Uncontrolled.plan(house).runs().stream().noneMatch(run -> run.isLeftOut()));
    Outcome resourceOnly = audited(house, Case.RESOURCE_ONLY, EXACT);
    Assume.that(resourceOnly.status() == Status.OPTIMAL);
    assertThat(objective(house, audited(house, Case.FULL_CONTROL, EXACT)))
        .isLessThanOrEqualTo(objective(house, resourceOnly) + SAME.value);
  }

  @Property(seed = "17", tries = 12)
  void backEndsAgree(@ForAll long seed) {
    Scenario house = RandomHouses.feasible(seed, 12, 60);
    double usual = objective(house, audited(house, Case.FULL_CONTROL, EXACT));
    for (Backend backend : Backend.values()) {
      SolveOptions options =
          new SolveOptions(0, 0, AMPLE, Optional.of(backend), false)
              .by(SolveOptions.Search.BACKEND);
      long runsBefore = BackendRun.runs();
      assertThat(objective(house, audited(house, Case.FULL_CONTROL, options)))
          .as(backend.name())
          .isCloseTo(usual, SAME);
      assertThat(BackendRun.runs()).as(backend.name() + " was reached").isGreaterThan(runsBefore);
    }
  }

  @Property(seed = "20", tries = 30)
  void linkedAppliancesWithIdlePhasesEqualBruteForce(@ForAll long seed) {
    Scenario house = RandomHouses.linked(seed);
    Optional<Score> best = BruteForce.best(house);
    Outcome outcome = audited(house, Case.FULL_CONTROL, EXACT);
    assertThat(outcome.status()).isEqualTo(best.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE);
    best.ifPresent(
        score -> assertThat(objective(house, outcome)).isCloseTo(score.objective(), SAME));
  }

  @Property(seed = "18", tries = 50)
  void heatedHousesEqualThePlainFormulation(@ForAll long seed) {
    Scenario house = RandomHouses.heated(seed, 8, 60);
    for (Case planCase : OPTIMISED) {
      PlainFormulation.Result plain = plain(house, planCase);
      Outcome outcome = audited(house, planCase, EXACT);
      assertThat(outcome.status()).as(planCase.label()).isEqualTo(plain.status());
      plain
          .best()
          .ifPresent(
              best ->
                  assertThat(objective(house, outcome))
                      .as(planCase.label())
                      .isCloseTo(Bill.of(house, best.plan()).objective(), SAME));
    }
  }

  @Property(seed = "19", tries = 25)
  void heatedHousesKeepPhysicsByRuleAtBestEffortAndOnAnotherDay(@ForAll long seed) {
    Scenario house = RandomHouses.heated(seed, 10, 30);
    Plan byRule = Plans.rounded(Uncontrolled.plan(house), true);
    assertThat(Audit.verdict(house, Case.UNCONTROLLED, Status.SIMULATED, byRule).faults())
        .isEmpty();
    Outcome outcome =
        audited(
            house,
            Case.FULL_CONTROL,
            new SolveOptions(0.001, 0.0005, AMPLE, Optional.empty(), true));
    Plan plan = ((Outcome.Planned) outcome).plan();
    Policy policy = new Following(house, Case.FULL_CONTROL, plan, Following.Response.FIXED);
    assertThat(Bill.of(house, policy.run(house)).cost())
        .isCloseTo(Bill.of(house, plan).cost(), SAME);
    Random random = new Random(seed);
    Scenario actual =
        house.map(
            (path, nature, values) ->
                nature == SeriesMap.Nature.MEASURED
                    ? values.map(value -> value * (0.5 + random.nextDouble()))
                    : values);
    assertThat(
            Audit.verdict(actual, Case.FULL_CONTROL, Status.BEST_EFFORT, policy.run(actual))
                .faults())
        .isEmpty();
  }

  /** Using less is a saving only where energy is never unwanted and the home is no needed sink. */
  private static Scenario withoutHarmfulSaving(Scenario house) {
    boolean lessIsCheaper =
        house.grid().buy().stream().allMatch(price -> price >= 0.1)
            && house.grid().sell().stream().allMatch(price -> price >= 0)
            && house.grid().exportLimit().kw().stream().allMatch(Double::isInfinite)
            && house.devices(Storage.class).stream().allMatch(OptimiserPropertiesTest::isFree);
    return lessIsCheaper
        ? house
        : house.withDevices(house.devices().stream().map(d -> withoutSaving(d)).toList());
  }

  private static boolean isFree(Storage store) {
    return store.chargeFrom() != Storage.Source.GRID && store.dischargeTo() == Storage.Sink.ANY;
  }

  private static Device withoutSaving(Device device) {
    return device instanceof Appliance appliance
        ? new Appliance(appliance.name(), appliance.uses(), Optional.empty())
        : device;
  }

  /** Recovery ranks before cost, and full control may buy a quicker one. */
  private boolean startsInsideItsBand(Storage store) {
    Storage.Levels levels = store.levels();
    return levels.minKwh() <= levels.initialKwh()
        && levels.initialKwh() <= levels.maxKwh()
        && store.trips().stream().allMatch(trip -> trip.away().from() >= 0);
  }

  private static Outcome audited(Scenario house, Case planCase, SolveOptions options) {
    Outcome outcome = Optimiser.optimise(house, planCase, Uncontrolled.plan(house), options);
    if (outcome instanceof Outcome.Planned planned) {
      assertThat(planned.end().reason()).isNotEqualTo(SearchEnd.Reason.DOUBTED);
      for (Plan form : List.of(planned.plan(), Plans.rounded(planned.plan(), true))) {
        assertThat(Audit.verdict(house, planCase, planned.status(), form).faults())
            .as("%s, %s", planCase.label(), planned.status().label())
            .isEmpty();
      }
    }
    return outcome;
  }

  private static PlainFormulation.Result plain(Scenario house, Case planCase) {
    return PlainFormulation.solve(
        house, planCase, Uncontrolled.plan(house), PlainFormulation.Settings.EXACT);
  }

  private static double objective(Scenario house, Outcome outcome) {
    assertThat(outcome).isInstanceOf(Outcome.Planned.class);
    return Bill.of(house, ((Outcome.Planned) outcome).plan()).objective();
  }
}
