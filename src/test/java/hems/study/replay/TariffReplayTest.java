package hems.study.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hems.audit.Audit;
import hems.input.Overrides;
import hems.input.ScenarioReader;
import hems.input.Source;
import hems.optimise.search.SolveOptions;
import hems.plan.Bill;
import hems.plan.Case;
import hems.plan.Plan;
import hems.plan.Rule;
import hems.plan.Violation;
import hems.scenario.Load;
import hems.scenario.Scenario;
import hems.scenario.tariff.Charge;
import hems.scenario.time.Series;
import hems.scenario.time.Span;
import hems.simulate.Uncontrolled;
import hems.study.StudyOptions;
import hems.study.Workers;
import hems.study.summary.Figure;
import hems.testing.HouseBuilder;
import hems.testing.RandomCharges;
import hems.testing.RandomHouses;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

class TariffReplayTest {
  private static final String YEAR =
      """
      date: 2025-01-01
      step: 1 h
      horizon: 365 days
      grid:
        buy: {jan-mar: 0.4, else: 0.25}
        sell: {06:00-18:00: 0.04, else: 0.08}
        %s
      """;

  private final SplittableRandom random = new SplittableRandom(1);

  /** The house exports in summer, and imports in winter. */
  private final Series netKw =
      Series.of(8760, slot -> 0.1 + 2 * Math.cos(slot * Math.PI / 4380) + random.nextDouble(-3, 3));

  @Test
  void monthsAddUpToTheYearsNetting() {
    double meanBuy = (90 * 0.4 + 275 * 0.25) / 365;
    assertThat(sumOfMonths("netting: {per: year}")).isCloseTo(netKw.sum() * meanBuy, within(1e-6));
  }

  @Test
  void monthsAddUpToTheYearsExportTier() {
    double exportKwh = netKw.map(kw -> Math.max(0, -kw)).sum();
    assertThat(
            sumOfMonths("export_blocks: {per: year, steps: [{above: 3000 kWh, add: -0.03}]}")
                - sumOfMonths(""))
        .isCloseTo(0.03 * (exportKwh - 3000), within(1e-6));
  }

  @Test
  void aReplayedYearPaysEachMonthForItsThreeHighestDays() {
    Scenario house =
        year(
            "demand_charge: {price: 4, mean_of: 3, least_peak: 2.5 kW, weight: {00:00-06:00: 50%, else: 100%}}");
    double due = 0;
    for (Span month : ReplayCalendar.months(house.time())) {
      double[] peaks = new double[month.length() / 24];
      month
          .slots()
          .forEach(
              slot -> {
                int day = (slot - month.from()) / 24;
                peaks[day] = Math.max(peaks[day], netKw.at(slot) * (slot % 24 < 6 ? 0.5 : 1));
              });
      Arrays.sort(peaks);
      due += 4 * Math.max(2.5, Arrays.stream(peaks).skip(peaks.length - 3).sum() / 3);
    }
    StudyOptions byRule =
        new StudyOptions(List.of(), List.of(Case.UNCONTROLLED), SolveOptions.DEFAULT);
    ReplayResult result =
        new Replay(house, byRule, Replays.clairvoyant(24)).run(Workers.ONE, progress -> {});
    for (List<ReplayResult.Period> periods :
        List.of(result.breakdown().months(), result.breakdown().days())) {
      assertThat(
              periods.stream()
                      .mapToDouble(period -> period.rows().get(0).get(Figure.COST).orElseThrow())
                      .sum()
                  - sumOfMonths(""))
          .isCloseTo(due, within(1e-3));
    }
  }

  @Test
  void aPlanThatBeginsInsideAnIntervalKnowsWhatWasImportedInIt() {
    Scenario house =
        HouseBuilder.hourly(4)
            .load("base", 5, 1, 1, 1)
            .charge(new Charge.Demand(10, List.of(new Span(0, 2), new Span(2, 4)), 0))
            .build();
    Charge.Demand ahead =
        (Charge.Demand) ChargesAhead.of(house, Uncontrolled.plan(house), new Span(1, 4)).get(0);
    assertThat(ahead.intervals().get(0).countedKw(1, house.time())).isEqualTo(3);
  }

  @Property(seed = "43", tries = 60, shrinking = ShrinkingMode.OFF)
  void anyPiecesAddUpToTheWhole(@ForAll long seed) {
    Scenario house = RandomCharges.on(RandomHouses.feasible(seed, 12, 60), seed);
    Set<Integer> cuts = new TreeSet<>(List.of(3, 4, 8, 11, 12));
    // A peak is billed once its interval has ended.
    house.grid().charges().stream()
        .filter(Charge.Demand.class::isInstance)
        .flatMap(demand -> ((Charge.Demand) demand).intervals().stream())
        .forEach(
            interval ->
                cuts.removeIf(
                    cut -> interval.slots().contains(cut) && cut > interval.slots().from()));
    List<Span> pieces = new ArrayList<>();
    cuts.forEach(
        cut ->
            pieces.add(new Span(pieces.isEmpty() ? 0 : pieces.get(pieces.size() - 1).to(), cut)));
    assertThat(sumOf(pieces, house))
        .isCloseTo(sumOf(List.of(house.time().all()), house), within(1e-9));
  }

  private Scenario year(String charge) {
    return new ScenarioReader()
        .read(Source.text(YEAR.formatted(charge)), Overrides.NONE)
        .scenario()
        .withDevices(List.of(new Load("house", netKw)));
  }

  private double sumOfMonths(String charge) {
    Scenario house = year(charge);
    return sumOf(ReplayCalendar.months(house.time()), house);
  }

  /** The tariff's part of each piece's bill; each must pass the audit's arithmetic. */
  private static double sumOf(List<Span> pieces, Scenario house) {
    Plan plan = Uncontrolled.plan(house);
    double sum = 0;
    for (Span piece : pieces) {
      Scenario part =
          house
              .withDevices(List.of())
              .withLinks(List.of())
              .withTime(house.time().during(piece))
              .withGrid(house.grid().withCharges(ChargesAhead.of(house, plan, piece)))
              .map((path, nature, values) -> values.during(piece));
      Plan meter =
          new Plan(
              plan.importKw().during(piece), plan.exportKw().during(piece), List.of(), List.of());
      assertThat(Audit.violations(part, Case.UNCONTROLLED, meter))
          .extracting(Violation::rule)
          .doesNotContain(Rule.BILL);
      sum += Bill.of(part, meter).cost();
    }
    return sum;
  }
}
