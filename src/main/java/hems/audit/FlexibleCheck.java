package hems.audit;

import static hems.audit.finding.Quantity.KW;
import static hems.audit.finding.Quantity.KWH;

import hems.audit.finding.Check;
import hems.audit.finding.Findings;
import hems.audit.finding.Subject;
import hems.audit.finding.Tolerance;
import hems.plan.Rule;
import hems.scenario.Flexible;
import hems.scenario.Rating;
import hems.scenario.Switching;
import hems.scenario.time.Series;
import hems.scenario.time.Span;
import java.util.BitSet;

/**
 * A flexible load takes what it needs in each window, and nothing outside them. It may stop
 * part-way through the slot in which it has that.
 */
record FlexibleCheck(Subject subject, Flexible load) implements Check {
  @Override
  public void run() {
    Series kw = subject.plan().of(load).powerKw();
    Findings findings = subject.findings(load.name());
    MachineRules machine = new MachineRules(findings, subject.time(), kw);
    BitSet finishing = new BitSet();
    load.needs().stream()
        .filter(
            need -> Math.abs(subject.time().kwh(kw, need.window()) - need.kwh()) <= tolerance(need))
        .forEach(
            need -> need.window().slots().filter(machine::isOn).max().ifPresent(finishing::set));
    Rating partWay = new Rating(0, load.rating().maxKw());
    machine.rating(slot -> finishing.get(slot) ? partWay : load.rating(), Tolerance.CELL);
    machine.switching(load.switching());
    BitSet open = new BitSet();
    for (Flexible.Need need : load.needs()) {
      open.set(need.window().from(), need.window().to());
      energy(findings, need, kw);
    }
    findings.eachSlot(
        Rule.POWER_WITHOUT_RUN,
        KW,
        slot -> open.get(slot) ? 0 : kw.at(slot),
        (amount, slot) -> "takes " + amount + " outside its windows");
  }

  private double tolerance(Flexible.Need need) {
    return Tolerance.ofCells(need.window().length()) * subject.time().slotHours();
  }

  /** An on/off load may also run its last slot to the end. */
  private void energy(Findings findings, Flexible.Need need, Series kw) {
    double hours = subject.time().slotHours();
    Span window = need.window();
    double surplusKwh = subject.time().kwh(kw, window) - need.kwh();
    double tolerance = tolerance(need);
    double mayExceedKwh =
        load.rating().isOnOff() ? load.rating().maxKw() * hours * (1 - 1e-9) : tolerance;
    String ofNeed = " than the " + KWH.of(need.kwh()) + " that it needs";
    if (need.worth().isPresent()
        && window.slots().allMatch(t -> kw.at(t) <= Switching.ON_ABOVE_KW)) {
      findings.add(
          Rule.OPTIONAL_RUN_LEFT_OUT,
          window,
          need.kwh(),
          KWH,
          "its run (optional, " + KWH.of(need.kwh()) + ") is left out");
    } else if (surplusKwh < -tolerance) {
      String what = "gets " + KWH.of(-surplusKwh) + " less" + ofNeed;
      findings.add(Rule.ENERGY_NEED, window, -surplusKwh, KWH, what);
    } else if (surplusKwh > mayExceedKwh + (load.rating().isOnOff() ? rounding(window, kw) : 0)) {
      String what = "takes " + KWH.of(surplusKwh) + " more" + ofNeed;
      findings.add(Rule.POWER_WITHOUT_RUN, window, surplusKwh, KWH, what);
    }
  }

  /** What the cells of an on/off load add up to, beyond its rating in the slots where it is on. */
  private double rounding(Span window, Series kw) {
    double ratedKw = load.rating().maxKw();
    return subject.time().slotHours()
        * window.slots().mapToDouble(t -> kw.at(t) - Math.rint(kw.at(t) / ratedKw) * ratedKw).sum();
  }
}
