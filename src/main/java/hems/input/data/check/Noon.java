package hems.input.data.check;

import hems.input.data.cell.Moment;
import hems.input.data.query.Coordinates;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.Optional;

/**
 * When a file's days are at their middle, given as the meridian over which the sun then stands.
 *
 * @param longitude in degrees east
 * @param mostMinutes by which it may be off a site's solar noon without a doubt
 */
public record Noon(double longitude, int mostMinutes) {
  private static final int SECONDS_A_DEGREE = 240;
  private static final int MANY_DAYS = 5;

  /** Zones are wide: in the west of China the sun is three hours behind the clock. */
  private static final int MINUTES_FROM_ZONE = 200;

  /**
   * From the middays around a moment.
   *
   * @param later the seconds by which each is later in its day than that moment, in order
   * @param ofPanels the light is told by the power of panels, which need not face the equator
   */
  public static Optional<Noon> of(ZonedDateTime moment, long[] later, boolean ofPanels) {
    if (later.length == 0 || later[later.length * 3 / 4] - later[later.length / 4] > 2 * 3600) {
      return Optional.empty();
    }
    double midday =
        moment.toEpochSecond() % Moment.DAY
            + Arrays.stream(later, later.length / 4, later.length - later.length / 4)
                .average()
                .orElse(0);
    // Hourly rows place one day's middle only to within half an hour.
    int mostMinutes = ofPanels ? 55 : later.length < MANY_DAYS ? 45 : 40;
    return Optional.of(
        new Noon(
            (Moment.DAY / 2.0 - midday - sundialAhead(moment)) / SECONDS_A_DEGREE, mostMinutes));
  }

  /** The equation of time in seconds, to within a minute. */
  private static double sundialAhead(ZonedDateTime moment) {
    double b = 2 * Math.PI * (moment.getDayOfYear() - 81) / 365;
    return 60 * (9.87 * Math.sin(2 * b) - 7.53 * Math.cos(b) - 1.5 * Math.sin(b));
  }

  public Optional<String> doubtAt(Coordinates site) {
    return doubt(site.longitude(), mostMinutes, "solar noon at the site");
  }

  /** Where only the plan's zone is known. */
  public Optional<String> doubtIn(ZoneOffset standard) {
    return doubt((double) standard.getTotalSeconds() / SECONDS_A_DEGREE, MINUTES_FROM_ZONE, "noon");
  }

  private Optional<String> doubt(double east, int allowed, String noon) {
    long late = Math.round(Math.IEEEremainder(east - longitude, 360) * SECONDS_A_DEGREE / 60);
    return Math.abs(late) <= allowed
        ? Optional.empty()
        : Optional.of(
            "the daylight is centred %s min %s %s; check the file's `timezone` and `stamp`"
                .formatted(Math.abs(late), late > 0 ? "after" : "before", noon));
  }
}
