package hems.input;

import static hems.input.Readings.problem;
import static hems.input.Readings.scenario;
import static hems.input.Readings.warning;
import static hems.input.Readings.withDevice;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hems.input.reading.NamedSeries;
import hems.scenario.time.Series;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SeriesTest {
  private static Series buy(String series, String... settings) {
    return scenario("step: 1 h\ngrid:\n  buy: " + series, settings).grid().buy();
  }

  @Test
  void aSlotTakesTheTimeWeightedMean() {
    assertThat(buy("{06:15-22:00: 0.4, else: 0.2}").at(6)).isCloseTo(0.35, within(1e-12));
    assertThat(buy("[1, 2, 4]", "horizon=2h").toArray())
        .containsExactly(new double[] {4 / 3.0, 10 / 3.0}, within(1e-12));
  }

  @Test
  void aSlotInsideOneValueGetsExactlyThatValue() {
    assertThat(buy("{00:00-03:00: 0.1, 03:00-24:00: 0.1}")).isEqualTo(Series.constant(24, 0.1));
    assertThat(buy("[0.1]")).isEqualTo(Series.constant(24, 0.1));
  }

  @Test
  void rangesFollowTheClockAndListsTheHorizon() {
    assertThat(buy("{22:00-06:00: 1, else: 2}", "start=05:00", "horizon=2h"))
        .isEqualTo(Series.of(1, 2));
    assertThat(buy("[1, 2]", "start=12:00").at(0)).isEqualTo(1);
    assertThat(buy("{each_day: [1, 2]}", "start=23:00", "horizon=2h")).isEqualTo(Series.of(2, 1));
  }

  @Test
  void scaleAndThenAddApplyAfterConversion() {
    Series price =
        buy("{unit: EUR/MWh, values: [100], scale: 1.2, add: {00:00-01:00: 5 ct, else: 0.1}}");

    assertThat(price.at(0)).isCloseTo(0.17, within(1e-12));
    assertThat(price.at(1)).isCloseTo(0.22, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({
    "2025-01-14, 0.3, 0.1", // a Tuesday in winter
    "2025-01-15, 0.9, 0.1", // the critical day
    "2025-01-18, 0.15, 0.15", // a Saturday
    "2025-03-17, 0.2, 0.1", // the Monday after the season
    "2024-11-01, 0.3, 0.1"
  })
  void rulesPickByDaySeasonAndDate(String date, double evening, double night) {
    Series price =
        buy(
            """

                weekdays:
                  nov-15 mar 16:00-20:00: 0.3
                  16 mar-oct: {16:00-20:00: 0.2}
                Sat, Sun: 0.15
                2025-01-15, 2025-02-03 17:00-19:00: 0.9
                else: 0.1
            """,
            "date=" + date);

    assertThat(price.at(17)).isEqualTo(evening);
    assertThat(price.at(2)).isEqualTo(night);
  }

  @Test
  void aWeekdayNightEndsAtTheWeekend() {
    Series price =
        buy(
            "{weekdays 22:00-06:00: 1, weekdays 06:00-22:00: 2, weekends: 3}",
            "date=2025-01-17",
            "horizon=4 days");

    assertThat(List.of(price.at(23), price.at(24), price.at(71), price.at(72)))
        .containsExactly(1.0, 3.0, 3.0, 1.0);
  }

  @Test
  void aLimitCanBeLiftedForATime() {
    Series limit =
        scenario("grid: {buy: 1, import_limit: {17:00-20:00: 2 kW, else: none}}")
            .grid()
            .importLimit()
            .kw();

    assertThat(limit.at(0)).isInfinite();
    assertThat(limit.at(17 * 4)).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{00:00-06:00: 1, 07:00-24:00: 2} | no value for 06:00-07:00",
        "{00:00-05:59: 1, 06:00-24:00: 2} | no value for 05:59-06:00",
        "{22:00-07:00: 1, 06:00-22:00: 2} | overlaps `22:00-07:00` (line 1) during 06:00-07:00",
        "{weekends: 1, else: 2}           | give the scenario a `date`",
        "{winter: 1, else: 2}             | by its months",
        "{06:00-25:00: 1, else: 2}        | no clock time `25:00`",
        "{values: [1], scael: 2}          | did you mean `scale`?",
        "{values: [1], column: a}         | only with `file`",
        "{values: [1], unit: kW}          | is the unit of a power",
        "{06:00-07:00: [1, 2], else: 2}   | each_day",
        "[]                               | at least one value",
        "[0,22, 0,25]                     | 0,22 could be one number or two",
        "[1, , 2]                         | not valid YAML",
        "{}                               | this needs `file` or `values`"
      })
  void aBadSeriesSaysWhy(String series, String message) {
    assertThat(problem("grid: {buy: " + series + "}")).contains(message);
  }

  @Test
  void bareNumbersInAPowerListGetOneMessage() {
    assertThat(problem(withDevice("type: load, power: [0, 100, 200, 300]"))).contains("{unit: ...");
  }

  @Test
  void aListThatDoesNotFitTheDayIsDoubted() {
    String day = "date: 2025-03-30\ntimezone: Europe/Berlin\n";

    assertThat(warning(day + "grid: {buy: [" + "1, ".repeat(23) + "1]}"))
        .contains("24 values over 23 h");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "[1, 2] | true",
        "{each_day: [1, 2]} | false",
        "{each_day: [1, 2], add: [1, 2]} | true",
        "{values: [1, 2], scale: 2, uncertainty: {spread: 10%}} | true",
        "{00:00-12:00: 1, else: 2} | false"
      })
  void aSeriesKnowsWhetherItStretchesWithTheHorizon(String series, boolean spread) {
    NamedSeries buy = Readings.reading("grid: {buy: " + series + "}").series().get(0);

    assertThat(buy.spreadOverHorizon()).isEqualTo(spread);
  }
}
