package hems.input.data;

import hems.input.data.cell.Moment;
import hems.input.data.query.FileOptions;
import hems.input.data.time.TimeAxis;
import hems.input.data.time.Timeline;
import hems.input.data.time.Track;
import hems.input.fault.DataFault;
import hems.input.fault.Remark;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.stream.IntStream;

/** Says what a track lacks, and advises only the keys that would mend it. */
record GapFaults(Track track, FileOptions.Fill fill, ZoneId home) {
  /**
   * @param before the nearest earlier row with a value, or -1; likewise {@code after}
   */
  DataFault gap(long at, int index, int before, int after) {
    Timeline rows = track.timeline();
    if (at < rows.first() || at >= rows.last()) {
      String check =
          track.kind() == TimeAxis.Kind.DATED
              ? "check the scenario's `date` and the file's `timezone` and `stamp`, or "
              : "";
      return outside(
          at,
          check
              + "give `fill` ("
              + fills(at, before, after).replace(", linear", "")
              + ") to go beyond it");
    }
    Remark cause =
        at < rows.end(index)
            ? new Remark(track.line(index), track.flaws().reason(rows.row(index)))
            : missingRows(at, track.line(index), track.line(index + 1));
    if (track.kind() == TimeAxis.Kind.UNTIMED) {
      return new DataFault(cause.line(), cause.message());
    }
    return new DataFault(
        cause.line(),
        "%s, so there is a gap from %s to %s; %sto fill it, give `fill`: %s"
            .formatted(
                cause.message(),
                track.describe(before < 0 ? rows.first() : rows.end(before), home),
                track.describe(after < 0 ? rows.last() : rows.start(after), home),
                fill == FileOptions.Fill.PREVIOUS_DAY ? "no earlier day has that time, so " : "",
                fills(at, before, after)));
  }

  /** The fault of a plan that the file does not touch at all. */
  DataFault whollyOutside(long at, FileOptions options) {
    if (track.kind() != TimeAxis.Kind.DATED) {
      return outside(at, "change the scenario's `date` or `start`, or use a file that covers it");
    }
    boolean anyYear = options.year().filter(year -> year.year().isEmpty()).isPresent();
    return outside(
        at,
        "change the scenario's `date`, or "
            + (!anyYear && isInAnotherYear(at)
                ? "give the file `year: any` to use the same day of another year"
                : "use a file that covers it"));
  }

  private boolean isInAnotherYear(long at) {
    Timeline rows = track.timeline();
    ZonedDateTime moment = Instant.ofEpochSecond(at).atZone(home);
    return IntStream.rangeClosed(year(rows.first()), year(rows.last()))
        .mapToLong(year -> moment.withYear(year).toEpochSecond())
        .anyMatch(second -> second + Moment.DAY > rows.first() && second < rows.last());
  }

  private int year(long second) {
    return Instant.ofEpochSecond(second).atZone(home).getYear();
  }

  private String fills(long at, int before, int after) {
    if (before < 0 && after < 0) {
      return "zero";
    }
    Timeline rows = track.timeline();
    boolean hasEarlierDay =
        fill != FileOptions.Fill.PREVIOUS_DAY
            && before >= 0
            && Math.min(at, rows.end(before)) - Moment.DAY >= rows.first();
    return hasEarlierDay ? "hold, linear, zero or previous-day" : "hold, linear or zero";
  }

  private Remark missingRows(long at, int line, int nextLine) {
    ZoneId zone = track.clock().zone().orElse(home);
    boolean repeated =
        track.kind() == TimeAxis.Kind.DATED
            && zone.getRules()
                    .getTransition(LocalDateTime.ofInstant(Instant.ofEpochSecond(at), zone))
                != null;
    String cause =
        repeated
            ? "the file lacks the hour that the clocks repeat (if it ignores summer time, give its `timezone` as an offset)"
            : "rows are missing next to this one";
    return track.table().strays().stream()
        .filter(
            stray ->
                stray.line() > Math.min(line, nextLine) && stray.line() < Math.max(line, nextLine))
        .findFirst()
        .orElse(new Remark(line, cause));
  }

  private DataFault outside(long at, String advice) {
    Timeline rows = track.timeline();
    return new DataFault(
        track.line(at < rows.first() ? 0 : rows.size() - 1),
        "the file has no value for %s: it covers %s to %s; %s"
            .formatted(
                track.describe(at, home),
                track.describe(rows.first(), home),
                track.describe(rows.last(), home),
                advice));
  }
}
