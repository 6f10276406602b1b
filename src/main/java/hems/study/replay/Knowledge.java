package hems.study.replay;

import hems.scenario.time.Series;
import hems.scenario.time.SeriesMap;
import hems.scenario.time.Span;
import hems.scenario.time.TimeGrid;
import java.time.Duration;
import java.time.ZonedDateTime;
import java.util.Optional;
import java.util.stream.IntStream;

/** Cuts each series to a plan's slots, and puts a forecast wherever it is not yet known. */
record Knowledge(TimeGrid time, ReplayOptions options, Span ahead) implements SeriesMap {
  @Override
  public Series apply(String path, Nature nature, Series actual) {
    return switch (nature) {
      case SETTING -> actual.during(ahead);
      case MEASURED ->
          expected(actual, ahead.from() + 1, options.forecast().given().apply(path, actual));
      case PRICE -> expected(actual, publishedUntil(), priceForecast(path, actual));
    };
  }

  /** Even a perfect forecast does not know a price before it is published. */
  private Optional<Series> priceForecast(String path, Series actual) {
    return options.forecast().given().apply(path, actual).filter(values -> !values.equals(actual));
  }

  private Series expected(Series actual, int knownUntil, Optional<Series> forecast) {
    return Series.of(
        ahead.length(),
        offset -> {
          int slot = ahead.from() + offset;
          if (slot < knownUntil) {
            return actual.at(slot);
          }
          return forecast.isPresent() ? forecast.get().at(slot) : seen(actual, slot, knownUntil);
        });
  }

  /** The mean of the last known days at a slot's time; on the first day, the last known value. */
  private double seen(Series actual, int slot, int knownUntil) {
    int day = (int) (Duration.ofDays(1).toSeconds() / time.slotSeconds());
    int latest = slot - ((slot - knownUntil) / day + 1) * day;
    return IntStream.iterate(latest, earlier -> earlier >= 0, earlier -> earlier - day)
        .limit(options.forecast().days())
        .mapToDouble(actual::at)
        .average()
        .orElse(actual.at(knownUntil - 1));
  }

  private int publishedUntil() {
    if (options.pricesAt().isEmpty()) {
      return time.slots();
    }
    ZonedDateTime now = time.at(ahead.from());
    int days = now.toLocalTime().isBefore(options.pricesAt().get()) ? 1 : 2;
    return ReplayCalendar.slotAt(
        time, now.toLocalDate().plusDays(days).atStartOfDay(now.getZone()));
  }
}
