package hems.audit;

import hems.audit.finding.Findings;
import hems.audit.finding.Quantity;
import hems.audit.finding.Subject;
import hems.audit.finding.Tolerance;
import hems.plan.DeviceSchedule;
import hems.plan.Rule;
import hems.plan.SlotTariff;
import hems.plan.Thresholds;
import hems.scenario.Device;
import hems.scenario.Generator;
import hems.scenario.Link;
import hems.scenario.Storage;
import hems.scenario.StoreRules;
import hems.scenario.tariff.Grid;
import hems.scenario.time.Series;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * An adaptive battery does what its four levels say. Where a limit or a rule of its sources has a
 * say as well, any power between that of the levels and that of the limit is right.
 */
record ThresholdCheck(Subject subject, StoreColumns store, Findings findings) {
  void check() {
    DeviceSchedule columns = subject.plan().of(store.storage());
    List<Storage> all = subject.scenario().adaptiveBatteries();
    Series unseenKw = subject.plan().powerOf(all.subList(all.indexOf(store.storage()), all.size()));
    Series curtailedKw =
        subject.sum(
            subject.scenario().devices(Generator.class).stream()
                .flatMap(each -> Stream.of(each.availableKw(), subject.plan().of(each).powerKw()))
                .toList());
    double tolerance =
        Tolerance.ofCells(subject.plan().devices().size() + 2)
            + Tolerance.ofCells(2)
                / (store.time().hours(0) * store.storage().charge().efficiency());
    IntPredicate gridIsOut = subject.scenario().gridIsOut();
    boolean pricesPeak = new SlotTariff(subject.scenario().grid()).pricesPeak();
    findings.eachSlot(
        Rule.ADAPTIVE_LEVELS,
        Quantity.KW,
        tolerance,
        slot ->
            gridIsOut.test(slot)
                ? 0
                : offKw(
                    slot,
                    Thresholds.in(columns, slot),
                    subject.plan().netKw(slot) - unseenKw.at(slot),
                    curtailedKw.at(slot),
                    pricesPeak),
        (amount, slot) ->
            "its power is " + amount + " off what its four levels and the meter lead to");
  }

  /** {@code meterKw} is without this battery, and without those that come after it. */
  private double offKw(
      int slot, Thresholds levels, double meterKw, double curtailedKw, boolean pricesPeak) {
    Storage battery = store.storage();
    Grid grid = subject.scenario().grid();
    double kw = store.kw(slot);
    double least =
        Math.min(
            dueKw(slot, levels, meterKw),
            (pricesPeak ? 0 : grid.importLimit().kw().at(slot)) - meterKw);
    double most =
        Math.max(
            dueKw(slot, levels, meterKw - curtailedKw),
            curtailedKw - meterKw - grid.exportLimit().kw().at(slot));
    least =
        Math.min(
            least,
            Math.min(
                mostChargeKw(slot, meterKw),
                Math.max(0, kwToReach(slot, battery.highestAfter(slot)))));
    most =
        Math.max(
            most,
            Math.max(
                -mostDischargeKw(slot, meterKw - curtailedKw),
                Math.min(0, kwToReach(slot, battery.lowestAfter(slot)))));
    // Where the power that is due does not exist, it takes the next lower one that does.
    least = Math.min(least, stepBelowKw(slot, least));
    most = most < 0 && -most < battery.leastDischargeKw(slot) + Tolerance.CELL ? 0 : most;
    return isHeldByLimit(slot, curtailedKw) ? 0 : Math.max(least - kw, kw - most);
  }

  private double stepBelowKw(int slot, double kw) {
    double slowestKw =
        store.storage().rules().charger().curve().stream()
            .mapToDouble(StoreRules.Taper::kw)
            .reduce(kw, Math::min);
    return store.storage().chargeRanges(slot).stream()
        .filter(range -> range.minKw() == 0 || range.minKw() < slowestKw - Tolerance.CELL)
        .mapToDouble(range -> Math.min(slowestKw, range.maxKw()))
        .max()
        .orElse(0);
  }

  private double dueKw(int slot, Thresholds levels, double meterKw) {
    double buyingKw = kwToReach(slot, levels.buyToKwh());
    double sellingKw = kwToReach(slot, levels.sellToKwh());
    double balancingKw =
        meterKw > 0
            ? Math.max(-meterKw, Math.min(0, kwToReach(slot, levels.reserveKwh())))
            : Math.min(-meterKw, Math.max(0, kwToReach(slot, levels.storeToKwh())));
    return Math.max(buyingKw, Math.min(sellingKw, balancingKw));
  }

  private double kwToReach(int slot, double kwh) {
    Storage battery = store.storage();
    double hours = store.time().hours(slot);
    double storedKw =
        (kwh - store.levelAt(slot) * Math.pow(1 - battery.selfDischarge(), hours)) / hours;
    double flowKw = storedKw + battery.rules().runningLossKw();
    // With a running loss, a level that is only rounding away is as good as reached.
    boolean isThere =
        battery.rules().runningLossKw() > 0 && storedKw * hours <= Tolerance.ofCells(2);
    return storedKw > 0 && !isThere
        ? flowKw / battery.charge().efficiency()
        : Math.min(0, flowKw) * battery.discharge().efficiency();
  }

  /** What it can take for certain. */
  private double mostChargeKw(int slot, double meterKw) {
    double sourceKw =
        switch (store.storage().chargeFrom()) {
          case ANY -> Double.POSITIVE_INFINITY;
          case GENERATION -> generationKw(slot) - othersChargeKw(Storage.Source.GENERATION, slot);
          case SURPLUS -> -meterKw;
          case GRID -> 0;
        };
    return Math.max(0, Math.min(sourceKw, store.storage().mostChargeKw(slot)));
  }

  private double mostDischargeKw(int slot, double meterKw) {
    double fromGridKw = othersChargeKw(Storage.Source.GRID, slot);
    boolean mayExport =
        store.storage().dischargeTo() == Storage.Sink.ANY && fromGridKw <= Tolerance.CELL;
    List<String> named = store.storage().rules().neverFeeds();
    double namedKw =
        named.stream()
            .mapToDouble(name -> Math.max(0, subject.plan().of(name).powerKw().at(slot)))
            .sum();
    return Math.min(
        store.storage().mostDischargeKw(slot),
        mayExport && namedKw <= Tolerance.CELL
            ? Double.POSITIVE_INFINITY
            : Math.max(0, meterKw - fromGridKw - namedKw));
  }

  private double generationKw(int slot) {
    return subject.scenario().devices().stream()
        .filter(each -> each.has(Device.Trait.GENERATES))
        .mapToDouble(each -> -subject.plan().of(each).powerKw().at(slot))
        .sum();
  }

  private double othersChargeKw(Storage.Source source, int slot) {
    return subject.scenario().devices(Storage.class).stream()
        .filter(each -> each.chargeFrom() == source && !each.name().equals(store.storage().name()))
        .mapToDouble(each -> Math.max(0, subject.plan().of(each).powerKw().at(slot)))
        .sum();
  }

  /**
   * Its inverter or circuit is at its limit, was so before curtailing, or has no room for a step.
   */
  private boolean isHeldByLimit(int slot, double curtailedKw) {
    Storage battery = store.storage();
    double stepKw =
        battery.rules().charger().steps().isEmpty()
            ? Math.max(battery.charge().minKw(), battery.discharge().minKw())
            : battery.charge().maxKw();
    BiPredicate<Map<String, Double>, Double> isFull =
        (shares, limitKw) -> {
          double kw =
              shares.entrySet().stream()
                  .mapToDouble(
                      member ->
                          member.getValue() * subject.plan().of(member.getKey()).powerKw().at(slot))
                  .sum();
          return shares.containsKey(battery.name())
              && Math.max(kw, curtailedKw - kw) + stepKw
                  >= limitKw - Tolerance.ofCells(shares.size());
        };
    return subject.scenario().links(Link.Circuit.class).stream()
            .anyMatch(circuit -> isFull.test(circuit.shares(), circuit.limitKw().at(slot)))
        || subject.scenario().links(Link.Inverter.class).stream()
            .anyMatch(
                inverter ->
                    isFull.test(
                        inverter.devices().stream()
                            .collect(Collectors.toMap(name -> name, name -> 1.0)),
                        inverter.limitKw()));
  }
}
