package hems.scenario.time;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.util.List;
import org.junit.jupiter.api.Test;

class TimeGridTest {
  private static final Duration HOUR = Duration.ofHours(1);

  @Test
  void aSingleDayHasClockTimesOnly() {
    assertThat(TimeGrid.undated(LocalTime.MIDNIGHT, HOUR, 24).describe(new Span(22, 24)))
        .isEqualTo("22:00-24:00");
    assertThat(TimeGrid.undated(LocalTime.NOON, HOUR, 24).describe(new Span(10, 18)))
        .isEqualTo("22:00-06:00");
  }

  @Test
  void aDayIsNamedOnlyWhereItChanges() {
    TimeGrid days = TimeGrid.undated(LocalTime.MIDNIGHT, HOUR, 72);
    List<Span> spans =
        List.of(new Span(1, 3), new Span(22, 24), new Span(46, 50), new Span(60, 61));

    assertThat(days.describe(spans))
        .containsExactly(
            "day 1 01:00-03:00", "22:00-24:00", "day 2 22:00 to day 3 02:00", "day 3 12:00-13:00");
  }

  @Test
  void aDatedPlanNamesDatesAndFollowsTheClock() {
    ZonedDateTime start = ZonedDateTime.parse("2025-03-29T00:00+01:00[Europe/Berlin]");
    assertThat(new TimeGrid(start, HOUR, 47, true).describe(new Span(25, 27)))
        .isEqualTo("2025-03-30 01:00-04:00");
  }

  @Test
  void theHourThatComesTwiceIsToldApart() {
    ZonedDateTime start = ZonedDateTime.parse("2025-10-26T00:00+02:00[Europe/Berlin]");
    assertThat(
            new TimeGrid(start, HOUR, 25, true).describe(List.of(new Span(2, 3), new Span(3, 4))))
        .containsExactly("02:00 CEST-02:00 CET", "02:00 CET-03:00");
  }
}
