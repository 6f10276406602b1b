package hems.input.data;

import hems.input.data.cell.CellType;
import hems.input.data.cell.DecimalMark;
import hems.input.data.cell.Moment;
import hems.input.data.cell.Names;
import hems.input.data.cell.Vocabulary;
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
import hems.input.data.query.FileOptions.Stamp;
import hems.input.data.query.FileQuery;
import hems.input.data.query.Notes;
import hems.input.data.query.RowTiming;
import hems.input.data.table.DataColumn;
import hems.input.data.table.DataTable;
import hems.input.data.time.Counters;
import hems.input.data.time.DateOrders;
import hems.input.data.time.FileClock;
import hems.input.data.time.Flaws;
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
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;

/** Interprets a table for a query: which column and rows, in which unit, at which times. */
public final class TrackReader {
  private static final Vocabulary UNUSED =
      Vocabulary.of("noconsumption geenverbruik pasdeconsommation");

  private static final int MOST_STRAYS_NAMED = 3;

  private final DataDocument document;
  private final FileQuery query;
  private final FileOptions options;
  private final Stretches.Purpose purpose;
  private final Notes notes = new Notes();
  private final DataTable table;
  private final Publisher publisher;
  private final TimeAxis axis;
  private final DataColumn column;

  TrackReader(DataDocument document, FileQuery query, Stretches.Purpose purpose) {
    this.document = document;
    this.query = query;
    this.purpose = purpose;
    options = query.options();
    table = TableChoice.choose(document, query);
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
    RowTiming sampling = sampling(amounts, times, rows);
    ZoneId zone = clock.zone().or(() -> home).orElse(ZoneOffset.UTC);
    Timeline placed =
        times.place(
            rows, values(unit), zone, clock.zone().isEmpty(), sampling == RowTiming.END, notes);
    Flaws flaws = new Flaws(table, column);
    Stretches stretches = new Stretches(axis, flaws, notes);
    Timeline ordered = stretches.ordered(placed, purpose, query.dimension());
    doubtSampling(ordered, amounts, sampling);
    Timeline timeline = stretches.measured(ordered, sampling, amounts, purpose);
    reportStrays();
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
            : Optional.empty());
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
    DecimalMark mark = DecimalMarks.settle(document, table, column, options);
    List<DataColumn> statuses =
        publisher.has(Habit.BLANK_WHEN_UNUSED) ? table.columns(CellType.TEXT) : List.of();
    boolean plain = query.dimension() == Dimension.NUMBER && unit.dimension() != Dimension.SHARE;
    return row -> {
      double number = column.number(row, mark);
      if (Double.isNaN(number)
          && statuses.stream().anyMatch(status -> UNUSED.covers(status.label(row)))) {
        return 0;
      }
      return (plain ? number : unit.toBase(number)) + 0.0; // The sum turns -0.0 into 0.0.
    };
  }

  private RowTiming sampling(boolean amounts, RowTimes times, int[] rows) {
    Optional<RowTiming> usual = publisher.field(column).flatMap(Publisher.Field::sampling);
    boolean usuallyCounter =
        usual.equals(Optional.of(RowTiming.COUNTER))
            || (amounts && publisher.has(Habit.STATE_CHANGES));
    if (options.cumulative().orElse(usuallyCounter)) {
      if (!amounts) {
        throw new DataFault(
            table.headerLine(),
            "`cumulative` needs a column of amounts, with a `unit` such as kWh");
      }
      return RowTiming.COUNTER;
    }
    if (axis.ends().isPresent() || axis.kind() == Kind.UNTIMED) {
      return RowTiming.START;
    }
    if (options.stamp().isPresent()) {
      return options.stamp().get() == Stamp.END ? RowTiming.END : RowTiming.START;
    }
    if (usual.isPresent() && !usuallyCounter && !axis.isDateOnly()) {
      return usual.get();
    }
    boolean ends = axis.marksEnds() || publisher.has(Habit.END_STAMPS) || times.closesDays(rows);
    return ends ? RowTiming.END : RowTiming.START;
  }

  /** Speaks up where the values or the times look unlike the way in which they are read. */
  private void doubtSampling(Timeline rows, boolean amounts, RowTiming sampling) {
    if (amounts && sampling != RowTiming.COUNTER && options.cumulative().isEmpty()) {
      String doubt = column.describe() + " rises like a meter's counter";
      String advice = "; give `cumulative: true` if it is one, or else `cumulative: false`";
      Counters.Likeness likeness = Counters.likeness(rows);
      if (likeness == Counters.Likeness.PLAIN) {
        throw new DataFault(table.line(rows.row(0)), doubt + advice);
      }
      if (likeness == Counters.Likeness.RISING) {
        notes.warn(table.line(rows.row(0)), doubt + ", but is read as amounts per row" + advice);
      }
    }
    if (sampling == RowTiming.START
        && options.stamp().isEmpty()
        && axis.ends().isEmpty()
        && rows.size() > 2) {
      Moment first = axis.at(rows.row(0));
      Moment last = axis.at(rows.row(rows.size() - 1));
      if (first != null
          && last != null
          && last.second() == 0
          && first.second() == rows.start(1) - rows.start(0)) {
        notes.warn(
            table.line(rows.row(0)),
            "the times run from one step after midnight to midnight, but are read as starts; give `stamp: end` if they are ends, or else `stamp: start`");
      }
    }
  }
}
