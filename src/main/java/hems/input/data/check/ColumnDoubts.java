package hems.input.data.check;

import hems.input.data.cell.CellType;
import hems.input.data.cell.Moment;
import hems.input.data.column.Meanings;
import hems.input.data.query.FileQuery;
import hems.input.data.query.Notes;
import hems.input.data.query.Role;
import hems.input.data.table.DataColumn;
import hems.input.data.time.Counters;
import hems.input.data.time.TimeAxis;
import hems.input.data.time.Timeline;
import hems.input.fault.DataFault;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Checks of a whole column. They run once, and their remarks are cached with it. */
public record ColumnDoubts(TimeAxis axis, DataColumn column, FileQuery query, Notes notes) {
  private static final int HOUR = 3600;
  private static final int FEWEST_PRICES = 12;
  private static final int FEWEST_TIMES_ACROSS = 12;

  /** Speaks up where amounts look like the readings of a counter. */
  public void counter(Timeline rows) {
    String doubt = column.describe() + " rises like a meter's counter";
    String advice = "; give `cumulative: true` if it is one, or else `cumulative: false`";
    Counters.Likeness likeness = Counters.likeness(rows);
    if (likeness == Counters.Likeness.PLAIN) {
      throw new DataFault(line(rows), doubt + advice);
    }
    if (likeness == Counters.Likeness.RISING) {
      notes.warn(line(rows), doubt + ", but is read as amounts per row" + advice);
    }
  }

  /** Speaks up where times that are read as starts look like ends. */
  public void starts(Timeline rows) {
    Moment first = axis.at(rows.row(0));
    Moment last = axis.at(rows.row(rows.size() - 1));
    if (rows.size() > 2
        && first != null
        && last != null
        && last.second() == 0
        && first.second() == rows.start(1) - rows.start(0)) {
      notes.warn(
          line(rows),
          "the times run from one step after midnight to midnight, but are read as starts; give `stamp: end` if they are ends, or else `stamp: start`");
    }
  }

  /** A price for every hour that is always the same is more often a fee or a tax than the price. */
  public void flatPrice(Timeline rows) {
    boolean suspect =
        Meanings.isSpotPrice(column.name())
            || (query.options().column().isEmpty()
                && query.role() == Role.BUY
                && axis.table().columns(CellType.NUMBER).size() > 1);
    if (suspect
        && axis.kind() == TimeAxis.Kind.DATED
        && rows.size() >= FEWEST_PRICES
        && rows.length(0) <= HOUR
        && IntStream.range(1, rows.size()).allMatch(i -> rows.value(i) == rows.value(0))) {
      notes.warn(
          line(rows),
          column.describe()
              + " has the same price in every row; if it should move, choose another `column`, or other rows with `where`");
    }
  }

  /** A wide table without times is likely to have them across its top. */
  public void untimed() {
    int width = axis.table().columns(CellType.NUMBER).size();
    if (width >= FEWEST_TIMES_ACROSS
        && width > axis.table().rows()
        && query.options().dialect().shape().seriesIn().isEmpty()
        && !axis.table().headerAdvice().isEmpty()) {
      notes.warn(
          axis.table().headerLine(),
          "the table has %s columns of numbers and no times down its side; give `series_in: rows` if each row is a series, or else `series_in: columns`"
              .formatted(width));
    }
  }

  /**
   * Rows that were left out, and are no series of their own beside the kept ones, leave holes that
   * amounts are spread over.
   */
  public void stretched(Timeline kept, Timeline dropped) {

    Map<Integer, Integer> firstInside = new TreeMap<>();
    Set<Long> edges = new HashSet<>();
    for (int i = 0; i < dropped.size(); i++) {
      edges.add(dropped.start(i));
      int index = kept.indexAt(dropped.start(i));
      if (index >= 0
          && dropped.start(i) > kept.start(index)
          && dropped.start(i) < kept.end(index)
          && Math.abs(dropped.value(i)) > 0) {
        firstInside.putIfAbsent(index, dropped.row(i));
      }
    }
    firstInside.forEach(
        (index, row) -> {
          if (!edges.contains(kept.start(index)) && !edges.contains(kept.end(index))) {
            notes.warnAround(
                kept.start(index),
                kept.end(index),
                axis.table().line(row),
                "this row is left out, and the amount of a row beside it is spread over its time; to keep it, list its kind under `where`");
          }
        });
  }

  private int line(Timeline rows) {
    return axis.table().line(rows.row(0));
  }
}
