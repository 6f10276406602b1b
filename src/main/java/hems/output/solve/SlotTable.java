package hems.output.solve;

import hems.output.format.Content;
import hems.output.format.Csv;
import hems.output.format.Field;
import hems.output.format.Json;
import hems.plan.DeviceSchedule;
import hems.plan.Plan;
import hems.scenario.Scenario;
import hems.scenario.time.Series;
import hems.scenario.time.TimeGrid;
import hems.study.CaseResult;
import hems.study.saved.ScheduleColumns;
import hems.text.Decimals;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** A table with a row for each slot. */
public final class SlotTable {
  /** Prices are small numbers that large ones multiply. */
  private static final int PRICE_DECIMALS = 8;

  private final TimeGrid time;
  private final List<Field<Integer>> columns = new ArrayList<>();

  public SlotTable(TimeGrid time) {
    this.time = time;
    columns.add(Field.text(ScheduleColumns.TIME, slot -> time.stamp(slot)));
  }

  /** A case's schedule. */
  static SlotTable of(Scenario scenario, CaseResult.Audited result) {
    Plan plan = result.plan();
    SlotTable table = new SlotTable(scenario.time());
    table.add(ScheduleColumns.BUY_PRICE, scenario.grid().buy(), PRICE_DECIMALS);
    table.add(ScheduleColumns.SELL_PRICE, scenario.grid().sell(), PRICE_DECIMALS);
    table.add(ScheduleColumns.LOAD, result.figures().loadKw());
    // Summing the rounded powers makes each row add up to its last digit.
    Series netKw = Series.of(scenario.time().slots(), slot -> writtenNetKw(plan, slot));
    table.add(ScheduleColumns.IMPORT, flowKw(plan, netKw));
    table.add(ScheduleColumns.EXPORT, flowKw(plan, netKw.map(kw -> -kw)));
    plan.devices().forEach(table::addDevice);
    return table;
  }

  /** A mean over several days may have an import and an export in one slot. */
  private static Series flowKw(Plan plan, Series netKw) {
    return Series.of(
        netKw.size(),
        slot ->
            Math.max(0, netKw.at(slot))
                + Decimals.asWritten(Math.min(plan.importKw().at(slot), plan.exportKw().at(slot))));
  }

  private static double writtenNetKw(Plan plan, int slot) {
    double kw = 0;
    for (DeviceSchedule device : plan.devices()) {
      kw += Decimals.asWritten(device.powerKw().at(slot));
    }
    return kw;
  }

  private void addDevice(DeviceSchedule schedule) {
    String device = schedule.device();
    add(ScheduleColumns.power(device), schedule.powerKw());
    schedule.columns().forEach((column, values) -> add(ScheduleColumns.of(device, column), values));
    if (!schedule.modes().isEmpty()) {
      columns.add(Field.text(ScheduleColumns.mode(device), schedule.modes()::get));
    }
  }

  public void add(String name, Series values) {
    add(name, values, Decimals.IN_FILES);
  }

  /** A number that does not apply, such as a limit where there is none, is left empty. */
  private void add(String name, Series values, int decimals) {
    Function<Integer, String> cell =
        slot -> Double.isFinite(values.at(slot)) ? Decimals.fixed(values.at(slot), decimals) : "";
    columns.add(new Field<>(name, true, cell));
  }

  public Content csv() {
    return Csv.of(Field.names(columns), slots().map(slot -> Field.cells(columns, slot)));
  }

  /** A list for each column. */
  void writeTo(Json json) throws IOException {
    for (Field<Integer> column : columns) {
      json.cells(column.name(), slots().map(column.cell()).toList(), column.numeric());
    }
  }

  private Stream<Integer> slots() {
    return time.all().slots().boxed();
  }
}
