package hems.input.data;

import hems.input.data.cell.Moment;
import hems.input.data.check.Noon;
import hems.input.data.query.FileOptions;
import hems.input.data.query.FileOptions.Fill;
import hems.input.data.query.FileQuery;
import hems.input.data.query.Notes;
import hems.input.data.time.TimeAxis;
import hems.input.data.time.Timeline;
import hems.input.data.time.Track;
import hems.input.fault.Remark;
import hems.scenario.origin.Diagnostic;
import hems.text.Durations;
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
  private static final int DAYS_BACK_UNREMARKED = 14;

  /** A bound on the depth of the calls, for a time of day that is missing year after year. */
  private static final int MOST_GAPS_CROSSED = 1_000;

  private static final int MOST_WARNINGS = 3;

  private final Track track;
  private final Timeline rows;
  private final Fill fill;
  private final GapFaults faults;
  private long mostDaysBack;
  private long filled;

  /** The start of the span that is being taken. */
  private double asked;

  /** The rows with a value on either side of the gap that was met last, or -1. */
  private int before = -1;

  private int after = -1;
  private boolean hasMetGap;
  private long earliest = Long.MAX_VALUE;
  private long latest = Long.MIN_VALUE;

  Averager(Track track, Fill fill, ZoneId home) {
    this.track = track;
    this.fill = fill;
    faults = new GapFaults(track, fill, home);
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
    asked = from;
    return share(from, to, whole, 0);
  }

  /** How the file was read, with the warnings about the part of it that has been used. */
  FileReading reading(
      FileQuery query, List<String> morePhrases, List<Remark> moreWarnings, List<Noon> noons) {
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
        phrases, untimed, warnings, track.currency(), track.site(), track.plane(), noons);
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
    if (mostDaysBack > DAYS_BACK_UNREMARKED) {
      warnings.add(
          new Remark(
              0,
              "`fill: previous-day` repeats values that are up to " + mostDaysBack + " days old"));
    }
    return warnings;
  }

  /** Even with `fill`, the file must cover some of the time that was asked for. */
  void requireSomeData(FileQuery query) {
    if (latest <= rows.first() - track.margins().before()
        || earliest >= rows.last() + track.margins().after()) {
      throw faults.whollyOutside(earliest, query.options());
    }
  }

  private double share(double from, double to, double whole, int gapsCrossed) {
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
              ? gapShare(at, until, whole, index, gapsCrossed)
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

  private double gapShare(double from, double to, double whole, int index, int gapsCrossed) {
    if (index < before || (index >= after && after >= 0) || !hasMetGap) {
      hasMetGap = true;
      before = withValue(index, -1);
      after = withValue(index + 1, 1);
    }
    boolean noEarlierDay =
        before < 0 || gapsCrossed == MOST_GAPS_CROSSED || from - Moment.DAY < (double) rows.first();
    if (fill == Fill.NONE
        || (fill == Fill.PREVIOUS_DAY && noEarlierDay)
        || (fill != Fill.ZERO && before < 0 && after < 0)) {
      throw faults.gap((long) from, index, before, after);
    }
    filled += gapsCrossed == 0 ? Math.round(to - from) : 0;
    if (fill == Fill.PREVIOUS_DAY) {
      // The days that lie wholly in this gap are passed at once.
      double back =
          Moment.DAY * Math.max(1, Math.floor((from - (double) rows.end(before)) / Moment.DAY));
      mostDaysBack = Math.max(mostDaysBack, (long) Math.ceil((asked - (to - back)) / Moment.DAY));
      return share(from - back, to - back, whole, gapsCrossed + 1);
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
}
