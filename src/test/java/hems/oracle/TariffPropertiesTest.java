package hems.oracle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hems.audit.Audit;
import hems.optimise.Optimiser;
import hems.optimise.search.SolveOptions;
import hems.optimise.stochastic.TwoStage;
import hems.plan.Bill;
import hems.plan.Case;
import hems.plan.Outcome;
import hems.plan.Plan;
import hems.plan.Risk;
import hems.plan.Status;
import hems.scenario.Scenario;
import hems.simulate.Uncontrolled;
import hems.testing.Plans;
import hems.testing.RandomCharges;
import hems.testing.RandomDays;
import hems.testing.RandomHouses;
import java.time.Duration;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.assertj.core.data.Offset;

/** A failure reports the seed of its house and its charges. */
@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class TariffPropertiesTest {
  private static final SolveOptions EXACT = SolveOptions.DEFAULT.with(0, Duration.ofMinutes(1));
  private static final Offset<Double> SAME = within(2e-5);

  @Property(seed = "41", tries = 60)
  void theBillOfTheBestPlanEqualsThePlainFormulationsObjective(@ForAll long seed) {
    Scenario house =
        RandomCharges.on(RandomHouses.feasible(seed, 6 + Math.floorMod(seed, 7), 60), seed);
    Plan byRule = Uncontrolled.plan(house);
    double least =
        PlainFormulation.solve(house, Case.FULL_CONTROL, byRule, PlainFormulation.Settings.EXACT)
            .best()
            .orElseThrow()
            .objective();
    Outcome.Planned found =
        (Outcome.Planned) Optimiser.optimise(house, Case.FULL_CONTROL, byRule, EXACT);
    assertThat(found.status()).isEqualTo(Status.OPTIMAL);
    assertThat(Bill.of(house, found.plan()).objective()).isCloseTo(least, SAME);
    Plan saved = Plans.rounded(found.plan(), true);
    assertThat(Audit.verdict(house, Case.FULL_CONTROL, found.status(), saved).faults()).isEmpty();
    assertThat(Bill.of(house, saved).objective()).isCloseTo(least, within(0.005));
  }

  @Property(seed = "42", tries = 12, maxDiscardRatio = 20)
  void aPlanForSamplesEqualsTheWrittenOutModel(@ForAll long seed) {
    Scenario house = RandomCharges.on(RandomHouses.feasible(seed, 6, 60), seed);
    List<Scenario> days = RandomDays.shaken(house, seed, 3);
    OptionalDouble least =
        PlainTwoStage.solve(
            house,
            days,
            Risk.NEUTRAL,
            PlainTwoStage.Binaries.EVERYWHERE,
            PlainFormulation.Settings.EXACT);
    Assume.that(least.isPresent());
    List<Plan> plans =
        new TwoStage(house, days, Case.FULL_CONTROL, Uncontrolled.plan(house), Risk.NEUTRAL)
            .optimise(EXACT)
            .days();
    assertThat(
            IntStream.range(0, days.size())
                .mapToDouble(day -> Bill.of(days.get(day), plans.get(day)).objective())
                .average()
                .orElseThrow())
        .isCloseTo(least.getAsDouble(), SAME);
  }
}
