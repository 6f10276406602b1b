package hems.output.solve;

import hems.output.format.Words;
import hems.output.html.Chart;
import hems.output.html.Gantt;
import hems.output.html.Html;
import hems.output.html.Trace;
import hems.output.html.Trace.Style;
import hems.output.html.XAxis;
import hems.plan.Column;
import hems.plan.Plan;
import hems.plan.ResultUnit;
import hems.scenario.Device;
import hems.scenario.EnergyStore;
import hems.scenario.Generator;
import hems.scenario.Scenario;
import hems.scenario.tariff.Grid;
import hems.scenario.time.Series;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One plan over time. A column in kW is a flow, stacked over all devices; any other is a state,
 * with a chart for each device.
 */
final class PlanCharts {
  private static final String KW = "kW";

  private final Scenario scenario;
  private final Plan plan;
  private final XAxis axis;
  private final Map<String, Integer> colours = new HashMap<>();

  PlanCharts(Scenario scenario, Plan plan) {
    this.scenario = scenario;
    this.plan = plan;
    axis = new XAxis.Time(scenario.time());
    int next = Trace.BLUE;
    List<Device> resourcesFirst = new ArrayList<>(scenario.devices());
    resourcesFirst.sort(Comparator.comparing(device -> !device.isResource()));
    for (Device device : resourcesFirst) {
      boolean firstGenerator = device instanceof Generator && !colours.containsValue(Trace.YELLOW);
      colours.put(device.name(), firstGenerator ? Trace.YELLOW : next++);
    }
  }

  Html html() {
    Grid grid = scenario.grid();
    List<Chart> charts = new ArrayList<>();
    charts.add(power("Where power comes from", -1, "import", plan.importKw(), grid.importLimit()));
    charts.add(power("Where power goes", 1, "export", plan.exportKw(), grid.exportLimit()));
    scenario.devices().forEach(device -> charts.addAll(states(device)));
    for (Column column : Column.values()) {
      charts.addAll(flows(column));
    }
    return Html.of(prices().html(), gantt().html(), Html.each(charts, Chart::html))
        .styled("div", "aligned");
  }

  private Chart prices() {
    Grid grid = scenario.grid();
    List<Trace> traces = new ArrayList<>();
    traces.add(new Trace("buy", Style.STEP, Trace.BLUE, grid.buy()));
    if (grid.sell().stream().anyMatch(price -> price != 0)) {
      traces.add(new Trace("sell", Style.STEP, Trace.ORANGE, 1, grid.sell()));
    }
    return new Chart("Price", (scenario.currency() + " per kWh").strip(), axis, traces);
  }

  private Gantt gantt() {
    List<Gantt.Lane> lanes = new ArrayList<>();
    for (Device device : scenario.devices()) {
      List<Gantt.Bar> bars = DeviceMarks.bars(device, plan);
      if (!bars.isEmpty()) {
        lanes.add(new Gantt.Lane(device.name(), colourOf(device), bars));
      }
    }
    return new Gantt("Runs and trips", scenario.time(), lanes);
  }

  /** The grid lies at the bottom of the stack, where it can be read against its limit. */
  private Chart power(String title, int sign, String direction, Series gridKw, Grid.Limit limit) {
    List<Trace> traces = new ArrayList<>();
    if (gridKw.max() > Advice.LEAST_KW) {
      traces.add(new Trace("grid " + direction, Style.AREA, Trace.GREY, gridKw));
    }
    traces.addAll(areas(sign, device -> plan.of(device).powerKw()));
    if (sign < 0 ? limit.kw().stream().anyMatch(Double::isFinite) : nears(gridKw, limit.kw())) {
      traces.add(new Trace(direction + " limit", Style.LIMIT, Trace.GREY, limit.kw()));
    }
    return new Chart(title, KW, axis, traces);
  }

  /** An export limit that plays no part would be mistaken for a limit on the loads. */
  private boolean nears(Series kw, Series limitKw) {
    return scenario.time().all().slots().anyMatch(slot -> kw.at(slot) >= 0.75 * limitKw.at(slot));
  }

  private List<Chart> flows(Column column) {
    if (column.unit() != ResultUnit.KW) {
      return List.of();
    }
    List<Trace> sources = areas(-1, device -> plan.of(device).columns().get(column));
    List<Trace> uses = areas(1, device -> plan.of(device).columns().get(column));
    return sources.isEmpty()
        ? List.of(new Chart(Words.capitalised(column.words()), KW, axis, uses))
        : List.of(
            new Chart("Where " + column.words() + " comes from", KW, axis, sources),
            new Chart("Where " + column.words() + " goes", KW, axis, uses));
  }

  /**
   * The part of each device's flow that has this sign. Stores even out the rest, so they lie on
   * top.
   */
  private List<Trace> areas(int sign, Function<Device, @Nullable Series> flowOf) {
    List<Trace> areas = new ArrayList<>();
    List<Device> devices = new ArrayList<>(scenario.devices());
    devices.sort(Comparator.comparing(EnergyStore.class::isInstance));
    for (Device device : devices) {
      Series flow = flowOf.apply(device);
      if (flow != null) {
        Series part = flow.map(kw -> Math.max(0, sign * kw));
        if (part.max() > Advice.LEAST_KW) {
          areas.add(new Trace(device.name(), Style.AREA, colourOf(device), part));
        }
      }
    }
    return areas;
  }

  /** A device's states that share a unit share a chart. */
  private List<Chart> states(Device device) {
    Map<ResultUnit, List<Column>> byUnit = new LinkedHashMap<>();
    for (Column column : plan.of(device).columns().keySet()) {
      byUnit.computeIfAbsent(column.unit(), unit -> new ArrayList<>()).add(column);
    }
    byUnit.remove(ResultUnit.KW);
    return byUnit.values().stream().map(columns -> state(device, columns)).toList();
  }

  private Chart state(Device device, List<Column> columns) {
    Column first = columns.get(0);
    return new Chart(
        device.name() + ": " + first.words(),
        first.unit().symbol(),
        axis,
        columns.stream().map(column -> line(device, column, columns.indexOf(column))).toList(),
        DeviceMarks.band(device, scenario.time().slots()));
  }

  private Trace line(Device device, Column column, int dash) {
    Series atEnds = plan.of(device).column(column);
    double initial = DeviceMarks.initial(device, column);
    Series atEdges = Series.of(atEnds.size() + 1, at -> at == 0 ? initial : atEnds.at(at - 1));
    return new Trace(column.words(), Style.LINE, Trace.BLUE, dash, atEdges);
  }

  private int colourOf(Device device) {
    return colours.getOrDefault(device.name(), Trace.GREY);
  }
}
