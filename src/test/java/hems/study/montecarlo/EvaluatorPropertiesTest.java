package hems.study.montecarlo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hems.audit.Audit;
import hems.optimise.Optimiser;
import hems.optimise.search.SolveOptions;
import hems.plan.Bill;
import hems.plan.Case;
import hems.plan.Figures;
import hems.plan.Outcome;
import hems.plan.Plan;
import hems.plan.Rule;
import hems.plan.Violation;
import hems.scenario.Scenario;
import hems.scenario.random.Uncertainty;
import hems.simulate.Following;
import hems.simulate.Policy;
import hems.simulate.Uncontrolled;
import hems.testing.RandomDays;
import hems.testing.RandomHouses;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;

/** The judge's short cuts, against the whole simulation, the figures and the audit. */
@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class EvaluatorPropertiesTest {
  @Property(seed = "31", tries = 30)
  void aPlanOnItsOwnForecastReturnsItsCost(@ForAll long seed, @ForAll boolean heated) {
    Scenario house = house(seed, heated);
    Plan plan = optimised(house);
    assertThat(judged(house, following(house, plan), house).cost())
        .isCloseTo(Bill.of(house, plan).cost(), within(1e-4));
  }

  @Property(seed = "32", tries = 30)
  void anotherDayCostsAndMissesWhatTheWholeHouseDoes(@ForAll long seed, @ForAll boolean heated) {
    Scenario house = house(seed, heated);
    Scenario day = RandomDays.shaken(house, seed, 1).get(0);
    Policy rules = new Uncontrolled(Uncontrolled.plan(house));
    for (Policy policy : List.of(rules, following(house, optimised(house)))) {
      Plan whole = policy.run(day);
      Figures figures = Figures.of(day, whole);
      List<Rule> broken =
          Audit.violations(day, Case.FULL_CONTROL, whole).stream().map(Violation::rule).toList();
      DayOutcome outcome = judged(house, policy, day);
      assertThat(outcome.cost()).isCloseTo(figures.cost(), within(1e-9));
      assertThat(outcome.adjustedCost()).isCloseTo(figures.adjustedCost(), within(1e-9));
      assertThat(outcome.lapses().contains(Lapse.LIMIT)).isEqualTo(figures.limitExcessKwh() > 1e-3);
      assertThat(outcome.lapses().contains(Lapse.COMFORT))
          .isEqualTo(
              figures.discomfort().temperatures().stream()
                  .anyMatch(device -> device.degreeHoursOutsideBand() > 1e-3));
      assertThat(outcome.lapses().contains(Lapse.REQUEST))
          .isEqualTo(
              broken.stream()
                  .anyMatch(
                      List.of(
                              Rule.FINAL_LEVEL,
                              Rule.LEAVE_WITH,
                              Rule.RUN_LEFT_OUT,
                              Rule.OPTIONAL_RUN_LEFT_OUT)
                          ::contains));
    }
  }

  private static Scenario house(long seed, boolean heated) {
    return heated ? RandomHouses.heated(seed, 8, 60) : RandomHouses.feasible(seed, 8, 60);
  }

  private static Plan optimised(Scenario house) {
    Outcome outcome =
        Optimiser.optimise(
            house, Case.FULL_CONTROL, Uncontrolled.plan(house), SolveOptions.DEFAULT);
    Assume.that(outcome instanceof Outcome.Planned);
    return ((Outcome.Planned) outcome).plan();
  }

  private static Policy following(Scenario house, Plan plan) {
    return new Following(house, Case.FULL_CONTROL, plan, Following.Response.FIXED);
  }

  private static DayOutcome judged(Scenario house, Policy policy, Scenario day) {
    Uncertainty none = new Uncertainty(house, List.of(), List.of(), drawn -> house);
    return new PolicyEvaluator(none, Map.of(Strategy.MEAN_VALUE, policy))
        .outcomes(day)
        .get(Strategy.MEAN_VALUE);
  }
}
