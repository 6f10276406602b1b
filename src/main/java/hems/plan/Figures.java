package hems.plan;

import hems.numeric.Epsilon;
import hems.scenario.Device;
import hems.scenario.Scenario;
import hems.scenario.Storage;
import hems.scenario.tariff.Charge;
import hems.scenario.tariff.Grid;
import hems.scenario.time.Series;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * The figures that follow from one plan.
 *
 * @param adjustedCost the cost, less the change in stored energy at the mean buy price
 * @param loadKw what the house uses in each slot; storage and generation are left out
 * @param peakToAverage the load's peak over its mean; empty without a load
 * @param limitExcessKwh import and export above their limits, hard or soft
 * @param storedChangeKwh of all batteries and vehicles, from the plan's start to its end
 * @param storedHeatWorth what the change in stored heat would cost to make, at the mean prices
 * @param carbonKg empty if the scenario has no carbon series
 * @param vehicles in the scenario's order
 */
public record Figures(
    Bill bill,
    double adjustedCost,
    Series loadKw,
    double loadKwh,
    double importKwh,
    double exportKwh,
    double peakImportKw,
    double peakLoadKw,
    OptionalDouble peakToAverage,
    double limitExcessKwh,
    double storedChangeKwh,
    double storedHeatWorth,
    OptionalDouble carbonKg,
    List<Charged> vehicles,
    double gasKwh,
    Discomfort discomfort,
    EnergyFlows flows) {
  private static final double LEAST_BASE_SHARE = 0.2;
  private static final double LEAST_BASE = 0.1;

  public Figures {
    vehicles = List.copyOf(vehicles);
  }

  /** The energy that a vehicle takes from the house. */
  public record Charged(String device, double kwh) {}

  /** Whether a percentage of this bill means something. */
  public boolean isBase() {
    double turnover = bill.parts().values().stream().mapToDouble(Math::abs).sum();
    return isBase(cost(), turnover);
  }

  /** A cost that is small beside the money that changes hands is mostly a difference of sums. */
  public static boolean isBase(double cost, double turnover) {
    return cost >= Math.max(LEAST_BASE, LEAST_BASE_SHARE * turnover);
  }

  public static Figures of(Scenario scenario, Plan plan) {
    Meter meter = new Meter(scenario.time());
    Grid grid = scenario.grid();
    Bill bill = Bill.of(scenario, plan);
    Series loadKw = loadKw(scenario, plan);
    List<Storage> stores = scenario.devices(Storage.class);

    return new Figures(
        bill,
        adjustedCost(scenario, plan, bill.cost()),
        loadKw,
        meter.kwh(loadKw),
        meter.kwh(plan.importKw()),
        meter.kwh(plan.exportKw()),
        plan.importKw().max(),
        loadKw.max(),
        peakToAverage(loadKw),
        meter.kwhAbove(plan.importKw(), grid.importLimit().kw())
            + meter.kwhAbove(plan.exportKw(), grid.exportLimit().kw()),
        storedChangeKwh(scenario, plan),
        StoredHeat.worth(scenario, plan),
        carbonKg(grid, plan, meter),
        stores.stream().filter(Storage::isVehicle).map(car -> charged(car, plan, meter)).toList(),
        gasKwh(plan, meter),
        Discomfort.of(scenario, plan),
        EnergyFlows.of(scenario, plan));
  }

  public double cost() {
    return bill.cost();
  }

  /**
   * The cost, less all that is left in store, heat too. Plans that end differently compare by it.
   */
  public double likeForLikeCost() {
    return adjustedCost - storedHeatWorth;
  }

  /** The same, with a price on each kW of the peak moved from the bill to what only steers. */
  public Figures withoutPeakPrice(double price) {
    double amount = price * peakImportKw;
    Map<Bill.Part, Double> parts = new HashMap<>(bill.parts());
    parts.computeIfPresent(
        Bill.Part.DEMAND, (part, all) -> all - amount < Epsilon.NEGLIGIBLE ? null : all - amount);
    return new Figures(
        new Bill(parts, bill.steering() + amount),
        adjustedCost - amount,
        loadKw,
        loadKwh,
        importKwh,
        exportKwh,
        peakImportKw,
        peakLoadKw,
        peakToAverage,
        limitExcessKwh,
        storedChangeKwh,
        storedHeatWorth,
        carbonKg,
        vehicles,
        gasKwh,
        discomfort,
        flows);
  }

  /** A cost, less the change in stored energy at the mean buy price. */
  public static double adjustedCost(Scenario scenario, Plan plan, double cost) {
    return cost - storedChangeKwh(scenario, plan) * scenario.grid().buy().mean();
  }

  private static double storedChangeKwh(Scenario scenario, Plan plan) {
    return scenario.devices(Storage.class).stream()
        .mapToDouble(store -> storedChangeKwh(store, plan))
        .sum();
  }

  static double storedChangeKwh(Storage store, Plan plan) {
    Series levelKwh = plan.of(store).column(Column.LEVEL_KWH);
    return levelKwh.at(levelKwh.size() - 1) - store.levels().initialKwh();
  }

  private static Series loadKw(Scenario scenario, Plan plan) {
    Stream<Device> loads =
        scenario.devices().stream().filter(each -> each.has(Device.Trait.CONSUMES));
    return plan.powerOf(loads.toList());
  }

  private static OptionalDouble peakToAverage(Series kw) {
    return kw.mean() > 0 ? OptionalDouble.of(kw.max() / kw.mean()) : OptionalDouble.empty();
  }

  private static OptionalDouble carbonKg(Grid grid, Plan plan, Meter meter) {
    return grid.charges().stream()
        .filter(Charge.Carbon.class::isInstance)
        .map(Charge.Carbon.class::cast)
        .mapToDouble(carbon -> meter.weighted(plan.importKw(), carbon.kgPerKwh()))
        .reduce(Double::sum);
  }

  private static double gasKwh(Plan plan, Meter meter) {
    return plan.devices().stream()
        .flatMap(device -> Stream.ofNullable(device.columns().get(Column.GAS_KW)))
        .mapToDouble(meter::kwh)
        .sum();
  }

  private static Charged charged(Storage vehicle, Plan plan, Meter meter) {
    Series chargeKw = plan.of(vehicle).powerKw().map(kw -> Math.max(0, kw));
    return new Charged(vehicle.name(), meter.kwh(chargeKw));
  }
}
