package hems.input;

import static hems.input.Readings.problem;
import static hems.input.Readings.reading;
import static hems.input.Readings.withDevice;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hems.scenario.Appliance;
import hems.scenario.Generator;
import hems.scenario.Load;
import hems.scenario.Scenario;
import hems.scenario.random.Sampler;
import hems.scenario.time.Interval;
import hems.scenario.time.Series;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tolerances are about four standard errors of so many days. */
class UncertaintyTest {
  private static final int DAYS = 4000;
  private static final String SHORT = "horizon: 4 h\nstep: 60 min\n";

  private static Sampler sampler(String yaml, long seed, Sampler.Purpose purpose) {
    return new Sampler(reading(yaml).uncertainty(), seed, purpose);
  }

  private static List<Scenario> days(String yaml) {
    return IntStream.range(0, DAYS)
        .mapToObj(sampler(SHORT + yaml, 1, Sampler.Purpose.PLANNING)::day)
        .toList();
  }

  private static String load(String uncertainty) {
    return withDevice("type: load, power: {else: 10 kW, uncertainty: {" + uncertainty + "}}");
  }

  private static Series loadOf(Scenario day) {
    return day.devices(Load.class).get(0).powerKw();
  }

  private static <T> double[] values(List<T> items, ToDoubleFunction<T> value) {
    return items.stream().mapToDouble(value).toArray();
  }

  private static double mean(double[] values) {
    return Arrays.stream(values).average().orElseThrow();
  }

  private static double covariance(double[] one, double[] other) {
    return IntStream.range(0, one.length).mapToDouble(i -> one[i] * other[i]).sum() / one.length
        - mean(one) * mean(other);
  }

  private static double deviation(double[] values) {
    return Math.sqrt(covariance(values, values));
  }

  private static double correlation(double[] one, double[] other) {
    return covariance(one, other) / deviation(one) / deviation(other);
  }

  private static double shareBelow(double[] values, double limit) {
    return (double) Arrays.stream(values).filter(value -> value < limit).count() / values.length;
  }

  // A Weibull distribution of shape 2 deviates by √(4/π − 1) of its mean.
  // The mix has a variance of 0.6 × 4² + 0.4 × 6² between its parts, and 1 within each.
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          spread: 20% | 2
          spread: 500 W | 0.5
          spread: [1 kW, 3 kW] | 3
          distribution: uniform, spread: 20% | 2
          distribution: weibull | 5.227
          mix: [{share: 60%, mean: 140%, spread: 1 kW}, {share: 40%, mean: 40%, spread: 1 kW}] | 5
          quantiles: {10%: 7.437 kW, 90%: 12.563 kW} | 2
          """)
  void drawnValuesHaveTheWrittenMeanAndTheirSpread(String uncertainty, double spread) {
    double[] kw = values(days(load(uncertainty)), day -> loadOf(day).at(3));
    assertThat(mean(kw)).isCloseTo(10, within(0.065 * spread));
    assertThat(deviation(kw)).isCloseTo(spread, within(0.05 * spread));
  }

  @Test
  void uniformValuesStayWithinRootThreeSpreads() {
    double[] kw = values(days(load("distribution: uniform, spread: 1 kW")), d -> loadOf(d).at(1));
    assertThat(Arrays.stream(kw).max().orElseThrow()).isBetween(11.72, 10 + Math.sqrt(3));
  }

  @Test
  void lopsidedQuantilesAreMet() {
    double[] kw = values(days(load("quantiles: {10%: 2 kW, 0.9: 11 kW}")), d -> loadOf(d).at(0));
    assertThat(shareBelow(kw, 2)).isCloseTo(0.1, within(0.02));
    assertThat(shareBelow(kw, 10)).isCloseTo(0.5, within(0.03));
    assertThat(shareBelow(kw, 11)).isCloseTo(0.9, within(0.02));
    assertThat(shareBelow(kw, 0)).isZero();
  }

  @ParameterizedTest
  @CsvSource({"2 h, 0.368", "4 h, 0.607", "0, 0"})
  void slotsTwoHoursApartCorrelateByTheCorrelationTime(String time, double expected) {
    List<Scenario> days = days(load("spread: 10%, correlation_time: " + time));
    assertThat(correlation(values(days, d -> loadOf(d).at(0)), values(days, d -> loadOf(d).at(2))))
        .isCloseTo(expected, within(0.06));
  }

  @ParameterizedTest
  @CsvSource({"market, 1", "other, 0"})
  void onlySeriesOfOneGroupMoveTogether(String group, double expected) {
    List<Scenario> days =
        days(
            """
            grid:
              buy: {else: 0.3, uncertainty: {spread: 10%%, group: market}}
              sell: {else: 0, uncertainty: {spread: 0.05, group: %s}}
            """
                .formatted(group));
    double[] sell = values(days, day -> day.grid().sell().at(1));
    assertThat(correlation(values(days, day -> day.grid().buy().at(1)), sell))
        .isCloseTo(expected, within(0.06));
    assertThat(shareBelow(sell, 0)).isCloseTo(0.5, within(0.04));
  }

  @Test
  void aTurbineFollowsTheDrawnWind() {
    String turbine =
        "type: wind, rated_power: 1 kW, speed: {else: 6 m/s, uncertainty: {distribution: weibull}}";
    double[] kw =
        values(
            days(withDevice(turbine)), d -> d.devices(Generator.class).get(0).availableKw().at(0));
    // With shape 2, the wind is below v for 1 − exp(−π/4 × (v ÷ mean)²) of the time.
    assertThat(shareBelow(kw, 1e-9)).isCloseTo(1 - Math.exp(-Math.PI / 16), within(0.025));
    assertThat(shareBelow(kw, 1)).isCloseTo(1 - Math.exp(-Math.PI), within(0.015));
  }

  @Test
  void theSunStaysDownAtNight() {
    String roof = "type: solar, power: {values: [0 W, 100 W], uncertainty: {spread: 1 kW}}";
    assertThat(days(withDevice(roof)))
        .extracting(day -> day.devices(Generator.class).get(0).availableKw())
        .allMatch(kw -> kw.at(0) == 0 && kw.at(3) >= 0)
        .anyMatch(kw -> kw.at(3) > 1);
  }

  @Test
  void aDayDependsOnItsSeedPurposeAndNumberAlone() {
    String yaml = load("spread: 10%");
    Series day = loadOf(sampler(yaml, 1, Sampler.Purpose.PLANNING).day(7));
    String more = yaml + "  y: {type: load, power: {else: 10 kW, uncertainty: {spread: 10%}}}\n";
    Scenario withMore = sampler(more, 1, Sampler.Purpose.PLANNING).day(7);
    assertThat(loadOf(withMore))
        .isEqualTo(day)
        .isNotEqualTo(withMore.devices(Load.class).get(1).powerKw());
    assertThat(
            List.of(
                loadOf(sampler(yaml, 1, Sampler.Purpose.PLANNING).day(8)),
                loadOf(sampler(yaml, 2, Sampler.Purpose.PLANNING).day(7)),
                loadOf(sampler(yaml, 2, Sampler.Purpose.PLANNING).day(6)),
                loadOf(sampler(yaml, 1, Sampler.Purpose.JUDGING).day(7))))
        .doesNotContain(day);
  }

  private static String stove(String uses) {
    return withDevice("type: uncontrollable, modes: {on: {power: 1 kW}}, uses: [" + uses + "]");
  }

  private static List<Interval> firstUses(String uncertainty) {
    return days(stove("{mode: on, time: 01:30-02:30, uncertainty: {" + uncertainty + "}}")).stream()
        .map(day -> day.devices(Appliance.class).get(0).uses().get(0).time())
        .toList();
  }

  @Test
  void aUseStartsAnywhereInItsWindowAlike() {
    double[] minute = values(firstUses("window: 01:00-04:00"), use -> use.fromSecond() / 60.0);
    assertThat(Arrays.stream(minute).summaryStatistics())
        .matches(starts -> starts.getMin() == 60 && starts.getMax() == 180);
    assertThat(deviation(minute)).isCloseTo(121 / Math.sqrt(12), within(1.0));
  }

  @Test
  void startAndLengthHaveTheirSpreads() {
    List<Interval> uses = firstUses("start_spread: 15 min, length_spread: 10 min");
    double[] start = values(uses, use -> use.fromSecond() / 60.0);
    double[] length = values(uses, use -> (use.toSecond() - use.fromSecond()) / 60.0);
    assertThat(new double[] {mean(start), deviation(start), mean(length), deviation(length)})
        .containsExactly(new double[] {90, 15, 60, 10}, within(1.0));
    assertThat(firstUses("window: 01:15-03:00, start_spread: 1 h, length_spread: 15 min"))
        .allMatch(use -> use.fromSecond() >= 75 * 60 && use.toSecond() <= 180 * 60);
  }

  @Test
  void usesOfOneApplianceWaitForEachOther() {
    String uses =
        "{mode: on, time: 00:00-01:00, uncertainty: {window: 00:00-02:30}},"
            + " {mode: on, time: 01:00-02:00}";
    assertThat(days(stove(uses)))
        .extracting(day -> day.devices(Appliance.class).get(0).uses())
        .allMatch(both -> both.get(0).time().toSecond() <= both.get(1).time().fromSecond())
        .allMatch(both -> both.get(1).time().toSecond() - both.get(1).time().fromSecond() == 3600);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          distribution: normal | uncertainty.spread: this key is missing
          spread: 200 | needs its unit
          spread: -5% | at least 0%
          sprad: 5% | did you mean `spread`
          spread: 5%, shape: 2 | only with `distribution: weibull`
          spread: 5%, distribution: weibull | follows from `shape`
          spread: 5%, quantiles: {10%: 1 kW, 90%: 20 kW} | either `quantiles` or `spread`
          quantiles: {10%: 1 kW} | below 50% and one above
          quantiles: {10%: 11 kW, 90%: 20 kW} | must rise with their probability
          quantiles: {10: 1 kW, 90%: 20 kW} | write 10% or 0.1
          mix: [{share: 50%, spread: 5%}, {share: 30%, spread: 9%}] | add up to 80%
          history: 28 days | this series has no `file`
          """)
  void mistakesAreNamed(String uncertainty, String message) {
    assertThat(problem(load(uncertainty))).contains(message);
  }

  @Test
  void uncertaintyIsNotLostInAPartOfASeries() {
    assertThat(problem("grid: {buy: {else: 0.2, add: {else: 0.1, uncertainty: {spread: 5%}}}}"))
        .contains("belongs to a whole series");
  }

  @Test
  void aWindowHoldsTheUsualTime() {
    assertThat(problem(stove("{mode: on, time: 08:00-09:00, uncertainty: {window: 08:30-12:00}}")))
        .contains("must hold the use's usual time, 08:00-09:00");
  }
}
