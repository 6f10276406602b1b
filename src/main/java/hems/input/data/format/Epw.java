package hems.input.data.format;

import hems.input.data.cell.CellType;
import hems.input.data.cell.Moment;
import hems.input.data.cell.Names;
import hems.input.data.cell.Numeral;
import hems.input.data.cell.TimeText;
import hems.input.data.table.DataTable;
import hems.input.data.table.Facts;
import hems.input.data.table.Row;
import hems.input.data.table.RowSource;
import hems.input.fault.DataFault;
import java.util.List;

/** EnergyPlus weather files, whose fields are known by position and have no header. */
final class Epw {
  /** A value of {@code missing} or more stands for none. */
  private record Field(int index, String name, double missing) {}

  private static final List<Field> FIELDS =
      List.of(
          new Field(6, "Dry Bulb Temperature (°C)", 99.9),
          new Field(7, "Dew Point Temperature (°C)", 99.9),
          new Field(8, "Relative Humidity (%)", 999),
          new Field(13, "Global Horizontal Radiation (Wh/m2) GHI", 9999),
          new Field(14, "Direct Normal Radiation (Wh/m2) DNI", 9999),
          new Field(15, "Diffuse Horizontal Radiation (Wh/m2) DHI", 9999),
          new Field(21, "Wind Speed (m/s)", 999));

  private Epw() {}

  static boolean begins(String firstLine) {
    Row row = Separator.COMMA.split(firstLine);
    return row.cell(0).equals("LOCATION")
        && row.width() >= 10
        && CellType.of(row.cell(row.width() - 2)) == CellType.NUMBER;
  }

  static DataTable read(RowSource rows) {
    DataTable table = new DataTable("", 1, new Facts());
    table.addColumn("End");
    for (Field field : FIELDS) {
      table.addColumn(field.name(), field.index() + 1);
    }
    int perHour = 1;
    for (Row row = rows.next(); row != null; row = rows.next()) {
      if (row.cell(0).equals("LOCATION")) {
        table.facts().add("latitude", row.cell(row.width() - 4));
        table.facts().add("longitude", row.cell(row.width() - 3));
        table.facts().add("time zone", row.cell(row.width() - 2));
      } else if (row.cell(0).equals("DATA PERIODS")) {
        perHour = whole(row, 2);
      } else if (Numeral.parse(row.cell(0)) != null) {
        add(table, row, perHour);
      }
    }
    return table;
  }

  /** Hours run from 1 to 24 and name the end of their interval, as minutes do within the hour. */
  private static void add(DataTable table, Row row, int perHour) {
    int minute = perHour > 1 ? whole(row, 4) : 60;
    int second = (whole(row, 3) - 1) * 3600 + minute * 60;
    Moment end = Moment.of(0, whole(row, 1), whole(row, 2), second);
    if (!end.exists() || second < 0 || second > Moment.DAY) {
      throw new DataFault(row.line(), "the month, day and hour of this row do not exist");
    }
    int index = table.addRow(row.line());
    table.columnAt(0).setTime(index, new TimeText.Range(end, null));
    for (int i = 0; i < FIELDS.size(); i++) {
      Numeral value = Numeral.parse(row.cell(FIELDS.get(i).index()));
      if (value != null && value.value() < FIELDS.get(i).missing()) {
        table.columnAt(i + 1).setNumber(index, value.value());
      }
    }
  }

  private static int whole(Row row, int index) {
    Numeral numeral = Numeral.parse(row.cell(index));
    if (numeral == null) {
      throw new DataFault(row.line(), Names.quoted(row.cell(index)) + " is not a number");
    }
    return (int) numeral.value();
  }
}
