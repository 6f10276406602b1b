package hems.output.solve;

import hems.numeric.Epsilon;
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
import hems.scenario.Load;
import hems.scenario.Scenario;
import hems.scenario.tariff.Grid;
import hems.scenario.time.Series;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One plan over time. A column in kW is a flow, stacked over all devices; any other is a state,
 * with a chart for each device.
 */
final class PlanCharts {
  private static final String KW = "kW";

  /** These are drawn as bands. */
  private static final Set<Column> THRESHOLDS =
      Set.of(Column.BUY_TO_KWH, Column.RESERVE_KWH, Column.STORE_TO_KWH, Column.SELL_TO_KWH);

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
    List<Chart> charts = new ArrayList<>(List.of(sources(), uses()));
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

  /** Import lies at the foot of the stack, where it can be read against its limit. */
  private Chart sources() {
    List<Trace> traces = new ArrayList<>();
    if (plan.importKw().max() > Epsilon.MATERIAL) {
      traces.add(new Trace("grid import", Style.AREA, Trace.GREY, plan.importKw()));
    }
    traces.addAll(areas(-1, device -> plan.of(device).powerKw()));
    Series limitKw = scenario.grid().importLimit().kw();
    if (limitKw.stream().anyMatch(Double::isFinite)) {
      traces.add(new Trace("import limit", Style.LIMIT, Trace.GREY, limitKw));
    }
    return new Chart("Where power comes from", KW, axis, traces);
  }

  /** The house's uses stand on the axis, and export hangs below it. */
  private Chart uses() {
    List<Trace> traces = new ArrayList<>(areas(1, device -> plan.of(device).powerKw()));
    if (plan.exportKw().max() > Epsilon.MATERIAL) {
      traces.add(new Trace("grid export", Style.AREA, Trace.GREY, plan.exportKw().map(kw -> -kw)));
    }
    Series limitKw = scenario.grid().exportLimit().kw();
    if (nears(plan.exportKw(), limitKw)) {
      traces.add(new Trace("export limit", Style.LIMIT, Trace.GREY, limitKw.map(kw -> -kw)));
    }
    return new Chart("Where power goes", KW, axis, traces);
  }

  /** An export limit that plays no part would only take room from the loads. */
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
   * The part of each device's flow that has this sign. What no plan moves lies at the foot, and the
   * stores that even out the rest on top.
   */
  private List<Trace> areas(int sign, Function<Device, @Nullable Series> flowOf) {
    List<Trace> areas = new ArrayList<>();
    List<Device> devices = new ArrayList<>(scenario.devices());
    devices.sort(
        Comparator.<Device, Boolean>comparing(EnergyStore.class::isInstance)
            .thenComparing(device -> !device.has(Device.Trait.FOLLOWS_THE_DAY))
            .thenComparing(device -> !(device instanceof Load)));
    for (Device device : devices) {
      Series flow = flowOf.apply(device);
      if (flow != null) {
        Series part = flow.map(kw -> Math.max(0, sign * kw));
        if (part.max() > Epsilon.MATERIAL) {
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
      if (!THRESHOLDS.contains(column)) {
        byUnit.computeIfAbsent(column.unit(), unit -> new ArrayList<>()).add(column);
      }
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
        DeviceMarks.bands(device, plan.of(device)),
        List.of());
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
