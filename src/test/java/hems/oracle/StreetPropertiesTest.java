package hems.oracle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hems.optimise.search.SolveOptions;
import hems.plan.Case;
import hems.plan.Status;
import hems.scenario.Scenario;
import hems.scenario.tariff.Feeder;
import hems.scenario.time.Series;
import hems.simulate.Uncontrolled;
import hems.study.CaseResult;
import hems.study.Study;
import hems.study.StudyOptions;
import hems.study.StudyResult;
import hems.study.Workers;
import hems.study.street.Coordination;
import hems.study.street.StreetStudy;
import hems.testing.RandomHouses;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;

/** Small random streets against one joint MILP. A failure reports the seed of its street. */
@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class StreetPropertiesTest {
  private static final int SLOTS = 6;
  private static final double SAME = 1e-4;
  private static final StudyOptions ALONE =
      new StudyOptions(List.of(), List.of(Case.FULL_CONTROL), SolveOptions.DEFAULT);

  @Property(seed = "31", tries = 8)
  void aLimitThatCanBeKeptIsKeptWithinTheStatedGap(@ForAll long seed) {
    List<StreetStudy.Member> homes = street(seed);
    double leastKw = PlainStreet.leastLimitKw(scenarios(homes));
    double ownKw = peakKw(homes.stream().map(StreetStudy.Member::result).toList());
    double limitKw = leastKw + 0.001 + new Random(seed).nextDouble() * 0.6 * (ownKw - leastKw);
    double least = PlainStreet.leastCost(scenarios(homes), limitKw).orElseThrow();

    StreetStudy.Coordinated street = coordinated(homes, limitKw);

    Coordination found = street.coordination().orElseThrow();
    assertThat(found.keepsLimit()).isTrue();
    assertThat(peakKw(street.homes())).isLessThanOrEqualTo(limitKw + 1e-6);
    double cost =
        street.homes().stream().mapToDouble(home -> last(home).figures().bill().objective()).sum();
    assertThat(cost - least).isBetween(-SAME, found.gap() * Math.abs(cost) + SAME);
    assertThat(found.gap() * Math.abs(cost)).isLessThan(Math.max(0.01 * Math.abs(cost), 0.02));
  }

  @Property(seed = "32", tries = 3)
  void aLimitThatCannotBeKeptGivesTheLeastThatCan(@ForAll long seed) {
    List<StreetStudy.Member> homes = street(seed);
    double leastKw = PlainStreet.leastLimitKw(scenarios(homes));
    Assume.that(leastKw > 0.1);
    double limitKw = leastKw * (0.5 + 0.48 * new Random(seed).nextDouble());

    StreetStudy.Coordinated street = coordinated(homes, limitKw);

    Coordination found = street.coordination().orElseThrow();
    assertThat(limitKw + found.enoughKw()).isCloseTo(leastKw, within(0.01));
    assertThat(limitKw + found.neededKw()).isBetween(leastKw - 0.01, leastKw + SAME);
    street.homes().forEach(home -> assertThat(last(home).status()).isEqualTo(Status.OVER_LIMIT));
  }

  /** Two to four homes, with appliances, stores, and heating that is on or off. */
  private static List<StreetStudy.Member> street(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int homes = random.nextInt(2, 5);
    return Stream.generate(
            () ->
                random.nextBoolean()
                    ? RandomHouses.feasible(random.nextLong(), SLOTS, 60)
                    : RandomHouses.heated(random.nextLong(), SLOTS, 60))
        .filter(
            house ->
                PlainFormulation.solve(
                        house,
                        Case.FULL_CONTROL,
                        Uncontrolled.plan(house),
                        PlainFormulation.Settings.EXACT)
                    .best()
                    .isPresent())
        .map(house -> new Study(house, ALONE))
        .map(study -> new StreetStudy.Member(study, study.run(Workers.ONE)))
        .limit(homes)
        .toList();
  }

  private static StreetStudy.Coordinated coordinated(
      List<StreetStudy.Member> homes, double limitKw) {
    Feeder feeder = new Feeder(scenarios(homes).get(0).time(), Series.constant(SLOTS, limitKw));
    return new StreetStudy(feeder, SolveOptions.DEFAULT, OptionalDouble.empty())
        .run(homes, Workers.ONE, round -> {});
  }

  private static List<Scenario> scenarios(List<StreetStudy.Member> homes) {
    return homes.stream().map(home -> home.result().scenario()).toList();
  }

  /** Fails unless it passed its audit. */
  private static CaseResult.Audited last(StudyResult home) {
    assertThat(home.unplanned()).isEmpty();
    return home.audited().get(home.audited().size() - 1);
  }

  /** In either direction. */
  private static double peakKw(List<StudyResult> homes) {
    return Series.of(
            SLOTS,
            slot ->
                Math.abs(homes.stream().mapToDouble(home -> last(home).plan().netKw(slot)).sum()))
        .max();
  }
}
