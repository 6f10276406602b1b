package hems.input.data.time;

import hems.input.data.cell.CellType;
import hems.input.data.cell.Moment;
import hems.input.data.cell.Names;
import hems.input.data.cell.Vocabulary;
import hems.input.data.column.ColumnNames;
import hems.input.data.column.Publisher;
import hems.input.data.query.FileOptions;
import hems.input.data.query.Zones;
import hems.input.data.table.DataColumn;
import hems.input.data.table.DataTable;
import hems.input.fault.DataFault;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Where a table keeps its times.
 *
 * @param ends of the rows' intervals, if the file gives them
 * @param marksEnds the header says that the only times are ends
 * @param columns all that hold times, used or not
 */
public record TimeAxis(
    DataTable table,
    Publisher publisher,
    Kind kind,
    TimeField times,
    Optional<TimeField.Moments> ends,
    boolean marksEnds,
    List<DataColumn> columns) {
  private static final Vocabulary END =
      Vocabulary.of(
          "end ends ending endtime enddate to until till til bis ende fin tot einde stop slut");
  private static final Vocabulary ABOUT_THE_FILE =
      Vocabulary.of("created updated published issued modified");
  private static final int ROWS_LOOKED_AT = 1_000;

  /** What the times of a file are tied to. */
  public enum Kind {
    /** Moments in history. */
    DATED,
    /** Days of any year. */
    YEARLY,
    /** Clock times of any day. */
    DAILY,
    /** Time since the start. */
    ELAPSED,
    /** Nothing: the values are simply in order. */
    UNTIMED
  }

  public static TimeAxis of(DataTable table, Publisher publisher, FileOptions options) {
    List<DataColumn> numbers = new ArrayList<>(table.columns(CellType.NUMBER));
    List<DataColumn> texts = table.columns(CellType.TIME);
    if (options.timeColumn().isPresent()) {
      DataColumn named = ColumnNames.find(table, options.timeColumn().get(), "time_column");
      Optional<TimeAxis> completed = completed(table, publisher, named);
      if (completed.isPresent()) {
        return completed.get();
      }
      numbers.retainAll(List.of(named));
      texts = texts.stream().filter(named::equals).toList();
    }
    NumericTimes numeric = new NumericTimes(table, numbers);
    List<TimeField> fields = new ArrayList<>(texts.stream().map(TimeField::of).toList());
    if (fields.isEmpty()) {
      fields.addAll(numeric.stamps(options.timeColumn().isPresent()));
    }
    if (fields.stream().noneMatch(field -> first(field).hasDate())) {
      NumericDates parts = new NumericDates(numeric);
      parts.dates().or(parts::hoursOfYear).ifPresent(fields::add);
    }
    return fields.isEmpty()
        ? withoutDates(numeric, publisher, options)
        : assembled(fields, numeric, publisher);
  }

  /**
   * A named column of dates, clock times or numbered periods needs the other half from beside it.
   */
  private static Optional<TimeAxis> completed(
      DataTable table, Publisher publisher, DataColumn named) {
    NumericTimes numeric = new NumericTimes(table, table.columns(CellType.NUMBER));
    List<TimeField> texts = table.columns(CellType.TIME).stream().map(TimeField::of).toList();
    Optional<TimeField> date = texts.stream().filter(TimeAxis::isDateOnly).findFirst();
    TimeField own = TimeField.of(named);
    List<TimeField> fields = new ArrayList<>();
    if (named.type() == CellType.TIME && isDateOnly(own)) {
      fields.add(own);
      texts.stream().filter(field -> !first(field).hasDate()).forEach(fields::add);
    } else if (date.isPresent() && named.type() == CellType.TIME && !first(own).hasDate()) {
      fields.addAll(List.of(date.get(), own));
    } else if (date.isPresent()
        && named.type() == CellType.NUMBER
        && NumericStamps.read(named.number(0)) == null) {
      fields.add(
          date.get()
              .at(
                  new NumericTimes(table, List.of(named))
                      .clocks(true)
                      .orElseGet(() -> numeric.numbered(named))));
    }
    return fields.isEmpty() ? Optional.empty() : Optional.of(assembled(fields, numeric, publisher));
  }

  /** A typical year takes each month from another year, and runs once from January to December. */
  private static boolean mixesYears(TimeField times, int rows) {
    int jumps = 0;
    Moment previous = first(times);
    for (int row = 0; row < rows && !previous.swappable(); row++) {
      Moment moment = Objects.requireNonNullElse(times.moments().at(row), previous);
      boolean otherYear = moment.year() != previous.year();
      if (moment.month() < previous.month()
          || (otherYear && moment.month() != previous.month() + 1)) {
        return false;
      }
      jumps += !otherYear ? 0 : moment.year() < previous.year() ? 2 : 1;
      previous = moment;
    }
    return jumps >= 2;
  }

  private static TimeAxis withoutDates(
      NumericTimes numeric, Publisher publisher, FileOptions options) {
    DataTable table = numeric.table();
    Optional<TimeField> field = numeric.clocks(false).or(numeric::elapsed);
    if (field.isPresent() && table.columns().size() > 1) {
      Kind kind = field.get().nature() == TimeField.Nature.CLOCK ? Kind.DAILY : Kind.ELAPSED;
      return new TimeAxis(
          table, publisher, kind, field.get(), Optional.empty(), false, field.get().columns());
    }
    Optional<DataColumn> unread = numeric.namedAsTime().or(() -> unreadTimes(table));
    if (unread.isPresent() || options.timeColumn().isPresent()) {
      throw new DataFault(
          table.line(0),
          "cannot read %s as a time; write times as 14:30 or 2025-03-09 14:30, or put their unit in the header, as in 'time (s)'"
              .formatted(
                  unread.map(column -> Names.quoted(column.text(0))).orElse("the `time_column`")));
    }
    TimeField order =
        TimeField.of(List.of(), row -> Moment.of(0, 0, 0, row), TimeField.Nature.ELAPSED);
    return new TimeAxis(table, publisher, Kind.UNTIMED, order, Optional.empty(), false, List.of());
  }

  /** Text with digits under a header that speaks of time must not pass for a plain list. */
  private static Optional<DataColumn> unreadTimes(DataTable table) {
    Vocabulary times = Vocabulary.of("time* date* datum zeit* hour month day");
    return table.columns(CellType.TEXT).stream()
        .filter(
            column -> times.occursIn(column.name()) || column.label(0).matches(".*\\d[:/.-]\\d.*"))
        .findFirst();
  }

  private static TimeAxis assembled(
      List<TimeField> fields, NumericTimes numeric, Publisher publisher) {
    List<TimeField> starts = new ArrayList<>();
    List<TimeField> ends = new ArrayList<>();
    List<DataColumn> columns = new ArrayList<>();
    for (TimeField field : fields) {
      (END.occursIn(field.name()) && field.ends().isEmpty() ? ends : starts).add(field);
      columns.addAll(field.columns());
    }
    boolean marksEnds = starts.isEmpty();
    TimeField times = whole(marksEnds ? ends : starts);
    Optional<TimeField> end =
        marksEnds || ends.isEmpty() ? Optional.empty() : Optional.of(whole(ends));
    if (isDateOnly(times) && end.isPresent() && !first(end.get()).hasDate()) {
      times = times.at(end.get());
      end = Optional.empty();
      marksEnds = true;
    } else if (isDateOnly(times)) {
      TimeField dates = times;
      times =
          numeric.clocks(true).or(() -> numeric.countsWithin(dates)).map(dates::at).orElse(dates);
      columns.addAll(times.columns());
    }
    Moment first = first(times);
    boolean anyYear =
        first.year() == 0
            || publisher.has(Publisher.Habit.TYPICAL_YEAR)
            || mixesYears(times, numeric.table().rows());
    Kind kind = !first.hasDate() ? Kind.DAILY : anyYear ? Kind.YEARLY : Kind.DATED;
    Optional<TimeField.Moments> endings = times.ends();
    if (endings.isEmpty() && end.isPresent() && onSameClock(times, end.get())) {
      endings = Optional.of(end.get().moments());
    }
    return new TimeAxis(numeric.table(), publisher, kind, times, endings, marksEnds, columns);
  }

  /** The best dated field, with the clock times of another if it has none. */
  private static TimeField whole(List<TimeField> fields) {
    TimeField date = null;
    TimeField clock = null;
    for (TimeField field : fields) {
      if (!first(field).hasDate()) {
        clock = clock == null ? field : clock;
      } else if (date == null || merit(field) > merit(date)) {
        date = field;
      }
    }
    if (date == null) {
      return fields.get(0);
    }
    return clock != null && isDateOnly(date) ? date.at(clock) : date;
  }

  /** Times in UTC or with an offset are never in doubt when the clocks change. */
  private static int merit(TimeField field) {
    boolean absolute = first(field).hasOffset() || Names.contains(field.name(), "utc");
    return (ABOUT_THE_FILE.occursIn(field.name()) ? 0 : 4)
        + (isDateOnly(field) ? 0 : 2)
        + (absolute ? 1 : 0);
  }

  private static boolean onSameClock(TimeField start, TimeField end) {
    Optional<ZoneId> zone = Zones.inHeader(end.name());
    return zone.isEmpty() || zone.equals(Zones.inHeader(start.name()));
  }

  /** Spreadsheets give every date the clock time 00:00. */
  private static boolean isDateOnly(TimeField field) {
    return field
        .moments()
        .first(ROWS_LOOKED_AT)
        .allMatch(moment -> moment.hasDate() && moment.second() <= 0);
  }

  private static Moment first(TimeField field) {
    return field.moments().first(ROWS_LOOKED_AT).findFirst().orElse(Moment.of(0, 0, 0, 0));
  }

  /** A row's time, or null if it has none. */
  public @Nullable Moment at(int row) {
    return times.moments().at(row);
  }

  public Moment first() {
    return first(times);
  }

  public boolean isDateOnly() {
    return isDateOnly(times);
  }

  /** Whether another column has the clock of that zone, as local times do beside those in UTC. */
  boolean isAlsoShownIn(ZoneId other, ZoneId own) {
    Moment first = first();
    return first.dates().stream()
        .map(date -> date.atStartOfDay().plusSeconds(first.second()).atZone(own))
        .map(moment -> moment.withZoneSameInstant(other).toLocalTime().toSecondOfDay())
        .anyMatch(
            second ->
                columns.stream()
                    .filter(column -> Zones.inHeader(column.name()).filter(own::equals).isEmpty())
                    .filter(
                        column -> !times.columns().contains(column) && !END.occursIn(column.name()))
                    .anyMatch(column -> first(TimeField.of(column)).second() == second));
  }
}
