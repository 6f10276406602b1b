package hems.input.data.time;

import hems.input.data.cell.CellType;
import hems.input.data.cell.Moment;
import hems.input.data.cell.Vocabulary;
import hems.input.data.column.Publisher;
import hems.input.data.column.Publisher.Habit;
import hems.input.data.query.Notes;
import hems.input.data.query.RowTiming;
import hems.input.data.table.DataColumn;
import hems.input.data.table.DataTable;
import hems.input.data.time.TimeAxis.Kind;
import hems.input.fault.DataFault;
import hems.input.unit.Dimension;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.Optional;
import java.util.stream.IntStream;

/** Turns rows that have a time into stretches that have a length and a rate. */
public final class Stretches {
  /** What a column is read for. */
  public enum Purpose {
    /** To be laid on a plan's slots. */
    SERIES,
    /** As a record of something that happened once, whose date does not matter. */
    LOG
  }

  private static final int HOUR = 3600;
  private static final Vocabulary INSTANT_OFFSET = Vocabulary.of("irradiancetimeoffset*");

  private static final Vocabulary VALID_UNTIL =
      Vocabulary.of("validto validuntil validtill effectiveto effectiveuntil gultigbis");

  private final DataTable table;
  private final Kind kind;
  private final Publisher publisher;
  private final Flaws flaws;
  private final Notes notes;
  private long slack;

  public Stretches(TimeAxis axis, Flaws flaws, Notes notes) {
    table = axis.table();
    kind = axis.kind();
    publisher = axis.publisher();
    this.flaws = flaws;
    this.notes = notes;
  }

  /**
   * The rows oldest first, one for each time. An hourly instant stands for the clock hour in which
   * it lies. Irradiance is centred on its instant instead, to match the sun's position then.
   */
  public Timeline ordered(Timeline rows, Purpose purpose, Dimension dimension) {
    boolean centred = publisher.has(Habit.HOURLY_INSTANTS) && dimension == Dimension.IRRADIANCE;
    long instantOffset = Math.round(table.facts().number(INSTANT_OFFSET).orElse(0) * HOUR);
    if (centred) {
      slack = HOUR / 2;
      notes.say("instants moved to the middle of their hour");
    }
    for (int i = 0; i < rows.size(); i++) {
      long start = kind == Kind.UNTIMED ? i : rows.start(i);
      if (publisher.has(Habit.HOURLY_INSTANTS)) {
        start += centred ? instantOffset - HOUR / 2 : -Math.floorMod(start, HOUR);
      }
      if (kind == Kind.DAILY && purpose == Purpose.LOG && i > 0) {
        start = rows.start(i - 1) + Math.floorMod(start - rows.start(i - 1), Moment.DAY);
      }
      rows.place(i, start, rows.length(i));
    }
    Timeline sorted = rows.sorted();
    flaws.mergeRepeats(sorted, publisher.has(Habit.STATE_CHANGES) || isFastLog(sorted));
    return sorted;
  }

  /** A logger that writes every few seconds may well write twice in one. */
  private boolean isFastLog(Timeline rows) {
    int quickSteps = 0;
    for (int i = 1; i < rows.size(); i++) {
      long step = rows.start(i) - rows.start(i - 1);
      quickSteps += step > 0 && step < 60 ? 1 : 0;
    }
    return quickSteps * 2 > rows.size() && table.columns(CellType.TEXT).isEmpty();
  }

  public Timeline measured(Timeline ordered, RowTiming sampling, boolean amounts, Purpose purpose) {
    boolean repeats = kind == Kind.DAILY && purpose == Purpose.SERIES;
    Steps steps = steps(ordered, repeats);
    say(ordered, steps, sampling, purpose);
    Timeline rows = ordered;
    if (sampling == RowTiming.COUNTER) {
      for (int i = 0; i < rows.size(); i++) {
        rows.place(i, rows.end(i), 0);
      }
      Counters.difference(
          rows, table, steps.regular() ? 4 * steps.usual() : steps.longestHold(), notes);
      slack = steps.regular() ? steps.usual() / 10 : Math.min(steps.usual(), HOUR / 10);
    } else {
      if (repeats && rows.start(rows.size() - 1) - rows.start(0) == Moment.DAY) {
        rows.dropLast(); // A pattern from 00:00 to 24:00 names midnight twice.
      }
      rows = repeats ? rows.withNeighbouringDays() : rows;
      steps.measure(rows, sampling == RowTiming.END);
      extendOpenRates(rows);
      flaws.cutOverlaps(rows);
      slack = kind == Kind.DATED && !steps.regular() ? longest(rows) : slack;
    }
    if (sampling == RowTiming.MIDDLE) {
      slack = steps.usual() / 2;
      for (int i = 0; i < rows.size(); i++) {
        rows.place(i, rows.start(i) - slack, rows.length(i));
      }
    }
    if (sampling == RowTiming.INSTANT) {
      averageNeighbours(rows);
    }
    for (int i = 0; amounts && kind != Kind.UNTIMED && i < rows.size(); i++) {
      rows.setValue(i, rows.value(i) * ((double) HOUR / rows.length(i)));
    }
    return rows;
  }

  /** A log with uneven steps need not begin and end on the very second at which a plan does. */
  public Track.Margins margins(Timeline rows, ZoneId zone) {
    if (!publisher.has(Habit.DAYLIGHT_ONLY) || kind != Kind.DATED) {
      return new Track.Margins(slack, slack, false);
    }
    LocalTime first = LocalTime.ofInstant(Instant.ofEpochSecond(rows.first()), zone);
    LocalTime last = LocalTime.ofInstant(Instant.ofEpochSecond(rows.last()), zone);
    // The extra hour covers a clock change in the night.
    return new Track.Margins(
        (long) first.toSecondOfDay() + HOUR, (long) Moment.DAY - last.toSecondOfDay() + HOUR, true);
  }

  /** A rate that is valid until no date lasts until the next one, or for good. */
  private void extendOpenRates(Timeline rows) {
    Optional<DataColumn> ends = table.column(VALID_UNTIL);
    for (int i = 0; ends.isPresent() && i < rows.size(); i++) {
      if (isOpen(ends.get(), rows.row(i))) {
        rows.place(
            i,
            rows.start(i),
            i + 1 < rows.size() ? rows.start(i + 1) - rows.start(i) : Integer.MAX_VALUE);
      }
    }
  }

  private boolean isOpen(DataColumn ends, int row) {
    return kind == Kind.DATED && ends.moment(row) == null && CellType.isMissing(ends.text(row));
  }

  private Steps steps(Timeline rows, boolean repeats) {
    if (kind == Kind.UNTIMED) {
      return new Steps(1, true, 1);
    }
    if (rows.size() > 1) {
      Steps steps = Steps.of(rows, kind == Kind.DAILY || kind == Kind.ELAPSED);
      boolean sparse = publisher.has(Habit.STATE_CHANGES) || publisher.has(Habit.DAYLIGHT_ONLY);
      return sparse ? steps.neverMissing() : steps;
    }
    extendOpenRates(rows);
    if (rows.length(0) == 0 && !repeats) {
      throw new DataFault(
          table.line(rows.row(0)), "there is only one row, and no telling how long it lasts");
    }
    return new Steps(repeats ? Moment.DAY : rows.length(0), true, 0);
  }

  private void say(Timeline rows, Steps steps, RowTiming sampling, Purpose purpose) {
    if (kind == Kind.UNTIMED) {
      notes.say(rows.size() + " values without times, spread evenly over the horizon");
      warnOfBlankLine(rows);
      return;
    }
    if (purpose == Purpose.SERIES && kind != Kind.DATED) {
      notes.say(
          kind == Kind.DAILY
              ? "a daily pattern"
              : kind == Kind.YEARLY ? "a typical year" : "times from the plan's start");
    }
    notes.say(
        steps.usual() == Integer.MAX_VALUE
            ? "one row without an end"
            : rows.size() + " rows " + steps.describe());
    notes.say(
        rows.length(0) > 0 && sampling == RowTiming.START
            ? "each with its own end"
            : sampling.meaning());
  }

  /** In a single column, an empty cell looks just like an empty line. */
  private void warnOfBlankLine(Timeline rows) {
    int previous = table.headerLine();
    for (int i = 0; i < rows.size() && table.columns().size() == 1; i++) {
      int line = table.line(rows.row(i));
      if (line > previous + 1) {
        notes.warn(
            line - 1,
            "this line has no value and is left out, so %s values are spread over the horizon"
                .formatted(rows.size()));
        return;
      }
      previous = line;
    }
  }

  private static long longest(Timeline rows) {
    int longest = IntStream.range(0, rows.size()).map(rows::length).max().orElse(0);
    return Math.min(longest, HOUR / 4);
  }

  private static void averageNeighbours(Timeline rows) {
    for (int i = 0; i + 1 < rows.size(); i++) {
      if (rows.end(i) == rows.start(i + 1) && !Double.isNaN(rows.value(i + 1))) {
        rows.setValue(i, (rows.value(i) + rows.value(i + 1)) / 2);
      }
    }
  }
}
