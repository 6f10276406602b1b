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
import hems.plan.Risk;
import hems.plan.Status;
import hems.scenario.Link;
import hems.scenario.Scenario;
import hems.scenario.tariff.Charge;
import hems.scenario.tariff.Grid;
import hems.scenario.time.Series;
import hems.simulate.Uncontrolled;
import hems.testing.RandomDays;
import hems.testing.RandomHouses;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.assertj.core.data.Offset;

/** A failure reports the seed of its house, which {@link RandomHouses} builds again. */
@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class TwoStagePropertiesTest {
  private static final Duration AMPLE = Duration.ofMinutes(1);
  private static final SolveOptions EXACT = new SolveOptions(0, 0, AMPLE, Optional.empty(), false);
  private static final Offset<Double> SAME = within(2e-5);
  private static final Risk WARY = new Risk(0.6, 0.3);

  @Property(seed = "21", tries = 20)
  void withNoSpreadThePlanIsTheDeterministicOne(@ForAll long seed, @ForAll boolean compact) {
    Scenario house = compact ? slotBySlot(RandomHouses.tiny(seed)) : RandomHouses.tiny(seed);
    List<Scenario> days = Collections.nCopies(3, house);
    for (Case planCase : List.of(Case.RESOURCE_ONLY, Case.FULL_CONTROL)) {
      Outcome certain = Optimiser.optimise(house, planCase, Uncontrolled.plan(house), EXACT);
      TwoStage.Result result = audited(house, days, planCase, WARY, EXACT);
      assertThat(result.outcome().status()).isEqualTo(certain.status());
      if (certain instanceof Outcome.Planned planned) {
        assertThat(objective(days, result, WARY))
            .isCloseTo(Bill.of(house, planned.plan()).objective(), SAME);
      }
    }
  }

  @Property(seed = "22", tries = 12)
  void anyHouseEqualsTheWrittenOutModel(@ForAll long seed, @ForAll boolean wary) {
    assertEqualsWrittenOut(RandomHouses.tiny(seed), seed, wary ? WARY : Risk.NEUTRAL);
  }

  @Property(seed = "23", tries = 20)
  void theCompactModelEqualsTheWrittenOutOne(@ForAll long seed, @ForAll boolean wary) {
    Scenario house = slotBySlot(RandomHouses.feasible(seed, 8, 60));
    Assume.that(TwoStage.obstacle(house).isEmpty());
    assertEqualsWrittenOut(house, seed, wary ? WARY : Risk.NEUTRAL);
  }

  @Property(seed = "24", tries = 12)
  void alsoWhenSellExceedsBuy(@ForAll long seed, @ForAll boolean wary) {
    Scenario house = slotBySlot(RandomHouses.feasible(seed, 6, 60));
    Assume.that(TwoStage.obstacle(house).isEmpty());
    Grid grid = house.grid();
    Series sell = Series.of(6, slot -> grid.buy().at(slot) + (slot % 3 == 0 ? 0 : 0.1));
    Grid generous =
        new Grid(grid.buy(), sell, grid.importLimit(), grid.exportLimit(), grid.charges());
    assertEqualsWrittenOut(house.withGrid(generous), seed, wary ? WARY : Risk.NEUTRAL);
  }

  @Property(seed = "26", tries = 10)
  void alsoWithHeatAndFlexibleLoads(@ForAll long seed) {
    assertEqualsWrittenOut(slotBySlot(RandomHouses.heated(seed, 6, 60)), seed, Risk.NEUTRAL);
  }

  /** A wide gap makes for a coarse bill, whose error must be part of the gap that is stated. */
  @Property(seed = "25", tries = 12)
  void aThinnedBillKeepsThePromisedAndTheStatedGap(@ForAll long seed, @ForAll boolean wary) {
    Scenario house = slotBySlot(RandomHouses.feasible(seed, 6, 60));
    List<Scenario> days = RandomDays.shaken(house, seed, 12);
    Risk risk = wary ? WARY : Risk.NEUTRAL;
    OptionalDouble least = writtenOut(house, days, risk);
    Assume.that(least.isPresent() && TwoStage.obstacle(house).isEmpty());
    SolveOptions coarse = new SolveOptions(0.03, 0.03, AMPLE, Optional.empty(), false);
    TwoStage.Result result = audited(house, days, Case.FULL_CONTROL, risk, coarse);
    double found = objective(days, result, risk);
    double gap = ((Outcome.Planned) result.outcome()).gap().orElseThrow();
    double promised = 0.03 * Math.max(1, Math.abs(found));
    double stated = gap < 1 ? gap * Math.abs(found) : promised;
    assertThat(result.outcome().status()).isEqualTo(Status.OPTIMAL);
    assertThat(found - least.getAsDouble())
        .isBetween(-SAME.value, Math.min(stated, promised) + SAME.value);
  }

  private static void assertEqualsWrittenOut(Scenario house, long seed, Risk risk) {
    List<Scenario> days = RandomDays.shaken(house, seed, 5);
    OptionalDouble least = writtenOut(house, days, risk);
    TwoStage.Result result = audited(house, days, Case.FULL_CONTROL, risk, EXACT);
    assertThat(result.outcome().status())
        .isEqualTo(least.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE);
    least.ifPresent(value -> assertThat(objective(days, result, risk)).isCloseTo(value, SAME));
  }

  private static OptionalDouble writtenOut(Scenario house, List<Scenario> days, Risk risk) {
    return PlainTwoStage.solve(
        house, days, risk, PlainTwoStage.Binaries.EVERYWHERE, PlainFormulation.Settings.EXACT);
  }

  /** Without the charges and inverters that tie a sample's slots or devices together. */
  private static Scenario slotBySlot(Scenario house) {
    Grid grid = house.grid();
    List<Charge> charges =
        grid.charges().stream()
            .filter(each -> each instanceof Charge.Standing || each instanceof Charge.Carbon)
            .toList();
    return house
        .withLinks(house.links().stream().filter(link -> !(link instanceof Link.Inverter)).toList())
        .withGrid(
            new Grid(grid.buy(), grid.sell(), grid.importLimit(), grid.exportLimit(), charges));
  }

  private static TwoStage.Result audited(
      Scenario house, List<Scenario> days, Case planCase, Risk risk, SolveOptions options) {
    TwoStage.Result result =
        new TwoStage(house, days, planCase, Uncontrolled.plan(house), risk).optimise(options);
    Status status = result.outcome().status();
    for (int day = 0; day < result.days().size(); day++) {
      assertThat(Audit.verdict(days.get(day), planCase, status, result.days().get(day)).faults())
          .isEmpty();
    }
    return result;
  }

  private static double objective(List<Scenario> days, TwoStage.Result result, Risk risk) {
    return risk.of(
        IntStream.range(0, days.size())
            .mapToDouble(day -> Bill.of(days.get(day), result.days().get(day)).objective())
            .toArray());
  }
}
