package hems.input.data;

import hems.input.data.cell.Moment;
import hems.input.data.check.Noon;
import hems.input.data.query.Coordinates;
import hems.input.data.query.FileQuery;
import hems.input.data.query.Zones;
import hems.input.data.time.Timeline;
import hems.input.data.time.Track;
import hems.input.unit.Dimension;
import hems.scenario.time.TimeGrid;
import hems.text.Decimals;
import hems.text.Durations;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Compares a column of sunlight or solar power with the sun, at the start of a plan and once a
 * month.
 */
record Daylight(List<Noon> noons, Optional<String> doubt) {
  static final Daylight UNCHECKED = new Daylight(List.of(), Optional.empty());

  private static final int DAYS_BETWEEN_CHECKS = 30;
  private static final double BRIGHTEST_NIGHT = 50;

  /** Nearer to the poles, summer nights are light. */
  private static final double LATITUDE_WITH_NIGHTS = 63;

  static Daylight of(Track track, FileQuery query, TimeGrid grid) {
    // Its own placement, so that these moments do not count among the days that the plan uses.
    Placement placement = new Placement(track, query, grid);
    ZoneOffset standard = Zones.standard(grid.start().getZone(), grid.start().toInstant());
    Optional<Coordinates> site = track.site();
    List<Noon> noons = new ArrayList<>();
    Optional<String> doubt = Optional.empty();
    for (int day = 0; day * 24 < grid.hours(); day += DAYS_BETWEEN_CHECKS) {
      ZonedDateTime noon =
          grid.start().toLocalDate().plusDays(day).atTime(LocalTime.NOON).atZone(standard);
      Noon.of(
              noon,
              track.middays().after(placement.inFile(noon.toEpochSecond())),
              query.dimension() == Dimension.POWER)
          .ifPresent(noons::add);
      if (doubt.isEmpty() && query.dimension() == Dimension.IRRADIANCE) {
        double east = site.map(Coordinates::longitude).orElse(standard.getTotalSeconds() / 240.0);
        long midnight =
            noon.plusHours(12).toEpochSecond()
                - Math.round(
                    Math.IEEEremainder(east * 240 - standard.getTotalSeconds(), Moment.DAY));
        doubt =
            atNight(track, placement.inFile(midnight))
                .or(() -> atNight(track, placement.inFile(midnight - Moment.DAY)));
      }
    }
    Optional<String> offNoon =
        noons.stream()
            .flatMap(
                noon ->
                    (site.isPresent() ? noon.doubtAt(site.get()) : noon.doubtIn(standard)).stream())
            .findFirst();
    return new Daylight(
        offNoon.isPresent() ? List.of() : noons,
        doubt.isPresent() && offNoon.isEmpty() ? doubt : offNoon);
  }

  private static Optional<String> atNight(Track track, long midnight) {
    Timeline rows = track.timeline();
    boolean hasNights =
        track.site().map(site -> Math.abs(site.latitude()) < LATITUDE_WITH_NIGHTS).orElse(true);
    if (!hasNights
        || !rows.hasValueAt(midnight)
        || rows.value(rows.indexAt(midnight)) <= BRIGHTEST_NIGHT) {
      return Optional.empty();
    }
    int index = rows.indexAt(midnight);
    return Optional.of(
        "the sun shines with %s W/m² in the middle of the night; "
                .formatted(Decimals.fixed(rows.value(index), 0))
            + (rows.length(index) > 6 * 3600
                ? "each row is the mean of "
                    + Durations.rounded(rows.length(index))
                    + ", so download hourly values"
                : "check the file's `timezone` and `column`"));
  }
}
