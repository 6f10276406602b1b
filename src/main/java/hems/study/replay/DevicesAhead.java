package hems.study.replay;

import hems.numeric.Epsilon;
import hems.plan.Case;
import hems.plan.Column;
import hems.plan.Plan;
import hems.scenario.Chp;
import hems.scenario.Comfort;
import hems.scenario.Device;
import hems.scenario.Drive;
import hems.scenario.Flexible;
import hems.scenario.HeatStore;
import hems.scenario.Reach;
import hems.scenario.Storage;
import hems.scenario.StoreRules;
import hems.scenario.Switching;
import hems.scenario.Thermal;
import hems.scenario.time.Series;
import hems.scenario.time.Span;
import hems.scenario.time.TimeGrid;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads the state that a replay's past has left, and gives it to devices with switching rules or
 * heat.
 */
record DevicesAhead(TimeGrid time, Plan past, Span ahead, Case planCase) {
  /**
   * Under full control each plan ends as the whole replay must, as far as the band at its own end
   * allows. A thermostat heeds only the replay's end.
   */
  Thermal thermal(Thermal device) {
    List<Thermal.Mass> masses = new ArrayList<>();
    for (Thermal.Mass mass : device.masses()) {
      double degrees = state(device, Column.temperatureOf(masses.size()), mass.initialC());
      masses.add(new Thermal.Mass(mass.kwhPerK(), mass.couplingKwPerK(), mass.gainKw(), degrees));
    }
    List<Drive> drives =
        device.drives().stream()
            .map(d -> d.with(switching(d.switching(), past.of(device).column(Column.outputOf(d)))))
            .toList();
    Comfort comfort = device.comfort();
    double endC = device.usualEndC(time, ahead.to() - 1);
    boolean isLast = ahead.to() == time.slots();
    double shiftK = isLast ? 0 : endC - device.usualEndC(time, time.slots() - 1);
    return new Thermal(
        device.name(),
        masses,
        device.lossKwPerK(),
        device.ambientC(),
        drives,
        device.solarKw(),
        isLast || planCase == Case.FULL_CONTROL
            ? comfort.endingBetween(comfort.finalMinC() + shiftK, comfort.finalMaxC() + shiftK)
            : comfort.endingBetween(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY));
  }

  /** A need is known from {@code noticeSlots} before its window opens. */
  Flexible flexible(Flexible load, int noticeSlots) {
    Series kw = past.of(load).powerKw();
    List<Flexible.Need> needs = new ArrayList<>();
    for (Flexible.Need need : load.needs()) {
      Span window = need.window();
      Span open = window.intersect(ahead);
      if (!open.isEmpty() && window.from() <= ahead.from() + noticeSlots) {
        double doneKw = new Span(window.from(), ahead.from()).slots().mapToDouble(kw::at).sum();
        double laterKw = new Span(ahead.to(), window.to()).length() * load.rating().maxKw();
        double kwh = load.dueKwh(need, time) - (doneKw + laterKw) * time.slotHours();
        if (kwh > Epsilon.NEGLIGIBLE) {
          needs.add(
              new Flexible.Need(need.key(), open.countedFrom(ahead.from()), kwh, need.timed()));
        }
      }
    }
    return new Flexible(load.name(), load.rating(), needs, switching(load.switching(), kw));
  }

  Chp chp(Chp chp) {
    Series kw = past.of(chp).powerKw();
    return new Chp(
        chp.name(),
        chp.curve(),
        chp.rampKwPerHour(),
        switching(chp.switching(), kw),
        ahead.from() == 0 ? chp.initialKw() : 0 - kw.at(ahead.from() - 1),
        chp.gasPrice(),
        chp.upkeepCost());
  }

  /** A level that has been reached in its range is not asked for again. */
  StoreRules rules(Storage store) {
    StoreRules rules = store.rules();
    Series kwh = past.of(store).column(Column.LEVEL_KWH);
    List<Reach> open =
        rules.reach().stream()
            .flatMap(
                reach ->
                    reach
                        .ahead(
                            ahead,
                            edge ->
                                (edge == 0 ? store.levels().initialKwh() : kwh.at(edge - 1))
                                    >= reach.least() - Epsilon.VISIBLE)
                        .stream())
            .toList();
    Switching charger = rules.charger().switching();
    return rules.with(
        open,
        charger.isFree()
            ? charger
            : switching(charger, past.of(store).powerKw().map(kw -> Math.max(0, kw))));
  }

  HeatStore store(HeatStore store) {
    return new HeatStore(
        store.name(),
        store.capacityKwh(),
        state(store, Column.LEVEL_KWH, store.initialKwh()),
        store.finalKwh(),
        store.chargeKw(),
        store.dischargeKw(),
        store.efficiency(),
        store.selfDischarge(),
        store.upkeepCost());
  }

  /** A column's value as the first slot ahead begins. */
  double state(Device device, Column column, double initial) {
    return ahead.from() == 0 ? initial : past.of(device).column(column).at(ahead.from() - 1);
  }

  /** The replay's starts are handed out evenly; those that were not used may be used later. */
  private Switching switching(Switching rules, Series kw) {
    Series sofar = kw.during(new Span(0, ahead.from()));
    int starts =
        rules.maxStarts() == Integer.MAX_VALUE
            ? Integer.MAX_VALUE
            : (int) Math.ceil((double) rules.maxStarts() * ahead.to() / time.slots())
                - rules.startsIn(sofar);
    return new Switching(
        rules.minOnSeconds(),
        rules.minOffSeconds(),
        rules.maxOnSeconds(),
        Math.max(0, starts),
        rules.startCost(),
        rules.initial().after(sofar, time));
  }
}
