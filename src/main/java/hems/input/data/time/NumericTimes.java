package hems.input.data.time;

import hems.input.data.cell.Moment;
import hems.input.data.cell.Names;
import hems.input.data.cell.Vocabulary;
import hems.input.data.table.DataColumn;
import hems.input.data.table.DataTable;
import hems.input.unit.Dimension;
import hems.input.unit.Unit;
import hems.input.unit.Units;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Finds the times among some columns of numbers: whole stamps, clock times and counts. */
record NumericTimes(DataTable table, List<DataColumn> columns) {
  static final Vocabulary HOUR =
      Vocabulary.of(
          "hour hours hr h he hourending hourofday hourofyear hoy stunde heure hora ora uur saat");
  private static final Vocabulary MINUTE = Vocabulary.of("minute minutes min");
  private static final String PERIODS =
      "period periodo settlementperiod tradingperiod interval slot";
  private static final Vocabulary PERIOD = Vocabulary.of(PERIODS);
  private static final Vocabulary ORDINAL = Vocabulary.of("he hourending " + PERIODS);
  private static final Vocabulary CLOCK = Vocabulary.of("time zeit uhrzeit");
  private static final Vocabulary TIME =
      Vocabulary.of("time* date* datum zeit* unix* epoch ts dt t elapsed start* end from to");
  private static final List<Integer> PERIODS_A_DAY = List.of(24, 48, 96, 144, 288, 1440);
  private static final double LONGEST_ELAPSED = 2e9;

  /** Columns in which one number is a whole date or moment. */
  List<TimeField> stamps(boolean allAreTimes) {
    List<TimeField> fields = new ArrayList<>();
    for (DataColumn column : columns) {
      boolean nameless =
          column.position() == 1
              && table.columns().size() > 1
              && (column.name().isEmpty() || column.name().equals("1"));
      boolean named = allAreTimes || TIME.occursIn(column.name());
      double first = column.number(0);
      if (NumericStamps.read(first) != null
          && (named
              || (first > 1e7 && (nameless || NumericStamps.areAllIn(column, table.rows()))))) {
        fields.add(
            TimeField.of(
                List.of(column),
                row -> NumericStamps.read(column.number(row)),
                TimeField.Nature.CLOCK));
      }
    }
    return fields;
  }

  /** Under any name, a column that counts from 1 through each date numbers that day's periods. */
  Optional<TimeField> countsWithin(TimeField dates) {
    return columns.stream()
        .filter(column -> countsWithin(column, dates))
        .findFirst()
        .map(this::numbered);
  }

  private boolean countsWithin(DataColumn column, TimeField dates) {
    int rows = Math.min(table.rows(), 1_000);
    for (int row = 1; row < rows; row++) {
      double step = column.number(row) - column.number(row - 1);
      boolean sameDay = Objects.equals(dates.moments().at(row), dates.moments().at(row - 1));
      if (sameDay ? step != 1 && step != 0 && column.number(row) != 1 : column.number(row) != 1) {
        return false;
      }
    }
    double largest = largest(column);
    return column.number(0) == 1
        && PERIODS_A_DAY.stream().anyMatch(count -> Math.abs(largest - count) <= count / 24.0);
  }

  /** The column as the numbers of a day's periods, whatever its name. */
  TimeField numbered(DataColumn column) {
    double first = Math.min(1, numbers(column).min().orElse(0));
    int perDay = periodsADay(largest(column));
    return field(
        List.of(column),
        row -> (column.number(row) - first) * Moment.DAY / perDay,
        TimeField.Nature.ELAPSED);
  }

  private static int periodsADay(double largest) {
    return PERIODS_A_DAY.stream()
        .filter(count -> largest <= count + count / 24.0)
        .findFirst()
        .orElse(Moment.DAY);
  }

  /** Hours with perhaps minutes, or, beside a date, the day's numbered periods. */
  Optional<TimeField> clocks(boolean dated) {
    Optional<DataColumn> hour = named(HOUR);
    Optional<DataColumn> minute = named(MINUTE);
    Optional<DataColumn> compact = named(CLOCK).or(() -> hour).filter(this::holdsHoursAndMinutes);
    if (compact.isPresent()) {
      DataColumn digits = compact.get();
      IntToDoubleFunction seconds =
          row -> Math.floor(digits.number(row) / 100) * 3600 + digits.number(row) % 100 * 60;
      return Optional.of(field(List.of(digits), seconds, TimeField.Nature.CLOCK));
    }
    if (hour.isPresent() && minute.isPresent()) {
      IntToDoubleFunction seconds =
          row -> hour.get().number(row) * 3600 + minute.get().number(row) * 60;
      return Optional.of(field(List.of(minute.get(), hour.get()), seconds, TimeField.Nature.CLOCK));
    }
    if (dated) {
      return hour.or(() -> named(PERIOD))
          .or(() -> named(CLOCK))
          .map(column -> periods(column, hasShortDay(column)));
    }
    return hour.or(
            () -> named(CLOCK).filter(column -> largest(column) >= 23 && largest(column) <= 24))
        .filter(column -> largest(column) <= 24)
        .map(column -> periods(column, false));
  }

  /** Clock times without their colon, such as 0930 and 2330, that reach the end of a day. */
  private boolean holdsHoursAndMinutes(DataColumn column) {
    double largest = largest(column);
    return largest >= 2300
        && largest <= 2400
        && numbers(column).allMatch(number -> number == Math.rint(number) && number % 100 < 60);
  }

  /** Time since the start, in the unit that the header names. */
  Optional<TimeField> elapsed() {
    for (DataColumn column : columns) {
      List<String> words = Names.words(column.name());
      Optional<Unit> unit =
          words.isEmpty() || (words.size() > 1 && !TIME.occursIn(column.name()))
              ? Optional.empty()
              : Units.parse(words.get(words.size() - 1));
      if (unit.isPresent() && unit.get().dimension() == Dimension.DURATION && rises(column)) {
        double first = HOUR.covers(column.name()) && column.number(0) == 1 ? 1 : 0;
        IntToDoubleFunction seconds = row -> unit.get().toBase(column.number(row) - first);
        return Optional.of(field(List.of(column), seconds, TimeField.Nature.ELAPSED));
      }
    }
    return Optional.empty();
  }

  /** A column that is named as a time, and so is no value even if it cannot be read. */
  Optional<DataColumn> namedAsTime() {
    return named(TIME).filter(this::rises);
  }

  /**
   * Whether a day's hours run from 1 to 23, as they do in some files when the clocks go forward.
   */
  private boolean hasShortDay(DataColumn hours) {
    return HOUR.covers(hours.name())
        && IntStream.range(22, table.rows())
            .anyMatch(
                row ->
                    hours.number(row) == 23
                        && hours.number(row - 22) == 1
                        && (row + 1 < table.rows() ? hours.number(row + 1) == 1 : row == 22));
  }

  /** Counted from 1, the numbers name whole periods; days of 23 or 25 hours count real time. */
  private TimeField periods(DataColumn column, boolean shortDay) {
    double largest = largest(column);
    boolean whole = numbers(column).allMatch(number -> number == Math.rint(number));
    boolean minutesAsFraction =
        !whole
            && numbers(column)
                .allMatch(number -> Math.round(number * 100) % 100 % 15 == 0 && number % 1 < 0.46);
    if (minutesAsFraction) {
      IntToDoubleFunction seconds =
          row -> Math.floor(column.number(row)) * 3600 + column.number(row) % 1 * 6000;
      return field(List.of(column), seconds, TimeField.Nature.CLOCK);
    }
    int perDay = HOUR.covers(column.name()) ? 24 : periodsADay(largest);
    boolean fromOne =
        whole
            && numbers(column).min().orElse(0) >= 1
            && (largest >= perDay || shortDay || ORDINAL.covers(column.name()));
    boolean realTime = fromOne && (largest > perDay || shortDay || PERIOD.covers(column.name()));
    return field(
        List.of(column),
        row -> (column.number(row) - (fromOne ? 1 : 0)) * Moment.DAY / perDay,
        realTime ? TimeField.Nature.ELAPSED : TimeField.Nature.CLOCK);
  }

  private static TimeField field(
      List<DataColumn> parts, IntToDoubleFunction seconds, TimeField.Nature nature) {
    TimeField.Moments moments =
        row -> {
          double second = seconds.applyAsDouble(row);
          return second >= 0 && second < LONGEST_ELAPSED
              ? Moment.of(0, 0, 0, (int) Math.round(second))
              : null;
        };
    return TimeField.of(parts, moments, nature);
  }

  Optional<DataColumn> named(Vocabulary names) {
    return columns.stream().filter(column -> names.covers(column.name())).findFirst();
  }

  boolean rises(DataColumn column) {
    return IntStream.range(1, table.rows())
        .noneMatch(row -> column.number(row) < column.number(row - 1));
  }

  private double largest(DataColumn column) {
    return numbers(column).max().orElse(0);
  }

  private DoubleStream numbers(DataColumn column) {
    return IntStream.range(0, table.rows()).mapToDouble(column::number).filter(Double::isFinite);
  }
}
