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
import hems.scenario.tariff.Grid;
import hems.scenario.time.Series;
import java.util.List;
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
                / (store.time().slotHours() * store.storage().charge().efficiency());
    boolean pricesPeak = new SlotTariff(subject.scenario().grid()).pricesPeak();
    findings.eachSlot(
        Rule.ADAPTIVE_LEVELS,
        Quantity.KW,
        tolerance,
        slot ->
            offKw(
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
            Math.min(mostChargeKw(slot), Math.max(0, kwToReach(slot, battery.levels().maxKwh()))));
    most =
        Math.max(
            most,
            Math.max(
                -mostDischargeKw(slot, meterKw - curtailedKw),
                Math.min(0, kwToReach(slot, battery.levels().minKwh()))));
    boolean belowLeastPower =
        Math.abs(kw) <= Tolerance.CELL
            && least < battery.charge().minKw()
            && -most < battery.discharge().minKw();
    return belowLeastPower || isHeldByInverter(slot, curtailedKw)
        ? 0
        : Math.max(least - kw, kw - most);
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
    double hours = store.time().slotHours();
    double storedKw =
        (kwh - store.levelAt(slot) * Math.pow(1 - battery.selfDischarge(), hours)) / hours;
    return storedKw > 0
        ? storedKw / battery.charge().efficiency()
        : storedKw * battery.discharge().efficiency();
  }

  /** What it can take for certain. */
  private double mostChargeKw(int slot) {
    double sourceKw =
        switch (store.storage().chargeFrom()) {
          case ANY -> Double.POSITIVE_INFINITY;
          case GENERATION -> generationKw(slot) - othersChargeKw(Storage.Source.GENERATION, slot);
          case GRID -> 0;
        };
    return Math.max(0, Math.min(sourceKw, store.storage().charge().maxKw()));
  }

  private double mostDischargeKw(int slot, double meterKw) {
    double fromGridKw = othersChargeKw(Storage.Source.GRID, slot);
    boolean mayExport =
        store.storage().dischargeTo() == Storage.Sink.ANY && fromGridKw <= Tolerance.CELL;
    return Math.min(
        store.storage().discharge().maxKw(),
        mayExport ? Double.POSITIVE_INFINITY : Math.max(0, meterKw - fromGridKw));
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
   * Its inverter is at its limit, was so before curtailing, or has no room for the battery's least
   * power.
   */
  private boolean isHeldByInverter(int slot, double curtailedKw) {
    double stepKw = Math.max(store.storage().charge().minKw(), store.storage().discharge().minKw());
    return subject.scenario().links(Link.Inverter.class).stream()
        .filter(inverter -> inverter.devices().contains(store.storage().name()))
        .anyMatch(
            inverter -> {
              double kw =
                  inverter.devices().stream()
                      .mapToDouble(name -> subject.plan().of(name).powerKw().at(slot))
                      .sum();
              return Math.max(kw, curtailedKw - kw) + stepKw
                  >= inverter.limitKw() - Tolerance.ofCells(inverter.devices().size());
            });
  }
}
