package hems.input.data;

import hems.input.data.cell.Vocabulary;
import hems.input.data.column.Publisher;
import hems.input.data.column.Publisher.Habit;
import hems.input.data.query.FileOptions;
import hems.input.data.query.FileOptions.Stamp;
import hems.input.data.query.Notes;
import hems.input.data.query.RowTiming;
import hems.input.data.table.DataColumn;
import hems.input.data.time.Counters;
import hems.input.data.time.RowTimes;
import hems.input.data.time.TimeAxis;
import hems.input.data.time.TimeAxis.Kind;
import hems.input.data.time.TimeField;
import hems.input.fault.DataFault;
import java.util.Optional;

/** Settles how the values of a column relate to their times. */
record Timing(TimeAxis axis, DataColumn column, FileOptions options, boolean amounts) {
  private static final Vocabulary START = Vocabulary.of("start* begin* from von ab van fra debut");

  RowTiming settle(RowTimes times, int[] rows, Notes notes) {
    Publisher publisher = axis.publisher();
    Optional<RowTiming> usual = publisher.field(column).flatMap(Publisher.Field::sampling);
    boolean usuallyCounter =
        usual.equals(Optional.of(RowTiming.COUNTER))
            || (amounts && publisher.has(Habit.STATE_CHANGES));
    if (options.cumulative().orElse(usuallyCounter)) {
      if (!amounts) {
        throw new DataFault(
            axis.table().headerLine(),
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
    boolean ends =
        axis.marksEnds()
            || publisher.has(Habit.END_STAMPS)
            || times.closesDays(rows)
            || counterShowsEnds(rows, notes);
    return ends ? RowTiming.END : RowTiming.START;
  }

  private boolean counterShowsEnds(int[] rows, Notes notes) {
    if (!amounts
        || axis.isDateOnly()
        || axis.times().nature() != TimeField.Nature.CLOCK
        || START.occursIn(axis.times().name())) {
      return false;
    }
    Optional<DataColumn> counter = Counters.thatEndsWith(column, axis, rows);
    counter.ifPresent(
        found -> notes.say("times are ends, as the counter in " + found.describe() + " shows"));
    return counter.isPresent();
  }
}
