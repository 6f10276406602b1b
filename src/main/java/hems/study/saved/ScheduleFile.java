package hems.study.saved;

import hems.input.data.cell.Moment;
import hems.input.data.cell.Names;
import hems.input.data.table.Row;
import hems.plan.Column;
import hems.plan.DeviceSchedule;
import hems.plan.Plan;
import hems.scenario.origin.Diagnostic;
import hems.scenario.time.Series;
import hems.scenario.time.TimeGrid;
import hems.text.Decimals;
import java.nio.file.Path;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/** Reads a saved schedule, which may have been through a spreadsheet, back into a plan. */
final class ScheduleFile {
  private static final double COPY_TOLERANCE = 0.001;

  private final Sheet sheet;
  private final TimeGrid time;
  private final OptionalInt timeColumn;
  private final List<Row> rows;

  ScheduleFile(Path file, TimeGrid time) {
    this.sheet = new Sheet(file, ScheduleColumns.TIME);
    this.time = time;
    this.timeColumn = sheet.require(ScheduleColumns.TIME);
    this.rows = slotRows();
  }

  /** The plan in the file, with the devices and columns of {@code model}. */
  Plan plan(Plan model) {
    requireEachSlot();
    requireKnownDevices(model);
    sheet.throwIfFaulty();
    List<DeviceSchedule> devices = model.devices().stream().map(this::device).toList();
    boolean hasGrid =
        sheet.find(ScheduleColumns.IMPORT).isPresent()
            || sheet.find(ScheduleColumns.EXPORT).isPresent();
    Plan plan =
        hasGrid
            ? new Plan(
                power(ScheduleColumns.IMPORT), power(ScheduleColumns.EXPORT), devices, List.of())
            : Plan.balanced(time.slots(), devices, List.of());
    sheet.throwIfFaulty();
    return plan;
  }

  /** A warning if a column that only repeats {@code source} disagrees with it. */
  Optional<Diagnostic> disagreement(String name, Series expected, String source) {
    OptionalInt column = sheet.find(name);
    int[] slots =
        time.all()
            .slots()
            .filter(
                slot -> sheet.differs(rows.get(slot), column, expected.at(slot), COPY_TOLERANCE))
            .toArray();
    if (slots.length == 0) {
      return Optional.empty();
    }
    Row first = rows.get(slots[0]);
    String message =
        "%s is %s, but %s is %s%s; the column is not used"
            .formatted(
                name,
                Sheet.text(first, column),
                source,
                Decimals.atMost(expected.at(slots[0]), Decimals.IN_FILES),
                slots.length > 1 ? " (the first of " + slots.length + " such rows)" : "");
    return Optional.of(new Diagnostic(sheet.origin(first), message));
  }

  /** Rows without a time above or below the slots hold units, totals or remarks. */
  private List<Row> slotRows() {
    List<Row> found =
        new ArrayList<>(sheet.rows().stream().dropWhile(row -> moment(row).isEmpty()).toList());
    while (found.size() > time.slots() && moment(found.get(found.size() - 1)).isEmpty()) {
      found.remove(found.size() - 1);
    }
    if (!found.isEmpty() && !isAt(found.get(0), 0) && isAt(found.get(found.size() - 1), 0)) {
      Collections.reverse(found);
    }
    return found;
  }

  private void requireEachSlot() {
    for (int slot = 0; slot < Math.min(rows.size(), time.slots()); slot++) {
      Row row = rows.get(slot);
      if (!isAt(row, slot)) {
        sheet.complain(
            row,
            "expected the slot at "
                + time.stamp(slot)
                + ", but found "
                + Names.quoted(Sheet.text(row, timeColumn))
                + "; a schedule has a row for each of its scenario's slots, in order");
        return;
      }
    }
    if (rows.size() != time.slots()) {
      sheet.complain(
          rows.isEmpty() ? sheet.header() : rows.get(rows.size() - 1),
          "the scenario has "
              + time.slots()
              + " slots from "
              + time.stamp(0)
              + ", but the schedule has "
              + rows.size());
    }
  }

  private void requireKnownDevices(Plan model) {
    List<String> known =
        model.devices().stream()
            .map(each -> Names.key(ScheduleColumns.power(each.device())))
            .toList();
    for (String name : sheet.header().cells()) {
      if (name.endsWith(ScheduleColumns.power("")) && !known.contains(Names.key(name))) {
        sheet.complain(sheet.header(), "the scenario has no device for the column " + name);
      }
    }
  }

  private Optional<Moment> moment(Row row) {
    return Moment.parse(Sheet.text(row, timeColumn));
  }

  /**
   * A spreadsheet may drop the offset, the date or a clock of 00:00, so only what is left is
   * compared.
   */
  private boolean isAt(Row row, int slot) {
    Optional<Moment> cell = moment(row);
    if (cell.isEmpty()) {
      return false;
    }
    Moment moment = cell.get();
    ZonedDateTime start = time.at(slot);
    ZonedDateTime expected =
        time.dated() ? moment.offset().map(start::withZoneSameInstant).orElse(start) : start;
    return moment.clock().orElse(LocalTime.MIDNIGHT).equals(expected.toLocalTime())
        && (!time.dated()
            || moment.dates().isEmpty()
            || moment.dates().contains(expected.toLocalDate()));
  }

  private DeviceSchedule device(DeviceSchedule model) {
    String name = model.device();
    Series powerKw = power(ScheduleColumns.power(name));
    Map<Column, Series> columns = new EnumMap<>(Column.class);
    model
        .columns()
        .keySet()
        .forEach(column -> columns.put(column, state(ScheduleColumns.of(name, column))));
    OptionalInt mode = sheet.find(ScheduleColumns.mode(name));
    List<String> modes =
        mode.isEmpty() ? List.of() : rows.stream().map(row -> Sheet.text(row, mode)).toList();
    return new DeviceSchedule(name, powerKw, columns, modes);
  }

  /** A cell that was cleared means no power. */
  private Series power(String name) {
    OptionalInt column = sheet.require(name);
    return Series.of(time.slots(), slot -> sheet.number(rows.get(slot), column).orElse(0));
  }

  private Series state(String name) {
    OptionalInt column = sheet.require(name);
    double[] values = new double[time.slots()];
    for (int slot = 0; slot < values.length && column.isPresent(); slot++) {
      Row row = rows.get(slot);
      if (Sheet.text(row, column).isEmpty()) {
        sheet.complain(row, name + ": expected a number, but the cell is empty");
      }
      values[slot] = sheet.number(row, column).orElse(0);
    }
    return Series.of(values);
  }
}
