package hems.input.data.time;

import hems.input.data.cell.Moment;
import hems.input.data.cell.Names;
import hems.input.data.column.Publisher;
import hems.input.data.query.FileOptions;
import hems.input.data.query.FileOptions.DateOrder;
import hems.input.data.query.Notes;
import hems.input.fault.DataFault;
import java.time.LocalDate;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Settles whether 03/04/2025 is in March or in April. */
public final class DateOrders {
  private final TimeAxis axis;
  private boolean dayFirstFits = true;
  private boolean monthFirstFits = true;
  private boolean dotted;
  private int firstInDoubt = -1;
  private int dateChanges;
  private int dayFirstNeighbours;
  private int monthFirstNeighbours;

  private DateOrders(TimeAxis axis) {
    this.axis = axis;
    Moment previous = null;
    for (int row = 0; row < axis.table().rows(); row++) {
      Moment moment = axis.at(row);
      if (moment != null
          && moment.swappable()
          && (previous == null || !sameDate(moment, previous))) {
        observe(row, moment, previous);
        previous = moment;
      }
    }
  }

  /** Where {@code datesMatter} is false, only the time between the rows does. */
  public static DateOrder settle(
      TimeAxis axis, FileOptions options, boolean datesMatter, Notes notes) {
    if (options.dateOrder().isPresent() || !axis.first().swappable()) {
      return options.dateOrder().orElse(DateOrder.DAY_FIRST);
    }
    DateOrders seen = new DateOrders(axis);
    if (!seen.dayFirstFits || !seen.monthFirstFits || seen.firstInDoubt < 0 || seen.dotted) {
      return seen.dayFirstFits ? DateOrder.DAY_FIRST : DateOrder.MONTH_FIRST;
    }
    String header = Names.key(axis.times().columns().get(0).name());
    if (header.contains("ddmm")) {
      return DateOrder.DAY_FIRST;
    }
    if (header.contains("mmdd") || axis.publisher().has(Publisher.Habit.MONTH_FIRST)) {
      return DateOrder.MONTH_FIRST;
    }
    if (axis.publisher().has(Publisher.Habit.DAY_FIRST)
        || (!datesMatter && seen.dateChanges == 0)) {
      return DateOrder.DAY_FIRST;
    }
    return seen.byContinuity(notes);
  }

  /** Rows that run on through midnight show which part of the date counts the days. */
  private DateOrder byContinuity(Notes notes) {
    int line = axis.table().line(firstInDoubt);
    if (dateChanges > 0
        && !axis.isDateOnly()
        && Math.max(dayFirstNeighbours, monthFirstNeighbours) == dateChanges) {
      DateOrder order =
          dayFirstNeighbours == dateChanges ? DateOrder.DAY_FIRST : DateOrder.MONTH_FIRST;
      notes.warn(
          line,
          "day and month could be swapped, and are read so that the days follow one another; to be sure, give `date_order: %s`"
              .formatted(FileOptions.word(order)));
      return order;
    }
    Moment moment = Objects.requireNonNull(axis.at(firstInDoubt));
    throw new DataFault(
        line,
        "the date is ambiguous: it could be %s or %s; give `date_order: day-first` or `date_order: month-first`"
            .formatted(date(moment), date(moment.monthFirst())));
  }

  private void observe(int row, Moment moment, @Nullable Moment previous) {
    dayFirstFits &= moment.exists();
    monthFirstFits &= moment.monthFirst().exists();
    dotted |= moment.dotted();
    if (!dayFirstFits && !monthFirstFits) {
      throw new DataFault(
          axis.table().line(row),
          "some dates have the day first and others the month; write them all one way");
    }
    if (firstInDoubt < 0 && moment.day() != moment.month()) {
      firstInDoubt = row;
    }
    if (previous != null && dayFirstFits && monthFirstFits) {
      dateChanges++;
      dayFirstNeighbours += areNeighbours(moment, previous) ? 1 : 0;
      monthFirstNeighbours += areNeighbours(moment.monthFirst(), previous.monthFirst()) ? 1 : 0;
    }
  }

  private static boolean sameDate(Moment one, Moment other) {
    return one.day() == other.day() && one.month() == other.month() && one.year() == other.year();
  }

  private static boolean areNeighbours(Moment one, Moment other) {
    return Math.abs(date(one).toEpochDay() - date(other).toEpochDay()) == 1;
  }

  private static LocalDate date(Moment moment) {
    return LocalDate.of(moment.year(), moment.month(), moment.day());
  }
}
