package hems.input.data.grammar;

import hems.input.data.cell.Moment;
import hems.input.data.cell.Names;
import hems.input.data.cell.TimeText;
import hems.input.data.table.DataTable;
import hems.input.data.table.Facts;
import hems.input.data.table.Row;
import hems.input.data.table.RowSource;
import hems.input.fault.DataFault;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.BitSet;
import java.util.List;

/**
 * Australian meter data. A record 200 names a channel, its unit and its step. Each record 300 after
 * it holds one day of that channel and the day's quality, and records 400 that of parts of the day.
 */
public final class Nem12 {
  /** No record has more cells than this beside its values. */
  public static final int MOST_OTHER_CELLS = 10;

  private static final String CHANNEL = "200";
  private static final String DAY = "300";
  private static final String PART_OF_DAY = "400";
  private static final int FIRST_VALUE = 2;
  private static final int MINUTES_A_DAY = 1440;

  private Nem12() {}

  /** Some networks leave out the opening record 100. */
  public static boolean begins(Row first, Row second) {
    return (first.cell(0).equals("100") && first.cell(1).equalsIgnoreCase("NEM12"))
        || (first.cell(0).equals(CHANNEL)
            && second.cell(0).equals(DAY)
            && second.cell(1).matches("20\\d{6}"));
  }

  public static DataTable read(RowSource rows) {
    DataTable table = new DataTable("", 1, new Facts());
    List.of("Start", "NMI", "Channel", "Unit", "Value").forEach(table::addColumn);
    table.markLastAsUnfolded();
    Row channel = new Row(1, List.of());
    for (Row row = rows.next(); row != null; ) {
      Row next = rows.next();
      if (row.cell(0).equals("100")) {
        table.facts().add("NEM12 from " + row.cell(3), "yes");
      } else if (row.cell(0).equals(CHANNEL)) {
        channel = row;
      } else if (row.cell(0).equals(DAY)) {
        BitSet nulls = new BitSet();
        for (; next != null && next.cell(0).equals(PART_OF_DAY); next = rows.next()) {
          markNulls(next, nulls);
        }
        add(table, channel, row, nulls);
      }
      row = next;
    }
    table.facts().add("NEM12", "yes");
    return table;
  }

  private static void markNulls(Row part, BitSet nulls) {
    int first = count(part.cell(1));
    int last = count(part.cell(2));
    if (isNull(part.cell(3))) {
      if (first < 1 || last < first) {
        throw new DataFault(
            part.line(), "this record 400 needs the numbers of its first and last interval");
      }
      nulls.set(first - 1, last);
    }
  }

  private static void add(DataTable table, Row channel, Row day, BitSet nulls) {
    int minutes = minutes(channel, day);
    int due = MINUTES_A_DAY / minutes;
    int quality = FIRST_VALUE;
    while (quality < day.width() && !isQuality(day.cell(quality))) {
      quality++;
    }
    int found = quality - FIRST_VALUE;
    Moment date = date(day);
    String suffix = channel.cell(4);
    String flow = suffix.startsWith("E") ? " import" : suffix.startsWith("B") ? " export" : "";
    String miscount =
        found == due
            ? ""
            : "this day has %s values, but steps of %s min in record 200 make %s"
                .formatted(found, minutes, due);
    for (int i = 0; i < due; i++) {
      int index = table.addRow(day.line());
      table
          .columnAt(0)
          .setTime(
              index,
              new TimeText.Range(
                  date.at(i * minutes * 60, Moment.NO_OFFSET),
                  date.at((i + 1) * minutes * 60, Moment.NO_OFFSET)));
      table.columnAt(1).set(index, channel.cell(1));
      table.columnAt(2).set(index, suffix + flow);
      table.columnAt(3).set(index, channel.cell(7));
      if (found != due) {
        table.columnAt(4).setMissing(index, miscount);
      } else if (nulls.get(i) || isNull(day.cell(quality))) {
        table.columnAt(4).setMissing(index, "the meter gave no data here (quality N)");
      } else {
        table.columnAt(4).set(index, day.cell(FIRST_VALUE + i));
      }
    }
  }

  private static int minutes(Row channel, Row day) {
    if (channel.width() == 0) {
      throw new DataFault(
          day.line(), "this day needs a record 200 above it, with its step in minutes");
    }
    int minutes = count(channel.cell(8));
    if (minutes < 1 || MINUTES_A_DAY % minutes != 0) {
      throw new DataFault(
          channel.line(),
          "the ninth cell of a record 200 is its step in minutes, such as 5, 15 or 30, and not "
              + Names.quoted(channel.cell(8)));
    }
    return minutes;
  }

  /** A letter, perhaps with the number of a method of estimating. */
  private static boolean isQuality(String cell) {
    return !cell.isEmpty()
        && Character.isLetter(cell.charAt(0))
        && (cell.length() == 1 || count(cell.substring(1)) > 0);
  }

  private static boolean isNull(String quality) {
    return quality.regionMatches(true, 0, "N", 0, 1);
  }

  /** 0 if the cell holds no small whole number. */
  private static int count(String cell) {
    return cell.matches("\\d{1,4}") ? Integer.parseInt(cell) : 0;
  }

  private static Moment date(Row day) {
    try {
      LocalDate date = LocalDate.parse(day.cell(1), DateTimeFormatter.BASIC_ISO_DATE);
      return Moment.of(date.getYear(), date.getMonthValue(), date.getDayOfMonth(), 0);
    } catch (DateTimeParseException e) {
      throw new DataFault(day.line(), Names.quoted(day.cell(1)) + " is not a date");
    }
  }
}
