package hems.input.data;

import hems.input.data.cell.Moment;
import hems.input.data.query.FileOptions.StandInYear;
import hems.input.data.query.FileQuery;
import hems.input.data.query.Role;
import hems.input.data.query.Zones;
import hems.input.data.time.TimeAxis;
import hems.input.data.time.Timeline;
import hems.input.data.time.Track;
import hems.input.unit.Dimension;
import hems.scenario.time.TimeGrid;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;

/** Finds the part of a file that stands for a moment of the plan. */
final class Placement {
  private final Track track;
  private final TimeGrid grid;
  private final Optional<StandInYear> standIn;
  private final ZoneId zone;
  private final Map<LocalDate, LocalDate> days = new HashMap<>();

  Placement(Track track, FileQuery query, TimeGrid grid) {
    this.track = track;
    this.grid = grid;
    standIn = query.options().year();
    ZoneId home = grid.start().getZone();
    Instant start = grid.start().toInstant();
    if (track.kind() != TimeAxis.Kind.DATED) {
      zone = grid.dated() ? track.clock().in(home, start) : home;
    } else {
      // In another year the clocks change on other days. People follow them; the sun does not.
      zone = followsTheSun(query) ? Zones.standard(track.clock().in(home, start), start) : home;
    }
  }

  /** The second of the file's timeline for a second since 1970. */
  long inFile(long second) {
    if (track.kind() == TimeAxis.Kind.ELAPSED) {
      return second - grid.start().toEpochSecond();
    }
    if (isDirect()) {
      return second;
    }
    LocalDateTime shown = shown(second);
    if (track.kind() == TimeAxis.Kind.DAILY) {
      return shown.toLocalTime().toSecondOfDay();
    }
    LocalDateTime there =
        days.computeIfAbsent(shown.toLocalDate(), this::standInDay).atTime(shown.toLocalTime());
    return track.kind() == TimeAxis.Kind.YEARLY
        ? there.toEpochSecond(ZoneOffset.UTC)
        : ZonedDateTime.ofLocal(
                there, zone, zone.getRules().getOffset(Instant.ofEpochSecond(second)))
            .toEpochSecond();
  }

  /** For how many seconds from this one the file runs on without a jump. */
  long unbroken(long second) {
    return isDirect() || track.kind() == TimeAxis.Kind.ELAPSED
        ? Long.MAX_VALUE
        : Moment.DAY - shown(second).toLocalTime().toSecondOfDay();
  }

  /** The years that stood in for the plan's, once it has been placed. */
  List<Integer> yearsUsed() {
    return track.kind() == TimeAxis.Kind.DATED
        ? days.values().stream().map(LocalDate::getYear).distinct().sorted().toList()
        : List.of();
  }

  private boolean isDirect() {
    return track.kind() == TimeAxis.Kind.DATED && standIn.isEmpty();
  }

  /** In a year without one, 28 February stands for the leap day. */
  private LocalDate standInDay(LocalDate day) {
    Timeline timeline = track.timeline();
    if (track.kind() == TimeAxis.Kind.YEARLY) {
      long middle = timeline.start(timeline.size() / 2);
      return day.withYear(LocalDate.ofEpochDay(Math.floorDiv(middle, Moment.DAY)).getYear());
    }
    OptionalInt named = standIn.orElseThrow().year();
    if (named.isPresent()) {
      return day.withYear(named.getAsInt());
    }
    LocalDate best = day;
    for (int year = shown(timeline.last()).getYear();
        year >= shown(timeline.first()).getYear();
        year--) {
      best = hoursCovered(day.withYear(year)) > hoursCovered(best) ? day.withYear(year) : best;
    }
    return best;
  }

  private long hoursCovered(LocalDate day) {
    return IntStream.range(0, 24)
        .filter(
            hour -> track.timeline().hasValueAt(day.atTime(hour, 30).atZone(zone).toEpochSecond()))
        .count();
  }

  private LocalDateTime shown(long second) {
    return LocalDateTime.ofInstant(Instant.ofEpochSecond(second), zone);
  }

  private static boolean followsTheSun(FileQuery query) {
    return query.role() == Role.GENERATION
        || Set.of(Dimension.IRRADIANCE, Dimension.TEMPERATURE, Dimension.SPEED)
            .contains(query.dimension());
  }
}
