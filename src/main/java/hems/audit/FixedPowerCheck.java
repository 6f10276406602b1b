package hems.audit;

import static hems.audit.finding.Quantity.KW;

import hems.audit.finding.Check;
import hems.audit.finding.Findings;
import hems.audit.finding.Subject;
import hems.plan.Rule;
import hems.scenario.Device;
import hems.scenario.time.Series;

/** A device whose power the scenario settles. */
record FixedPowerCheck(Subject subject, Device device, Series dueKw) implements Check {
  @Override
  public void run() {
    Series kw = subject.plan().of(device).powerKw();
    Findings findings = subject.findings(device.name());
    findings.eachSlot(
        Rule.FIXED_POWER,
        KW,
        slot -> Math.abs(kw.at(slot) - dueKw.at(slot)),
        (amount, slot) ->
            "takes " + KW.of(kw.at(slot)) + " where the scenario has " + KW.of(dueKw.at(slot)));
  }
}
