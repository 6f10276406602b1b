package hems.input.data.time;

import hems.input.data.cell.Moment;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Turns what a zone's clock showed into moments, for rows that come oldest first. Both are counted
 * in seconds since 1970.
 */
final class WallClock {
  /** Stands for a time that the clock skipped. */
  static final long SKIPPED = Long.MIN_VALUE;

  private final ZoneRules rules;
  private final boolean stampsAreEnds;
  private final Set<Long> seenInRepeatedHour = new HashSet<>();
  private long latestInRepeatedHour = Long.MIN_VALUE;
  private boolean wentBack;
  private boolean repeatedItsStart;
  private long plainFrom;
  private long plainUntil;
  private int plainOffset;

  WallClock(ZoneId zone, boolean stampsAreEnds) {
    rules = zone.getRules();
    this.stampsAreEnds = stampsAreEnds;
  }

  /** The moment of the next row, which may depend on the rows before it. */
  long advanceTo(long shown) {
    if (shown >= plainFrom && shown < plainUntil) {
      return shown - plainOffset;
    }
    LocalDateTime local = local(shown);
    ZoneOffsetTransition change = rules.getTransition(local);
    if (change == null && stampsAreEnds && closesFirstPass(shown)) {
      wentBack = true;
      return shown - rules.getOffset(local(latestInRepeatedHour)).getTotalSeconds();
    }
    if (change == null) {
      rememberPlainStretch(shown, rules.getOffset(local));
      return shown - plainOffset;
    }
    if (change.isGap()) {
      return stampsAreEnds && local.equals(change.getDateTimeBefore())
          ? change.toEpochSecond()
          : SKIPPED;
    }
    return shown - passThroughRepeatedHour(shown, change).getTotalSeconds();
  }

  /** The moment so many real seconds into a day. */
  long afterMidnight(long shownMidnight, int seconds) {
    return shownMidnight - rules.getOffset(local(shownMidnight)).getTotalSeconds() + seconds;
  }

  /**
   * The earliest moment after a row's start at which the clock could show its end, or {@link
   * #SKIPPED}. Some files keep the start's offset for the end of a row across a change.
   */
  long end(long start, long shownStart, long shownEnd) {
    long asShown = shownEnd - shownStart;
    if (asShown > 0 && shownStart >= plainFrom && shownEnd < plainUntil) {
      return start + asShown;
    }
    List<ZoneOffset> offsets = rules.getValidOffsets(local(shownEnd));
    long earliest =
        asShown > 0 && (asShown <= 3600 || offsets.isEmpty()) ? start + asShown : Long.MAX_VALUE;
    for (ZoneOffset offset : offsets) {
      long end = shownEnd - offset.getTotalSeconds();
      earliest = end > start ? Math.min(earliest, end) : earliest;
    }
    return earliest == Long.MAX_VALUE ? SKIPPED : earliest;
  }

  /** Some files end the first 02:00-03:00 at 03:00, where others end it at the second 02:00. */
  private boolean closesFirstPass(long shown) {
    if (wentBack || Math.abs((double) shown - latestInRepeatedHour) > Moment.DAY) {
      return false;
    }
    ZoneOffsetTransition change = rules.getTransition(local(latestInRepeatedHour));
    return !repeatedItsStart && change != null && change.getDateTimeBefore().equals(local(shown));
  }

  /**
   * Records a time in the hour that the clock repeats, and gives the offset of its first or second
   * pass. The hour may be listed twice in a row, or sorted so that equal times stand together.
   */
  private ZoneOffset passThroughRepeatedHour(long shown, ZoneOffsetTransition change) {
    if (Math.abs((double) shown - latestInRepeatedHour) > Moment.DAY) {
      seenInRepeatedHour.clear();
      latestInRepeatedHour = shown;
      wentBack = false;
      repeatedItsStart = false;
    }
    wentBack |= shown < latestInRepeatedHour;
    latestInRepeatedHour = Math.max(latestInRepeatedHour, shown);
    boolean seen = !seenInRepeatedHour.add(shown);
    repeatedItsStart |= seen && rules.getTransition(local(shown - 1)) == null;
    return seen || wentBack ? change.getOffsetAfter() : change.getOffsetBefore();
  }

  private void rememberPlainStretch(long shown, ZoneOffset offset) {
    plainOffset = offset.getTotalSeconds();
    plainFrom = shown;
    ZoneOffsetTransition next = rules.nextTransition(Instant.ofEpochSecond(shown - plainOffset));
    plainUntil =
        next == null
            ? Long.MAX_VALUE
            : next.toEpochSecond() + Math.min(plainOffset, next.getOffsetAfter().getTotalSeconds());
  }

  private static LocalDateTime local(long shown) {
    return LocalDateTime.ofEpochSecond(shown, 0, ZoneOffset.UTC);
  }
}
