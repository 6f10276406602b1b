package hems.input.data;

import static hems.input.data.Ask.day;
import static hems.input.data.Ask.days;
import static hems.input.data.Ask.hours;
import static hems.input.data.Ask.undated;
import static org.assertj.core.api.Assertions.assertThat;

import hems.scenario.time.TimeGrid;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Steps, clock changes, gaps, counters and stand-in years. */
class TimesTest extends WithFiles {
  private static final String GAP = "time,kW¶00:00,1¶01:00,2¶02:00,¶03:00,6";

  /**
   * Hourly rows on Berlin's clock whose value is the day of the month, plus hundredths for the
   * hour.
   */
  private Path berlinHours(String from, int count) {
    ZonedDateTime start = LocalDate.parse(from).atStartOfDay(ZoneId.of(BERLIN));
    return rows(
        "time (CET),kW",
        count,
        i -> {
          ZonedDateTime at = start.plusHours(i);
          return at.toLocalDateTime() + "," + (at.getDayOfMonth() + at.getHour() / 100.0);
        });
  }

  private Path counter(double... readings) {
    return rows("time,kWh", readings.length, i -> i + ":00," + readings[i]);
  }

  @Test
  void aSlotTakesTheTimeWeightedMean() {
    assertValues(Ask.load(lines("time,kW¶00:00,1¶00:45,5¶01:30,3")), undated(2), 2, 4);
  }

  @Test
  void aPatternWrapsAroundMidnightAndRepeats() {
    assertValues(
        Ask.load(lines("time,kW¶07:00,3¶23:00,1")),
        hours("2025-05-06T22:00", BERLIN, 4),
        3,
        1,
        1,
        1);
    assertValues(Ask.load(lines("time,kW¶01:00-23:00,3¶23:00-01:00,1")), undated(2), 1, 3);
  }

  @Test
  void aPatternFollowsTheClockWhenItChanges() {
    Ask ask = Ask.load(rows("time,kW", 24, i -> i + ":00," + i));
    assertValues(ask, hours("2025-03-30T01:00", BERLIN, 2), 1, 3);
    assertValues(ask, hours("2025-10-26T01:00", BERLIN, 4), 1, 2, 2, 3);
  }

  @Test
  void aPlainListKeepsItsEnergy() {
    assertValues(Ask.load(lines("kWh¶2¶4¶6")), undated(2), 4, 8);
  }

  @Test
  void aYearOfValuesIsNotSqueezedIntoADay() {
    assertFault(Ask.load(rows("kW", 8760, String::valueOf)), undated(24), 2, "look like a year");
    assertFault(
        Ask.load(rows("time,kW", 8760, i -> i % 24 + ":00," + i)),
        undated(24),
        26,
        "same time as line 2");
    Path counted = rows("hour,kW", 8760, i -> (i + 1) + "," + i);
    assertValues(Ask.load(counted), hours("2025-02-01T00:00", BERLIN, 2), 31 * 24, 31 * 24 + 1);
  }

  @Test
  void stampsMayBeEnds() {
    assertValues(Ask.load(lines("time,kW¶01:00,1¶02:00,2"), "stamp=end"), undated(2), 1, 2);
    assertValues(Ask.load(rows("time,kW", 24, i -> (i + 1) + ":00," + i)), undated(2), 0, 1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "01:30,1¶02:00,2¶02:30,2¶02:00,3¶02:30,3¶03:00,4¶03:30,4",
        "01:30,1¶02:00,2¶02:00,3¶02:30,2¶02:30,3¶03:00,4¶03:30,4",
        "03:30,4¶03:00,4¶02:30,3¶02:00,3¶02:30,2¶02:00,2¶01:30,1"
      })
  void theRepeatedHourIsToldApartByOrder(String rows) {
    Ask ask =
        Ask.load(lines(("time,kW¶" + rows).replace("¶", "¶2025-10-26 ")), "timezone=europe/berlin");
    assertValues(ask, hours("2025-10-26T02:00", BERLIN, 3), 2, 3, 4);
  }

  @Test
  void numberedPeriodsCountRealTime() {
    Ask ask = Ask.load(rows("date,period,kW", 50, i -> "2025-10-26," + (i + 1) + "," + i));
    assertThat(ask.values(day("2025-10-26", "Europe/London", 30)))
        .containsExactly(IntStream.range(0, 50).asDoubleStream().toArray());
  }

  @Test
  void aFileThatIgnoresSummerTimeIsNoticed() {
    Ask ask =
        Ask.load(rows("time,kW", 24, i -> "2025-03-30 " + i + ":00,1"), "timezone=Europe/Berlin");
    assertThat(warnings(ask, day("2025-03-30", BERLIN, 60))).contains(":4: ", "skip its time");
  }

  @Test
  void theStepMayChangeWithinAFile() {
    LocalDateTime start = LocalDateTime.parse("2025-09-30T00:00");
    Path file =
        rows(
            "time (UTC),kWh",
            24 + 96,
            i -> start.plusMinutes(i < 24 ? 60L * i : 1440 + 15L * (i - 24)) + ",1");
    assertValues(Ask.load(file), hours("2025-09-30T22:00", "UTC", 3), 1, 1, 4);
  }

  @Test
  void aGapMattersOnlyWhereItIsNeeded() {
    Ask ask =
        Ask.load(rows("time (UTC),kW", 23, i -> "2025-05-06 " + (i < 5 ? i : i + 1) + ":00,1"));
    assertValues(ask, hours("2025-05-06T03:00", "UTC", 2), 1, 1);
    assertFault(
        ask,
        day("2025-05-06", "UTC", 60),
        6,
        "gap from 2025-05-06T05:00Z to 2025-05-06T06:00Z",
        "`fill`");
  }

  @ParameterizedTest
  @CsvSource({"hold, 2", "linear, 4", "zero, 0"})
  void gapsAreFilledOnRequest(String fill, double expected) {
    Ask ask = Ask.load(lines(GAP), "fill=" + fill);
    assertValues(ask, undated(4), 1, 2, expected, 6);
    assertThat(ask.on(undated(4)).reading().account()).contains("1 h filled by " + fill);
  }

  @Test
  void theDayBeforeMayFillButNotReplace() {
    Ask ask = Ask.load(berlinHours("2025-05-06", 24), "fill=previous-day");
    assertValues(ask, hours("2025-05-06T23:00", BERLIN, 3), 6.23, 6, 6.01);
    assertFault(
        ask.with("fill=hold"),
        day("2025-06-06", BERLIN, 60),
        25,
        "covers 2025-05-06T00:00+02:00 to");
  }

  @Test
  void countersSurviveResetsAndGlitches() {
    assertValues(Ask.load(counter(100, 101, 0.5, 2.5), "cumulative=true"), undated(3), 1, 0.5, 2);
    assertValues(Ask.load(counter(100, 0, 102, 103), "cumulative=true"), undated(3), 1, 1, 1);
    assertValues(Ask.load(counter(100, 900, 102, 103), "cumulative=true"), undated(3), 1, 1, 1);
    Ask fallen = Ask.load(counter(100, 101, 90, 92), "cumulative=true");
    assertValues(fallen, undated(3), 1, 0, 2);
    assertThat(warnings(fallen, undated(3))).contains(":4: ", "falls");
    assertThat(warnings(fallen, undated(1))).isEmpty();
  }

  @Test
  void aCounterIsNotTakenForAmounts() {
    assertFault(
        Ask.load(rows("time,kWh", 24, i -> i + ":00," + (5000 + i))),
        undated(2),
        2,
        "`cumulative: true`");
  }

  @Test
  void anotherYearStandsInOnlyOnRequest() {
    Ask ask = Ask.load(berlinHours("2023-01-01", 8760));
    TimeGrid newYear = hours("2025-12-31T23:00", BERLIN, 2);
    assertFault(ask, newYear, 8761, "`year: any`");
    assertValues(ask.with("year=2023"), newYear, 31.23, 1);
    assertValues(ask.with("year=any"), hours("2028-02-29T23:00", BERLIN, 2), 28.23, 1);
  }

  @Test
  void loadFollowsTheClockAndSolarTheSun() {
    // 28 March had summer time in 2023, and had not in 2025.
    Path file = berlinHours("2023-03-27", 72);
    TimeGrid noon = hours("2025-03-28T12:00", BERLIN, 1);
    assertValues(Ask.load(file, "year=2023"), noon, 28.12);
    assertValues(Ask.solar(file, "year=2023"), noon, 28.13);
  }

  @Test
  void aWholeLeapYearFromAFileThatSpansTwoYears() {
    Path file = berlinHours("2022-07-01", 8760);
    TimeGrid year = days("2024-01-01", "2025-01-01", BERLIN, 60);
    double[] values = Ask.load(file, "year=any").values(year);
    long offClock =
        IntStream.range(0, year.slots())
            .filter(
                slot ->
                    Math.abs(
                            values[slot]
                                - year.at(slot).getDayOfMonth()
                                - year.at(slot).getHour() / 100.0)
                        > 1e-9)
            .count();
    // The leap day, and the hour that the clocks skipped on 26 March 2023.
    assertThat(values).hasSize(8784);
    assertThat(offClock).isEqualTo(24 + 1);
  }
}
