package hems.audit;

import static hems.audit.finding.Quantity.KW;

import hems.audit.finding.Check;
import hems.audit.finding.Findings;
import hems.audit.finding.Subject;
import hems.audit.finding.Tolerance;
import hems.plan.Rule;
import hems.scenario.Link;
import hems.scenario.time.Series;
import java.util.List;

/** What passes each inverter stays within its limit, in both directions. */
record InverterCheck(Subject subject) implements Check {
  @Override
  public void run() {
    subject.scenario().links(Link.Inverter.class).forEach(this::limit);
  }

  private void limit(Link.Inverter inverter) {
    List<String> members = inverter.devices();
    Series kw =
        subject.sum(members.stream().map(name -> subject.plan().of(name).powerKw()).toList());
    Findings findings = subject.findings(inverter.name());
    findings.eachSlot(
        Rule.INVERTER_LIMIT,
        KW,
        Tolerance.ofCells(members.size()),
        slot -> Math.abs(kw.at(slot)) - inverter.limitKw(),
        (amount, slot) -> "passes " + amount + " above its limit of " + KW.of(inverter.limitKw()));
  }
}
