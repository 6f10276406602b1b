package hems.study.replay;

import hems.numeric.Epsilon;
import hems.plan.Case;
import hems.plan.Plan;
import hems.scenario.Boiler;
import hems.scenario.Chp;
import hems.scenario.Comfort;
import hems.scenario.Flexible;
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
import java.util.OptionalDouble;

/** What a replay asks of devices with switching rules or heat, over the slots of one plan. */
record DevicesAhead(TimeGrid time, Plan past, Span ahead, Case planCase) {
  /**
   * Under full control each plan ends as the whole replay must, as far as the band at its own end
   * allows. A thermostat heeds only the replay's end.
   */
  Thermal thermal(Thermal device) {
    Comfort comfort = device.comfort().reaching(Reach.endingIn(ahead, device.comfort().reach()));
    double endC = device.usualEndC(time, ahead.to() - 1);
    boolean isLast = ahead.to() == time.slots();
    double shiftK = isLast ? 0 : endC - device.usualEndC(time, time.slots() - 1);
    return carryover()
        .thermal(
            device,
            isLast || planCase == Case.FULL_CONTROL
                ? comfort.endingBetween(comfort.finalMinC() + shiftK, comfort.finalMaxC() + shiftK)
                : comfort.endingBetween(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY),
            device.initialC()[0],
            this::startsLeft);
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
        double leftKw = need.kwh() / time.slotHours() - doneKw;
        double dueKw = leftKw - laterKw;
        if (dueKw * time.slotHours() > Epsilon.NEGLIGIBLE) {
          // It may stop part-way only where it finishes.
          double slots = load.fullSlots(dueKw);
          double wholeKw = Math.max(dueKw, slots * load.rating().minKw());
          boolean goesOn = wholeKw < leftKw - Epsilon.ZERO;
          needs.add(
              new Flexible.Need(
                  need.key(),
                  open.countedFrom(ahead.from()),
                  (goesOn ? wholeKw : leftKw) * time.slotHours(),
                  need.timed(),
                  doneKw > 0 ? OptionalDouble.empty() : need.worth(),
                  goesOn));
        }
      }
    }
    return carryover().flexible(load, needs, this::startsLeft);
  }

  StoreRules rules(Storage store) {
    return carryover()
        .rules(
            store,
            Reach.endingIn(ahead, store.rules().reach()),
            store.levels().initialKwh(),
            this::startsLeft);
  }

  Boiler boiler(Boiler boiler) {
    return carryover().boiler(boiler, this::startsLeft);
  }

  Chp chp(Chp chp) {
    return carryover().chp(chp, this::startsLeft);
  }

  /** All that the scenario states is true of the replay's start. */
  Carryover carryover() {
    return new Carryover(time::seconds, past, ahead.from(), key -> 0);
  }

  /** The replay's starts are handed out evenly; those that were not used may be used later. */
  private int startsLeft(Switching rules, Series sofarKw) {
    return (int) Math.ceil((double) rules.maxStarts() * ahead.to() / time.slots())
        - rules.startsIn(sofarKw);
  }
}
