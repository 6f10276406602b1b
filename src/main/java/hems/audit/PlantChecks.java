package hems.audit;

import static hems.audit.finding.Quantity.KW;
import static hems.audit.finding.Quantity.KWH;

import hems.audit.finding.Findings;
import hems.audit.finding.Subject;
import hems.audit.finding.Tolerance;
import hems.plan.Column;
import hems.plan.Rule;
import hems.scenario.Boiler;
import hems.scenario.Chp;
import hems.scenario.Device;
import hems.scenario.Firmness;
import hems.scenario.HeatLoad;
import hems.scenario.HeatStore;
import hems.scenario.Switching;
import hems.scenario.time.Series;
import hems.scenario.time.Span;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The heat circuit, and the devices that are on it alone or supply it. */
record PlantChecks(Subject subject) {
  void balance() {
    List<Series> flows =
        subject.plan().devices().stream()
            .flatMap(each -> Stream.ofNullable(each.columns().get(Column.HEAT_KW)))
            .toList();
    Series netKw = subject.sum(flows);
    Findings findings = subject.findings("heat circuit");
    findings.eachSlot(
        Rule.HEAT_BALANCE,
        KW,
        Tolerance.ofCells(flows.size()),
        slot -> Math.abs(netKw.at(slot)),
        (amount, slot) ->
            amount
                + " more is "
                + (netKw.at(slot) > 0 ? "taken than supplied" : "supplied than taken"));
  }

  void boiler(Boiler boiler) {
    Findings findings = subject.findings(boiler.name());
    Series heatKw = suppliedKw(boiler);
    findings.eachSlot(
        Rule.POWER_RATING,
        KW,
        slot -> Math.max(-heatKw.at(slot), heatKw.at(slot) - boiler.maxHeatKw().at(slot)),
        (amount, slot) -> "its heat is " + amount + " outside what it can give");
    if (boiler.isSwitched()) {
      MachineRules machine = new MachineRules(findings, subject.time(), heatKw);
      machine.leastPower(slot -> boiler.minHeatKw(), Tolerance.CELL);
      machine.switching(boiler.switching());
    }
    Series needKw = Series.of(heatKw.size(), t -> heatKw.at(t) / boiler.efficiency().at(t));
    double gain = 1 / boiler.efficiency().stream().min().orElseThrow();
    if (boiler.burnsGas()) {
      converts(findings, "burns", subject.column(boiler, Column.GAS_KW), needKw, gain);
      noPower(findings, boiler);
    } else {
      converts(findings, "takes", subject.plan().of(boiler).powerKw(), needKw, gain);
    }
  }

  /** Whether the last slot leaves both the store and a gas boiler room for more heat. */
  private boolean couldEndFuller(HeatStore store) {
    int last = subject.time().slots() - 1;
    return subject.column(store, Column.HEAT_KW).at(last) < store.chargeKw() - Tolerance.CELL
        && subject.scenario().devices(Boiler.class).stream()
            .anyMatch(
                boiler ->
                    boiler.burnsGas()
                        && (!boiler.isSwitched()
                            || suppliedKw(boiler).at(last) > Switching.ON_ABOVE_KW)
                        && suppliedKw(boiler).at(last)
                            < boiler.maxHeatKw().at(last) - Tolerance.CELL);
  }

  void chp(Chp chp) {
    Findings findings = subject.findings(chp.name());
    Series outputKw = subject.plan().of(chp).powerKw().map(kw -> -kw);
    MachineRules machine = new MachineRules(findings, subject.time(), outputKw);
    machine.rating(chp.rating(), Tolerance.CELL);
    machine.switching(chp.switching());
    onCurve(findings, chp, outputKw, "gives off", suppliedKw(chp), Chp.Point::heatKw);
    onCurve(findings, chp, outputKw, "burns", subject.column(chp, Column.GAS_KW), Chp.Point::gasKw);

    findings.eachSlot(
        Rule.RAMP,
        KW,
        Tolerance.ofCells(2),
        slot -> {
          double rampKw = chp.rampKwPerHour() * subject.time().hours(slot);
          double beforeKw = slot == 0 ? chp.initialKw() : outputKw.at(slot - 1);
          boolean starts = beforeKw <= Switching.ON_ABOVE_KW;
          double allowedKw = starts ? Math.max(rampKw, chp.rating().minKw()) : rampKw;
          return machine.isOn(slot) ? Math.abs(outputKw.at(slot) - beforeKw) - allowedKw : 0;
        },
        (amount, slot) -> "changes its output by " + amount + " more than its ramp allows");
  }

  private void onCurve(
      Findings findings,
      Chp chp,
      Series outputKw,
      String verb,
      Series foundKw,
      ToDoubleFunction<Chp.Point> quantity) {
    double[] dueKw = new double[outputKw.size()];
    double steepest = 0;
    Chp.Point last = Chp.Point.OFF;
    for (Chp.Point point : chp.curve()) {
      double widthKw = point.powerKw() - last.powerKw();
      double slope = (quantity.applyAsDouble(point) - quantity.applyAsDouble(last)) / widthKw;
      for (int slot = 0; slot < dueKw.length; slot++) {
        dueKw[slot] += slope * Math.max(0, Math.min(widthKw, outputKw.at(slot) - last.powerKw()));
      }
      steepest = Math.max(steepest, Math.abs(slope));
      last = point;
    }
    converts(findings, verb, foundKw, Series.of(dueKw), steepest);
  }

  void store(HeatStore store) {
    Findings findings = subject.findings(store.name());
    Series kw = subject.column(store, Column.HEAT_KW);
    Series kwh = subject.column(store, Column.LEVEL_KWH);

    noPower(findings, store);
    findings.eachSlot(
        Rule.POWER_RATING,
        KW,
        slot -> Math.max(kw.at(slot) - store.chargeKw(), -kw.at(slot) - store.dischargeKw()),
        (amount, slot) -> "its heat flow is " + amount + " above its power");
    findings.eachSlot(
        Rule.LEVEL_CHANGE,
        KWH,
        Tolerance.CELL * (2 + subject.time().slotHours() / store.efficiency()),
        slot -> {
          double hours = subject.time().hours(slot);
          double before = slot == 0 ? store.initialKwh() : kwh.at(slot - 1);
          double storedKw =
              Math.min(kw.at(slot) * store.efficiency(), kw.at(slot) / store.efficiency());
          double due = before * Math.pow(1 - store.selfDischarge(), hours) + storedKw * hours;
          return Math.abs(kwh.at(slot) - due);
        },
        (amount, slot) -> "its level is " + amount + " off what its heat flow leads to");
    findings.eachSlot(
        Rule.CAPACITY,
        KWH,
        slot -> Math.max(-kwh.at(slot), kwh.at(slot) - store.capacityKwh()),
        (amount, slot) -> "is " + amount + (kwh.at(slot) < 0 ? " below empty" : " above full"));
    double shortKwh = store.finalKwh() - kwh.at(kwh.size() - 1);
    if (shortKwh > Tolerance.CELL) {
      String what = "ends " + KWH.of(shortKwh) + " below its final level";
      boolean isDue = store.ending() == Firmness.STATED || couldEndFuller(store);
      Rule rule = isDue ? Rule.FINAL_LEVEL : Rule.DEFAULT_FINAL_LEVEL;
      findings.add(rule, new Span(kwh.size(), kwh.size()), shortKwh, KWH, what);
    }
  }

  void load(HeatLoad load) {
    Findings findings = subject.findings(load.name());
    Series kw = subject.column(load, Column.HEAT_KW);
    noPower(findings, load);
    findings.eachSlot(
        Rule.FIXED_POWER,
        KW,
        slot -> Math.max(-kw.at(slot), kw.at(slot) - load.heatKw().at(slot)),
        (amount, slot) -> "its heat is " + amount + " outside what it can take");
    findings.eachSlot(
        Rule.HEAT_DEMAND,
        KW,
        slot -> load.heatKw().at(slot) - kw.at(slot),
        (amount, slot) -> "lacks " + amount + " of heat");
  }

  private Series suppliedKw(Device device) {
    return subject.column(device, Column.HEAT_KW).map(kw -> -kw);
  }

  private void noPower(Findings findings, Device device) {
    Series kw = subject.plan().of(device).powerKw();
    converts(findings, "takes", kw, Series.constant(kw.size(), 0), 0);
  }

  /** {@code gain} is how much an error in the cell behind {@code dueKw} is magnified. */
  private static void converts(
      Findings findings, String verb, Series kw, Series dueKw, double gain) {
    findings.eachSlot(
        Rule.ENERGY_CONVERSION,
        KW,
        Tolerance.CELL * (1 + gain),
        slot -> Math.abs(kw.at(slot) - dueKw.at(slot)),
        (amount, slot) ->
            verb + " " + KW.of(kw.at(slot)) + " where " + KW.of(dueKw.at(slot)) + " is due");
  }
}
