package hems.input.data;

import hems.input.data.cell.Moment;
import hems.input.data.query.FileOptions;
import hems.input.data.query.FileOptions.Fill;
import hems.input.data.query.FileQuery;
import hems.input.data.query.Notes;
import hems.input.data.time.TimeAxis;
import hems.input.data.time.Timeline;
import hems.input.data.time.Track;
import hems.input.fault.DataFault;
import hems.input.fault.Remark;
import hems.scenario.origin.Diagnostic;
import hems.text.Durations;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Takes time-weighted means of a track. It fills gaps if asked to, and else says what is missing.
 */
final class Averager {
  private static final int MOST_DAYS_BACK = 14;
  private static final int MOST_WARNINGS = 3;

  private final Track track;
  private final Timeline rows;
  private final Fill fill;
  private final ZoneId home;
  private long filled;
  private long earliest = Long.MAX_VALUE;
  private long latest = Long.MIN_VALUE;

  Averager(Track track, Fill fill, ZoneId home) {
    this.track = track;
    this.fill = fill;
    this.home = home;
    rows = track.timeline();
  }

  /**
   * Marks the seconds between two points as used, and gives what they add to a mean over {@code
   * whole} seconds. A span inside one row gets exactly that row's value, so that equal slots
   * compare equal.
   */
  double take(double from, double to, double whole) {
    earliest = Math.min(earliest, (long) from);
    latest = Math.max(latest, (long) Math.ceil(to));
    return share(from, to, whole, 0);
  }

  /** How the file was read, with the warnings about the part of it that has been used. */
  FileReading reading(FileQuery query, List<String> morePhrases, List<Remark> moreWarnings) {
    boolean untimed = track.kind() == TimeAxis.Kind.UNTIMED;
    List<String> phrases = new ArrayList<>(track.notes().account());
    phrases.addAll(morePhrases);
    if (filled > 0) {
      phrases.add(
          (untimed ? "blanks" : Durations.rounded(filled))
              + " filled by "
              + FileOptions.word(fill));
    }
    List<Diagnostic> warnings =
        Stream.concat(warnings().stream(), moreWarnings.stream())
            .map(remark -> remark.in(query.file(), query.origin().key()))
            .toList();
    return new FileReading(
        phrases, untimed, warnings, track.currency(), track.site(), track.plane());
  }

  private List<Remark> warnings() {
    List<Remark> warnings = new ArrayList<>(track.notes().warnings());
    Set<String> said = new HashSet<>();
    for (Notes.Local local : track.notes().local()) {
      boolean used = local.from() < latest && local.to() > earliest;
      if (used && said.size() < MOST_WARNINGS && said.add(local.remark().message())) {
        warnings.add(local.remark());
      }
    }
    return warnings;
  }

  /** Even with `fill`, the file must cover some of the time that was asked for. */
  void requireSomeData() {
    if (latest <= rows.first() - track.margins().before()
        || earliest >= rows.last() + track.margins().after()) {
      throw outside(earliest);
    }
  }

  private double share(double from, double to, double whole, int daysBack) {
    double sum = 0;
    double at = from;
    int index = rows.indexAt((long) Math.floor(from));
    while (at < to) {
      long next = index + 1 < rows.size() ? rows.start(index + 1) : Long.MAX_VALUE;
      boolean inRow = index >= 0 && at < (double) rows.end(index);
      double until = Math.min(to, (double) (inRow ? rows.end(index) : next));
      double value = inRow ? rows.value(index) : inMargin(at, until);
      sum +=
          Double.isNaN(value)
              ? gapShare(at, until, whole, index, daysBack)
              : value * ((until - at) / whole);
      at = until;
      index += at >= (double) next ? 1 : 0;
    }
    return sum;
  }

  private double inMargin(double from, double to) {
    Track.Margins margins = track.margins();
    if (to <= (double) rows.first() && from >= (double) (rows.first() - margins.before())) {
      return margins.zero() ? 0 : rows.value(0);
    }
    if (from >= (double) rows.last() && to <= (double) (rows.last() + margins.after())) {
      return margins.zero() ? 0 : rows.value(rows.size() - 1);
    }
    return Double.NaN;
  }

  private double gapShare(double from, double to, double whole, int index, int daysBack) {
    int before = withValue(index, -1);
    int after = withValue(index + 1, 1);
    boolean noEarlierDay = daysBack == MOST_DAYS_BACK || from - Moment.DAY < (double) rows.first();
    if (fill == Fill.NONE
        || (before < 0 && after < 0)
        || (fill == Fill.PREVIOUS_DAY && noEarlierDay)) {
      throw gap((long) from, index, before, after);
    }
    filled += daysBack == 0 ? Math.round(to - from) : 0;
    if (fill == Fill.PREVIOUS_DAY) {
      return share(from - Moment.DAY, to - Moment.DAY, whole, daysBack + 1);
    }
    double value = fill == Fill.ZERO ? 0 : rows.value(before < 0 ? after : before);
    if (fill == Fill.LINEAR && before >= 0 && after >= 0) {
      double along = ((from + to) / 2 - middle(before)) / (middle(after) - middle(before));
      value += along * (rows.value(after) - value);
    }
    return value * ((to - from) / whole);
  }

  private double middle(int index) {
    return (double) rows.start(index) + rows.length(index) / 2.0;
  }

  /** The nearest row with a value in one direction, or -1. */
  private int withValue(int from, int direction) {
    for (int i = from; i >= 0 && i < rows.size(); i += direction) {
      if (!Double.isNaN(rows.value(i))) {
        return i;
      }
    }
    return -1;
  }

  private DataFault gap(long at, int index, int before, int after) {
    if (at < rows.first() || at >= rows.last()) {
      return outside(at);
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
        "%s, so there is a gap from %s to %s; to fill it, give `fill`: hold, linear, zero or previous-day"
            .formatted(
                cause.message(),
                track.describe(before < 0 ? rows.first() : rows.end(before), home),
                track.describe(after < 0 ? rows.last() : rows.start(after), home)));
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

  private DataFault outside(long at) {
    boolean near = at >= rows.first() - Moment.DAY && at < rows.last() + Moment.DAY;
    String advice = "give `fill` (hold, zero or previous-day) to go beyond it";
    if (track.kind() == TimeAxis.Kind.DATED) {
      advice =
          near
              ? "check the scenario's `date` and the file's `timezone` and `stamp`, or " + advice
              : "change the scenario's `date`, or give the file `year: any` to use the same day of another year";
    }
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
