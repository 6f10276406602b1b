package hems.plan.timetable;

import hems.numeric.Epsilon;
import hems.plan.Bill;
import hems.plan.Plan;
import hems.scenario.Device;
import hems.scenario.InverterLoss;
import hems.scenario.Link;
import hems.scenario.Preference;
import hems.scenario.Scenario;
import hems.scenario.Storage;
import hems.scenario.tariff.Charge;
import hems.scenario.tariff.Grid;
import hems.scenario.time.Series;
import hems.scenario.time.Span;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The meter of a house that follows the rows found so far, and its plan otherwise. It keeps count
 * of how far that has moved the bill.
 */
final class MeterTrack {
  /** The bill may move by this share of itself, or by the price of {@link #DRIFT_KWH}. */
  private static final double DRIFT_SHARE = 0.004;

  private static final double DRIFT_KWH = 0.03;

  /** A slot that no instruction fits may add to that, and pass a limit by a power's rounding. */
  private static final double MOST_DRIFT = 1.25;

  private static final double MOST_EXCESS_KW = 0.01;

  private final Scenario scenario;
  private final Scenario gridAlone;
  private final Plan plan;
  private final Leeway leeway;
  private final double[] netKw;
  private final Series mostKw;
  private final Series leastKw;
  private final boolean pricedBySlot;
  private final double allowedDrift;
  private double gridBill;
  private double drift;

  MeterTrack(Scenario scenario, Plan plan, Leeway leeway) {
    this.leeway = leeway;
    this.scenario = scenario;
    this.plan = plan;
    Grid grid = scenario.grid();
    netKw = Series.of(scenario.time().slots(), plan::netKw).toArray();
    gridAlone = scenario.withDevices(List.of()).withLinks(List.of());
    pricedBySlot =
        grid.charges().stream().allMatch(Charge.Standing.class::isInstance)
            && !grid.importLimit().isSoft()
            && !grid.exportLimit().isSoft();
    gridBill = gridBill(netKw);
    boolean keepsImportPeak = scenario.prefer().equals(Optional.of(Preference.LOW_PEAK));
    boolean keepsExportPeak = scenario.preference() == Preference.FLAT_EXPORT;
    mostKw = room(plan.importKw(), grid.importLimit(), keepsImportPeak);
    leastKw = room(plan.exportKw(), grid.exportLimit(), keepsExportPeak).map(kw -> -kw);
    allowedDrift =
        Math.max(
            DRIFT_SHARE * Math.abs(Bill.of(scenario, plan).cost()),
            DRIFT_KWH * grid.buy().map(Math::abs).mean());
  }

  private static Series room(Series plannedKw, Grid.Limit limit, boolean keepsPeak) {
    double peakKw = keepsPeak ? plannedKw.max() : Double.POSITIVE_INFINITY;
    return Series.of(
        plannedKw.size(),
        slot -> Math.max(plannedKw.at(slot), Math.min(peakKw, limit.kw().at(slot))));
  }

  static boolean followsMeter(Device device) {
    return device instanceof Storage store && !store.isVehicle();
  }

  /**
   * What a battery has to make up for in each slot; negative for a surplus. Of several, each sees
   * the flows of those before it.
   */
  Series deficitKw(Storage battery) {
    List<Device> itAndLater =
        scenario.devices().stream()
            .filter(MeterTrack::followsMeter)
            .dropWhile(each -> !each.equals(battery))
            .toList();
    Series unseenKw = plan.powerOf(itAndLater);
    for (InverterLoss inverter : scenario.devices(InverterLoss.class)) {
      if (inverter.devices().contains(battery.name())) {
        Series lossKw = plan.of(inverter).powerKw();
        Series behindKw =
            plan.powerOf(
                scenario.devices().stream()
                    .filter(
                        each ->
                            inverter.devices().contains(each.name()) && !itAndLater.contains(each))
                    .toList());
        return Series.of(
            netKw.length,
            slot -> {
              double outsideKw =
                  netKw[slot] - unseenKw.at(slot) - lossKw.at(slot) - behindKw.at(slot);
              return behindKw.at(slot) - InverterLoss.behindKw(-outsideKw, inverter.efficiency());
            });
      }
    }
    return Series.of(netKw.length, slot -> netKw[slot] - unseenKw.at(slot));
  }

  /**
   * Whether a device's energy may move between slots. It may not where that touches more than the
   * meter: a shared limit, a charger's rules, a payment or the heat circuit.
   */
  boolean mayShift(Device device) {
    boolean linked =
        Stream.<Stream<? extends Collection<String>>>of(
                scenario.links(Link.Inverter.class).stream().map(Link.Inverter::devices),
                scenario.links(Link.Circuit.class).stream()
                    .map(circuit -> circuit.shares().keySet()),
                scenario.links(Link.OneAtATime.class).stream().map(Link.OneAtATime::devices))
            .flatMap(groups -> groups)
            .anyMatch(members -> members.contains(device.name()));

    boolean tied =
        Stream.of(Device.Trait.GENERATES, Device.Trait.SUPPLIES_HEAT, Device.Trait.TAKES_HEAT)
            .anyMatch(device::has);
    boolean ruled =
        device instanceof Storage store
            && (store.rules().charger().keepKw() > 0 || !store.rules().neverFeeds().isEmpty());
    return leeway != Leeway.NONE && !linked && !tied && !ruled;
  }

  /** Whether more import keeps the limits, or at least comes no nearer to breaking them. */
  boolean hasRoom(int slot, double moreKw) {
    double kw = netKw[slot] + moreKw;
    return kw <= Math.max(netKw[slot], mostKw.at(slot)) + Epsilon.MATERIAL
        && kw >= Math.min(netKw[slot], leastKw.at(slot)) - Epsilon.MATERIAL;
  }

  /** What more import in the slots of a span adds to the grid's bill. */
  double cost(Span span, double[] moreKw) {
    if (pricedBySlot || Arrays.stream(moreKw).allMatch(kw -> Math.abs(kw) < Epsilon.NEGLIGIBLE)) {
      double perHour = 0;
      for (int slot = span.from(); slot < span.to(); slot++) {
        double more =
            rate(slot, netKw[slot] + moreKw[slot - span.from()]) - rate(slot, netKw[slot]);
        perHour += more * scenario.time().shareLeft(slot);
      }
      return perHour * scenario.time().slotHours();
    }
    double[] changedKw = netKw.clone();
    span.slots().forEach(slot -> changedKw[slot] += moreKw[slot - span.from()]);
    return gridBill(changedKw) - gridBill;
  }

  /** Whether two neighbouring slots differ in what a kWh costs. */
  boolean changesAt(int slot) {
    return price(slot, netKw[slot]) != price(slot - 1, netKw[slot - 1]);
  }

  Leeway leeway() {
    return leeway;
  }

  /** Whether all rows so far, together, keep the bill and the limits. */
  boolean keptToPlan() {
    return Math.abs(drift) <= MOST_DRIFT * allowedDrift + Epsilon.NEGLIGIBLE
        && scenario
            .time()
            .all()
            .slots()
            .allMatch(
                slot ->
                    Math.max(netKw[slot] - mostKw.at(slot), leastKw.at(slot) - netKw[slot])
                        <= MOST_EXCESS_KW);
  }

  boolean canAfford(double cost) {
    return Math.abs(drift + cost) <= Math.max(allowedDrift, Math.abs(drift) + Epsilon.NEGLIGIBLE);
  }

  void add(Span span, double[] moreKw, double wearCost) {
    double cost = cost(span, moreKw);
    gridBill += cost;
    drift += cost + wearCost;
    span.slots().forEach(slot -> netKw[slot] += moreKw[slot - span.from()]);
  }

  private double gridBill(double[] kw) {
    Series net = Series.of(kw);
    Plan flows =
        new Plan(
            net.map(each -> Math.max(0, each)),
            net.map(each -> Math.max(0, -each)),
            List.of(),
            List.of());
    return Bill.of(gridAlone, flows).cost();
  }

  private double rate(int slot, double kw) {
    return kw * price(slot, kw);
  }

  private double price(int slot, double kw) {
    return (kw > -Epsilon.PLAN_NOISE ? scenario.grid().buy() : scenario.grid().sell()).at(slot);
  }
}
