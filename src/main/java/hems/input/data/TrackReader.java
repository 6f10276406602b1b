package hems.input.data;

import hems.input.data.cell.CellType;
import hems.input.data.cell.DecimalMark;
import hems.input.data.cell.Names;
import hems.input.data.cell.Vocabulary;
import hems.input.data.check.ColumnDoubts;
import hems.input.data.check.Garbling;
import hems.input.data.check.IdleKeys;
import hems.input.data.column.ColumnChoice;
import hems.input.data.column.ColumnUnits;
import hems.input.data.column.DecimalMarks;
import hems.input.data.column.Meanings;
import hems.input.data.column.Publisher;
import hems.input.data.column.Publisher.Habit;
import hems.input.data.column.Publishers;
import hems.input.data.column.RowChoice;
import hems.input.data.column.TableChoice;
import hems.input.data.format.DataDocument;
import hems.input.data.query.FileOptions;
import hems.input.data.query.FileQuery;
import hems.input.data.query.Notes;
import hems.input.data.query.RowTiming;
import hems.input.data.table.DataColumn;
import hems.input.data.table.DataTable;
import hems.input.data.time.DateOrders;
import hems.input.data.time.FileClock;
import hems.input.data.time.Flaws;
import hems.input.data.time.HourlyStatistics;
import hems.input.data.time.Middays;
import hems.input.data.time.Repeats;
import hems.input.data.time.RowTimes;
import hems.input.data.time.Stretches;
import hems.input.data.time.TimeAxis;
import hems.input.data.time.TimeAxis.Kind;
import hems.input.data.time.Timeline;
import hems.input.data.time.Track;
import hems.input.fault.DataFault;
import hems.input.fault.Remark;
import hems.input.unit.Dimension;
import hems.input.unit.Unit;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Interprets a table for a query: which column and rows, in which unit, at which times. */
public final class TrackReader {
  private static final Vocabulary UNUSED =
      Vocabulary.of("noconsumption geenverbruik pasdeconsommation");

  private static final int MOST_STRAYS_NAMED = 3;
  private static final int MOST_LEFT_OUT_CHECKED = 100_000;
  private static final Set<Dimension> WEATHER =
      Set.of(Dimension.IRRADIANCE, Dimension.TEMPERATURE, Dimension.SPEED);

  private final DataDocument document;
  private final FileQuery query;
  private final FileOptions options;
  private final Stretches.Purpose purpose;
  private final Notes notes = new Notes();
  private final DataTable table;
  private final Publisher publisher;
  private final TimeAxis axis;
  private final DataColumn column;

  TrackReader(
      DataDocument document,
      FileQuery query,
      Stretches.Purpose purpose,
      boolean sheetNamedTheFile) {
    this.document = document;
    this.query = query;
    this.purpose = purpose;
    options = query.options();
    table = TableChoice.choose(document, query, sheetNamedTheFile, notes);
    publisher = Publishers.of(table);
    axis = TimeAxis.of(table, publisher, options);
    column = new ColumnChoice(table, query).choose(axis.columns());
  }

  /** The home zone stands in where the file names none; without it, times are taken as shown. */
  Track read(Optional<ZoneId> home) {
    ColumnUnits units = new ColumnUnits(table, publisher, query.dimension());
    Notes rowNotes = new Notes();
    int[] rows = RowChoice.choose(table, query, units.unitColumn(column), rowNotes);
    Unit unit = units.settle(column, rows, options.unit(), notes);
    sayWhichColumn(unit);
    rowNotes.account().forEach(notes::say);
    FileClock clock = FileClock.settle(axis, options, home, notes);
    boolean datesMatter = purpose == Stretches.Purpose.SERIES;
    RowTimes times = RowTimes.of(axis, DateOrders.settle(axis, options, datesMatter, notes));
    boolean amounts = query.dimension().isAmount(unit);
    RowTiming sampling = new Timing(axis, column, options, amounts).settle(times, rows, notes);
    ZoneId zone = clock.zone().or(() -> home).orElse(ZoneOffset.UTC);
    IntToDoubleFunction values = values(unit);
    Timeline placed =
        times.place(rows, values, zone, clock.zone().isEmpty(), sampling == RowTiming.END, notes);
    Flaws flaws = new Flaws(table, column);
    Stretches stretches = new Stretches(axis, flaws, notes);
    Timeline ordered =
        stretches.ordered(
            Repeats.choose(placed, options.block(), axis, notes), purpose, query.dimension());
    boolean counter = sampling == RowTiming.COUNTER;
    if (publisher.has(Habit.STATE_CHANGES)
        && document.format() != DataDocument.Format.JSON
        && HourlyStatistics.align(ordered, counter, options.stamp(), table, notes)) {
      sampling = counter ? sampling : RowTiming.START;
    } else if (counter && options.stamp().isPresent() && axis.ends().isEmpty()) {
      IdleKeys.report("stamp", "a counter's reading is that of its own time", table, notes);
    }
    ColumnDoubts doubts = new ColumnDoubts(axis, column, query, notes);
    if (amounts
        && !counter
        && options.cumulative().isEmpty()
        && !publisher.has(Habit.NO_COUNTERS)) {
      doubts.counter(ordered);
    }
    if (sampling == RowTiming.START
        && options.stamp().isEmpty()
        && axis.ends().isEmpty()
        && !publisher.has(Habit.STATE_CHANGES)) {
      doubts.starts(ordered);
    }
    Timeline timeline = stretches.measured(ordered, sampling, amounts, purpose);
    if (amounts && !counter && axis.ends().isEmpty() && axis.kind() == Kind.DATED) {
      leftOut(rows, times, values, zone).ifPresent(dropped -> doubts.stretched(timeline, dropped));
    }
    check(timeline, doubts);
    boolean followsTheSun = Track.isSunlight(query) && purpose == Stretches.Purpose.SERIES;
    return new Track(
        timeline,
        axis.kind(),
        clock,
        amounts && axis.kind() == Kind.UNTIMED,
        stretches.margins(timeline, axis.first().offset().map(ZoneId.class::cast).orElse(zone)),
        table,
        flaws,
        notes,
        unit.currency(),
        query.dimension() == Dimension.IRRADIANCE
            ? Meanings.plane(column.name())
            : Optional.empty(),
        followsTheSun ? Middays.of(timeline) : Middays.NONE);
  }

  private void check(Timeline timeline, ColumnDoubts doubts) {
    reportStrays();
    IdleKeys.report(document, axis, options, purpose, notes);
    if (document.encodingIsGuessed()) {
      Garbling.report(table, notes);
    }
    if (query.dimension() == Dimension.PRICE) {
      doubts.flatPrice(timeline);
    }
    if (axis.kind() == Kind.UNTIMED) {
      doubts.untimed();
    }
  }

  /** The first of the rows that were not chosen, unless their times cannot be read. */
  private Optional<Timeline> leftOut(
      int[] kept, RowTimes times, IntToDoubleFunction values, ZoneId zone) {
    if (kept.length == table.rows()) {
      return Optional.empty();
    }
    int[] rows =
        IntStream.range(0, table.rows())
            .filter(row -> Arrays.binarySearch(kept, row) < 0)
            .limit(MOST_LEFT_OUT_CHECKED)
            .toArray();
    try {
      return Optional.of(times.place(rows, values, zone, false, false, new Notes()));
    } catch (DataFault unreadable) {
      return Optional.empty();
    }
  }

  /** A pattern needs all its rows. A dated file may lack one, until a plan needs that time. */
  private void reportStrays() {
    for (Remark stray :
        table.strays().subList(0, Math.min(MOST_STRAYS_NAMED, table.strays().size()))) {
      if (axis.kind() == Kind.DAILY) {
        throw new DataFault(stray.line(), stray.message());
      }
      notes.warn(stray.line(), stray.message() + ", so this line is left out");
    }
  }

  private void sayWhichColumn(Unit unit) {
    notes.say(
        (publisher.name().isEmpty() ? "" : publisher.name() + " layout, ")
            + column.describe()
            + (table.name().isEmpty() ? "" : " of " + Names.quoted(table.name()))
            + (unit.symbol().isEmpty() ? "" : " in " + unit.symbol()));
  }

  private IntToDoubleFunction values(Unit unit) {
    DecimalMark mark = DecimalMarks.settle(document, table, column, options, notes);
    boolean weather = WEATHER.contains(query.dimension());
    List<DataColumn> statuses =
        publisher.has(Habit.BLANK_WHEN_UNUSED) ? table.columns(CellType.TEXT) : List.of();
    boolean plain = query.dimension() == Dimension.NUMBER && unit.dimension() != Dimension.SHARE;
    return row -> {
      double number = column.number(row, mark);
      if (Double.isNaN(number)
          && statuses.stream().anyMatch(status -> UNUSED.covers(status.label(row)))) {
        return 0;
      }
      if (weather && number <= -99) {
        return Double.NaN; // Weather services write -99.9, -999 or -9900 where they have no value.
      }
      return (plain ? number : unit.toBase(number)) + 0.0; // The sum turns -0.0 into 0.0.
    };
  }
}
