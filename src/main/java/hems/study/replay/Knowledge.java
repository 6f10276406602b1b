package hems.study.replay;

import hems.scenario.Device;
import hems.scenario.Outlook;
import hems.scenario.Scenario;
import hems.scenario.random.Deviations;
import hems.scenario.random.RecentDays;
import hems.scenario.time.Series;
import hems.scenario.time.SeriesMap;
import hems.scenario.time.Span;
import hems.scenario.time.TimeGrid;
import java.time.ZonedDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What is known at the start of some slots of a replay. It cuts each series to those slots, with a
 * forecast wherever the series is not yet known, and keeps what it expects of the day after them.
 */
final class Knowledge implements SeriesMap, Outlook {
  private final Scenario whole;
  private final TimeGrid time;
  private final ReplayOptions options;
  private final Span ahead;
  private final int reach;
  private final Map<String, Series> later = new HashMap<>();
  private final Map<String, Supplier<List<Series>>> spreads = new HashMap<>();
  private @Nullable Map<String, List<Series>> deviations;

  Knowledge(Scenario whole, ReplayOptions options, Span ahead) {
    this.whole = whole;
    this.options = options;
    this.ahead = ahead;
    time = whole.time();
    reach = ahead.length() + time.slotsADay();
  }

  @Override
  public Series apply(String path, Nature nature, Series actual) {
    Series expected =
        switch (nature) {
          case SETTING ->
              actual.during(new Span(ahead.from(), ahead.from() + reach).intersect(time.all()));
          case MEASURED -> measured(path, actual);
          case PRICE ->
              expected(
                  actual,
                  publishedUntil(),
                  priceForecast(path, actual),
                  isHistory() ? 1 : options.forecast().days());
        };
    later.put(path, expected.during(new Span(ahead.length(), expected.size())));
    return expected.during(new Span(0, ahead.length()));
  }

  @Override
  public Map<String, Series> later() {
    return later;
  }

  @Override
  public Map<String, List<Series>> deviations() {
    if (deviations == null) {
      Map<String, List<Series>> found = new HashMap<>();
      whole.devices().stream()
          .filter(device -> device.has(Device.Trait.FOLLOWS_THE_DAY))
          .map(Deviations::pathOf)
          .forEach(path -> found.put(path, spreads.getOrDefault(path, List::of).get()));
      found.values().removeIf(List::isEmpty);
      deviations = found;
    }
    return deviations;
  }

  private boolean isHistory() {
    return options.forecast().equals(Forecast.HISTORY);
  }

  private Series measured(String path, Series actual) {
    Optional<Series> given = options.forecast().given().apply(path, actual);
    List<Series> days =
        isHistory()
            ? new Analogues(past(path, actual), actual.at(ahead.from())).ahead(reach)
            : List.of();
    Series expected =
        days.isEmpty()
            ? expected(actual, ahead.from() + 1, given, options.forecast().days())
            : Series.sum(reach, days).map(sum -> sum / days.size());
    spreads.put(
        path,
        () ->
            Deviations.around(
                expected, isHistory() ? days : errors(path, actual, given, expected)));
    return expected;
  }

  /** What a forecast declares of its errors, or else those that it made on the past days. */
  private List<Series> errors(String path, Series actual, Optional<Series> given, Series expected) {
    List<Series> days;
    if (given.isEmpty()) {
      days = past(path, actual).ahead(reach);
    } else if (options.forecast().spread().containsKey(path)) {
      days =
          options.forecast().spread().get(path).stream()
              .map(
                  all ->
                      Series.of(
                          reach, slot -> all.at(Math.min(all.size() - 1, ahead.from() + slot))))
              .toList();
    } else {
      days =
          new RecentDays(
                  slot -> actual.at(slot) - given.get().at(slot), ahead.from(), time.slotsADay())
              .ahead(reach);
    }
    // The present slot has been measured.
    return days.stream()
        .map(
            day ->
                Series.of(
                    reach,
                    slot ->
                        slot == 0
                            ? 0
                            : given.isEmpty()
                                ? day.at(slot)
                                : Math.max(
                                    Math.min(0, expected.at(slot)),
                                    expected.at(slot) + day.at(slot))))
        .toList();
  }

  /** The days before the present slot, with those that the files have before the replay. */
  private RecentDays past(String path, Series actual) {
    Series earlier = whole.outlook().earlier().getOrDefault(path, Series.of());
    int first = earlier.size();
    return new RecentDays(
        slot -> slot < first ? earlier.at(slot) : actual.at(slot - first),
        first + ahead.from(),
        time.slotsADay());
  }

  /** Even a perfect forecast does not know a price before it is published. */
  private Optional<Series> priceForecast(String path, Series actual) {
    return options.forecast().given().apply(path, actual).filter(values -> !values.equals(actual));
  }

  private Series expected(Series actual, int knownUntil, Optional<Series> forecast, int days) {
    return Series.of(
        reach,
        offset -> {
          int slot = ahead.from() + offset;
          if (slot < knownUntil) {
            return actual.at(slot);
          }
          return forecast.isPresent() && slot < time.slots()
              ? forecast.get().at(slot)
              : seen(actual, slot, knownUntil, days);
        });
  }

  /** The mean of the last known days at a slot's time; on the first day, the last known value. */
  private double seen(Series actual, int slot, int knownUntil, int days) {
    int day = time.slotsADay();
    int latest = slot - ((slot - knownUntil) / day + 1) * day;
    int count = Math.min(days, Math.floorDiv(latest, day) + 1);
    double sum = 0;
    for (int back = 0; back < count; back++) {
      sum += actual.at(latest - back * day);
    }
    return count > 0 ? sum / count : actual.at(knownUntil - 1);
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
