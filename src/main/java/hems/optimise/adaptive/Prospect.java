package hems.optimise.adaptive;

import hems.numeric.Epsilon;
import hems.plan.Column;
import hems.plan.ImportCap;
import hems.plan.Plan;
import hems.plan.SlotTariff;
import hems.scenario.Device;
import hems.scenario.Generator;
import hems.scenario.InverterLoss;
import hems.scenario.Load;
import hems.scenario.Outage;
import hems.scenario.Reach;
import hems.scenario.Scenario;
import hems.scenario.Storage;
import hems.scenario.random.Deviations;
import hems.scenario.tariff.Grid;
import hems.scenario.time.Series;
import hems.scenario.time.SeriesMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * What a house's stores are up against, over a plan and the day after it: the prices, and the ways
 * in which demand and generation may turn out. Where a series has no data of its own for that day,
 * its last day is repeated.
 */
final class Prospect {
  /** A kWh above a hard limit, or missing from a request, counts as this many at the top price. */
  private static final double SHORTAGE_FACTOR = 20;

  /** One way to turn out. {@code demandKw} is that of all devices but generators and the stores. */
  @SuppressWarnings("ArrayRecordComponent") // paths are never compared
  record Path(double[] demandKw, double[] firmKw, double[] curtailableKw) {}

  private final Scenario scenario;
  private final Plan plan;
  private final int slots;
  private final Series buy;
  private final Series sell;
  private final Series importCapKw;
  private final Series exportLimitKw;
  private final double[] runningCost;
  private final double topPrice;
  private final Path expected;

  /** All devices but {@code stores} do as in {@code plan}, as far as the day lets them. */
  Prospect(Scenario scenario, Plan plan, List<Storage> stores) {
    this.scenario = scenario;
    this.plan = plan;
    slots = scenario.time().slots() + scenario.time().slotsADay();
    Grid grid = scenario.grid().map(this::extended);
    buy =
        Series.sum(slots, List.of(grid.buy(), repeated(MarginalTariff.surcharges(scenario, plan))));
    sell =
        Series.sum(slots, List.of(grid.sell(), repeated(MarginalTariff.premiums(scenario, plan))));
    SlotTariff tariff = new SlotTariff(scenario.grid());
    Series isOut =
        scenario
            .outage()
            .map(outage -> continued(outage.isOut(), Series.constant(slots, 0)))
            .orElse(Series.constant(slots, 0));
    Series capKw =
        tariff.pricesPeak()
            ? repeated(ImportCap.of(scenario.grid(), plan))
            : grid.importLimit().kw();
    importCapKw = Series.of(slots, slot -> isOut.at(slot) > 0 ? 0 : capKw.at(slot));
    exportLimitKw =
        Series.of(slots, slot -> isOut.at(slot) > 0 ? 0 : grid.exportLimit().kw().at(slot));
    topPrice = Math.max(Epsilon.MATERIAL, Math.max(buy.map(Math::abs).max(), sell.max()));
    runningCost = Series.constant(slots, Double.NEGATIVE_INFINITY).toArray();
    expected = new Path(new double[slots], new double[slots], new double[slots]);
    for (Device device : scenario.devices()) {
      if (!stores.contains(device)
          && !(device instanceof InverterLoss || device instanceof Outage)) {
        add(expectedKw(device, plan), flowOf(device, expected));
      }
    }
  }

  private Series expectedKw(Device device, Plan plan) {
    if (device instanceof Generator generator) {
      Generator longer = generator.map(this::extended);
      if (generator.curtailable()) {
        Arrays.setAll(runningCost, slot -> Math.max(runningCost[slot], longer.runningCost(slot)));
      }
      double efficiency = inverterEfficiency(generator);
      return longer.availableKw().map(kw -> kw * efficiency);
    }
    return device instanceof Load load
        ? extended(Deviations.pathOf(load), load.powerKw())
        : repeated(plan.of(device).powerKw());
  }

  private static double[] flowOf(Device device, Path path) {
    if (device instanceof Generator generator) {
      return generator.curtailable() ? path.curtailableKw() : path.firmKw();
    }
    return path.demandKw();
  }

  /** That of the DC-coupled inverter which a device is behind, or 1. */
  double inverterEfficiency(Device device) {
    return scenario.devices(InverterLoss.class).stream()
        .filter(loss -> loss.devices().contains(device.name()))
        .mapToDouble(InverterLoss::efficiency)
        .findFirst()
        .orElse(1);
  }

  Path expected() {
    return expected;
  }

  /** Equally likely; only the expected one if there is no spread. */
  List<Path> paths() {
    Map<String, List<Series>> deviations = scenario.outlook().deviations();
    int count = deviations.values().stream().mapToInt(List::size).max().orElse(1);
    List<Path> paths = new ArrayList<>();
    for (int number = 0; number < count; number++) {
      Path path =
          new Path(
              expected.demandKw().clone(),
              expected.firmKw().clone(),
              expected.curtailableKw().clone());
      for (Device device : scenario.devices()) {
        List<Series> own = deviations.getOrDefault(Deviations.pathOf(device), List.of());
        if (!own.isEmpty()) {
          add(repeated(own.get(number % own.size())), flowOf(device, path));
        }
      }
      paths.add(path);
    }
    return paths;
  }

  Scenario scenario() {
    return scenario;
  }

  int slots() {
    return slots;
  }

  double buy(int slot) {
    return buy.at(slot);
  }

  double sell(int slot) {
    return sell.at(slot);
  }

  double importCapKw(int slot) {
    return importCapKw.at(slot);
  }

  double exportLimitKw(int slot) {
    return exportLimitKw.at(slot);
  }

  /** What curtailing a kWh saves; negative infinity if nothing can be curtailed. */
  double runningCost(int slot) {
    return runningCost[slot];
  }

  double topPrice() {
    return topPrice;
  }

  double shortagePrice() {
    return SHORTAGE_FACTOR * topPrice;
  }

  /** The edge of a range at which the plan has a store fullest, and so has it reach its level. */
  int fullestEdge(Storage store, Reach reach) {
    Series kwh = plan.of(store).column(Column.LEVEL_KWH);
    ToDoubleFunction<Integer> reached =
        edge ->
            Math.min(
                reach.least() - Epsilon.PLAN_NOISE,
                edge == 0 ? store.levels().initialKwh() : kwh.at(edge - 1));
    return IntStream.rangeClosed(reach.firstEdge(), reach.lastEdge())
        .boxed()
        .max(Comparator.comparingDouble(reached))
        .orElseThrow();
  }

  Series extended(String path, SeriesMap.Nature nature, Series values) {
    return extended(path, values);
  }

  private Series extended(String path, Series values) {
    return continued(values, scenario.outlook().later().getOrDefault(path, Series.of()));
  }

  private Series repeated(Series values) {
    return values.size() == slots ? values : continued(values, Series.of());
  }

  private Series continued(Series values, Series later) {
    double[] all = Arrays.copyOf(values.toArray(), slots);
    int known = Math.min(slots, values.size() + later.size());
    int period = Math.min(known, scenario.time().slotsADay());
    for (int slot = values.size(); slot < slots; slot++) {
      all[slot] = slot < known ? later.at(slot - values.size()) : all[slot - period];
    }
    return Series.of(all);
  }

  private static void add(Series kw, double[] sumKw) {
    for (int slot = 0; slot < sumKw.length; slot++) {
      sumKw[slot] += kw.at(slot);
    }
  }
}
