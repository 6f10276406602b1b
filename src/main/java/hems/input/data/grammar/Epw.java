package hems.input.data.grammar;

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
import hems.text.Decimals;
import java.util.ArrayList;
import java.util.List;

/** EnergyPlus weather files, whose fields are known by position and have no header. */
public final class Epw {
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
  private static final String INSTANT = "Irradiance Time Offset (h):";
  private static final int HOUR = 3600;

  private final DataTable table = new DataTable("", 1, new Facts());
  private int perHour = 1;

  /** PVGIS writes the rows of its CSV file, which are instants in UTC, whatever LOCATION says. */
  private boolean fromPvgis;

  private int lastHour = -1;
  private int earlierInHour;

  private Epw() {}

  public static boolean begins(Row first) {
    return first.cell(0).equals("LOCATION")
        && first.width() >= 10
        && CellType.of(first.cell(first.width() - 2)) == CellType.NUMBER;
  }

  public static DataTable read(RowSource rows) {
    Epw epw = new Epw();
    List<Row> head = new ArrayList<>();
    Row row = rows.next();
    for (; row != null && Numeral.parse(row.cell(0)) == null; row = rows.next()) {
      head.add(row);
    }
    epw.describe(head);
    for (; row != null; row = rows.next()) {
      if (Numeral.parse(row.cell(0)) != null) {
        epw.add(row);
      }
    }
    return epw.table;
  }

  private void describe(List<Row> head) {
    Facts facts = table.facts();
    Row location = head.stream().filter(Epw::begins).findFirst().orElse(head.get(0));
    fromPvgis = location.cell(1).equals("unknown") && location.cell(4).equals("ECMWF/ERA");
    for (Row row : head) {
      if (row.cell(0).equals("DATA PERIODS")) {
        perHour = Math.max(1, whole(row, 2));
      } else if (row.cell(1).startsWith(INSTANT)) {
        Numeral fromEnd = Numeral.parse(row.cell(1).substring(INSTANT.length()).strip());
        facts.add(INSTANT, fromEnd == null ? "" : Decimals.fixed(1 + fromEnd.value(), 4));
        fromPvgis = true;
      }
    }
    facts.add("latitude", location.cell(location.width() - 4));
    facts.add("longitude", location.cell(location.width() - 3));
    facts.add("time zone", fromPvgis ? "0" : location.cell(location.width() - 2));
    facts.add(fromPvgis ? "EPW of PVGIS" : "EPW", "yes");
    table.addColumn(fromPvgis ? "Time" : "End");
    for (Field field : FIELDS) {
      // EnergyPlus takes radiation as a mean at any step, which is an hour's sum only at hourly
      // steps.
      table.addColumn(
          perHour > 1 ? field.name().replace("Wh/", "W/") : field.name(), field.index() + 1);
    }
  }

  /**
   * Hours run from 1 to 24 and name their end. Writers differ on minutes, so an hour's rows are
   * counted.
   */
  private void add(Row row) {
    int hour = whole(row, 3);
    int hourOfYear = (whole(row, 1) * 32 + whole(row, 2)) * 25 + hour;
    earlierInHour = hourOfYear == lastHour ? earlierInHour + 1 : 0;
    lastHour = hourOfYear;
    if (earlierInHour >= perHour) {
      throw new DataFault(
          row.line(),
          "this hour has more rows than the %s that DATA PERIODS gives it; correct the third cell of that line"
              .formatted(perHour));
    }
    int second = (hour - 1) * HOUR + (fromPvgis ? 0 : (earlierInHour + 1) * HOUR / perHour);
    Moment time = Moment.of(0, whole(row, 1), whole(row, 2), second);
    if (!time.exists() || second < 0 || second > Moment.DAY) {
      throw new DataFault(row.line(), "the month, day and hour of this row do not exist");
    }
    int index = table.addRow(row.line());
    table.columnAt(0).setTime(index, new TimeText.Range(time, null));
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
