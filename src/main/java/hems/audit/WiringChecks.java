package hems.audit;

import hems.audit.finding.Findings;
import hems.audit.finding.Quantity;
import hems.audit.finding.Subject;
import hems.audit.finding.Tolerance;
import hems.plan.Plan;
import hems.plan.Rule;
import hems.scenario.Device;
import hems.scenario.InverterLoss;
import hems.scenario.Link;
import hems.scenario.Outage;
import hems.scenario.time.Series;
import hems.scenario.time.Span;

/** Circuits, the loss of a DC-coupled inverter, and the times without a grid. */
record WiringChecks(Subject subject) {
  void circuit(Link.Circuit circuit) {
    Series kw =
        subject.sum(
            circuit.shares().entrySet().stream()
                .map(
                    member ->
                        subject
                            .plan()
                            .of(member.getKey())
                            .powerKw()
                            .map(each -> each * member.getValue()))
                .toList());
    subject
        .findings(circuit.name())
        .eachSlot(
            Rule.CIRCUIT_LIMIT,
            Quantity.KW,
            Tolerance.ofCells(circuit.shares().size()),
            slot -> Math.abs(kw.at(slot)) - circuit.limitKw().at(slot),
            (amount, slot) ->
                "carries "
                    + amount
                    + " above its limit of "
                    + Quantity.KW.of(circuit.limitKw().at(slot)));
  }

  /** What leaves the inverter, on either side, is its efficiency times what enters it. */
  void loss(InverterLoss inverter) {
    Series behindKw =
        subject.sum(
            inverter.devices().stream().map(name -> subject.plan().of(name).powerKw()).toList());
    Series lossKw = subject.plan().of(inverter).powerKw();
    Series dueKw =
        behindKw.map(
            kw -> (1 - inverter.efficiency()) * (kw > 0 ? kw / inverter.efficiency() : -kw));
    subject
        .findings(inverter.name())
        .eachSlot(
            Rule.ENERGY_CONVERSION,
            Quantity.KW,
            Tolerance.ofCells(inverter.devices().size()) / inverter.efficiency() + Tolerance.CELL,
            slot -> Math.abs(lossKw.at(slot) - dueKw.at(slot)),
            (amount, slot) ->
                "loses "
                    + Quantity.KW.of(lossKw.at(slot))
                    + " where "
                    + Quantity.KW.of(dueKw.at(slot))
                    + " is due");
  }

  void outage(Outage outage) {
    Plan plan = subject.plan();
    Findings findings = subject.findings(outage.name());
    Series kw = plan.of(outage).powerKw();
    Series loadKw =
        subject.sum(
            subject.scenario().devices().stream()
                .filter(each -> each.has(Device.Trait.CONSUMES) || each instanceof InverterLoss)
                .map(each -> plan.of(each).powerKw().map(taken -> Math.max(0, taken)))
                .toList());
    double tolerance = Tolerance.ofCells(plan.devices().size());
    findings.eachSlot(
        Rule.OUTAGE,
        Quantity.KW,
        tolerance,
        slot -> outage.covers(slot) ? Math.abs(plan.netKw(slot)) : 0,
        (amount, slot) -> amount + " passes the meter while there is no grid");
    findings.eachSlot(
        Rule.OUTAGE,
        Quantity.KW,
        tolerance,
        slot -> outage.covers(slot) ? -kw.at(slot) - loadKw.at(slot) : Math.abs(kw.at(slot)),
        (amount, slot) -> "its power is " + amount + " more than the load that could go unserved");
    for (Span stretch :
        Findings.stretches(
            subject.time().all(), Tolerance.CELL, slot -> outage.covers(slot) ? -kw.at(slot) : 0)) {
      double kwh = -subject.time().kwh(kw, stretch);
      findings.add(
          Rule.UNSERVED_LOAD,
          stretch,
          kwh,
          Quantity.KWH,
          Quantity.KWH.of(kwh) + " of load is not served");
    }
  }
}
