package hems.input.data.table;

import hems.input.data.cell.Moment;
import hems.input.data.cell.Names;
import hems.input.data.cell.TimeText;
import hems.input.fault.DataFault;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.List;

/**
 * Australian meter data. A record 200 names a channel, its unit and its step; each record 300 after
 * it holds one day of that channel, in market time.
 */
public final class Nem12 {
  private static final String CHANNEL = "200";
  private static final String DAY = "300";
  private static final int MARKET_OFFSET_MINUTES = 600;

  private Nem12() {}

  /** Some networks leave out the opening record 100. */
  public static boolean begins(List<String> lines) {
    return lines.get(0).startsWith("100,NEM12")
        || (lines.size() > 1
            && lines.get(0).startsWith(CHANNEL + ",")
            && lines.get(1).matches(DAY + ",20\\d{6},.*"));
  }

  public static DataTable read(RowSource rows) {
    DataTable table = new DataTable("", 1, new Facts());
    List.of("Start", "NMI", "Channel", "Unit", "Value").forEach(table::addColumn);
    table.markLastAsUnfolded();
    Row channel = new Row(1, List.of());
    for (Row row = rows.next(); row != null; row = rows.next()) {
      if (row.cell(0).equals(CHANNEL)) {
        channel = row;
      } else if (row.cell(0).equals(DAY)) {
        add(table, channel, row);
      }
    }
    return table;
  }

  private static void add(DataTable table, Row channel, Row day) {
    if (!List.of("5", "10", "15", "30", "60").contains(channel.cell(8))) {
      throw new DataFault(
          day.line(), "this day needs a record 200 above it, with its step in minutes");
    }
    int step = Integer.parseInt(channel.cell(8)) * 60;
    Moment date = date(day);
    String suffix = channel.cell(4);
    String flow = suffix.startsWith("E") ? " import" : suffix.startsWith("B") ? " export" : "";
    for (int i = 0; i < Moment.DAY / step; i++) {
      int index = table.addRow(day.line());
      Moment start = date.at(i * step, MARKET_OFFSET_MINUTES);
      table.columnAt(0).setTime(index, new TimeText.Range(start, null));
      table.columnAt(1).set(index, channel.cell(1));
      table.columnAt(2).set(index, suffix + flow);
      table.columnAt(3).set(index, channel.cell(7));
      table.columnAt(4).set(index, day.cell(2 + i));
    }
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
