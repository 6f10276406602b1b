package hems.audit;

import static hems.audit.finding.Quantity.KW;

import hems.audit.finding.Check;
import hems.audit.finding.Findings;
import hems.audit.finding.Subject;
import hems.plan.Rule;
import hems.scenario.Generator;
import hems.scenario.Link;
import hems.scenario.time.Series;

/** A generator supplies no more than the weather offers, and all of it unless it is curtailable. */
record GeneratorCheck(Subject subject, Generator generator) implements Check {
  @Override
  public void run() {
    Series outputKw = subject.plan().of(generator).powerKw().map(kw -> -kw);
    Series availableKw = generator.availableKw();
    Findings findings = subject.findings(generator.name());
    findings.eachSlot(
        Rule.AVAILABLE_POWER,
        KW,
        slot -> Math.max(-outputKw.at(slot), outputKw.at(slot) - availableKw.at(slot)),
        (amount, slot) ->
            outputKw.at(slot) < 0
                ? "takes " + amount + ", but can only supply (as negative power)"
                : "supplies " + amount + " more than is available");
    if (!generator.curtailable()) {
      Series clippedKw = clippedKw();
      findings.eachSlot(
          Rule.NOT_CURTAILABLE,
          KW,
          slot -> availableKw.at(slot) - clippedKw.at(slot) - Math.max(0, outputKw.at(slot)),
          (amount, slot) -> "leaves " + amount + " unused, but is not curtailable");
    }
  }

  /** An inverter may clip whatever its generators offer above its limit. */
  private Series clippedKw() {
    return subject.sum(
        subject.scenario().links(Link.Inverter.class).stream()
            .filter(inverter -> inverter.devices().contains(generator.name()))
            .map(inverter -> offeredKw(inverter).map(kw -> Math.max(0, kw - inverter.limitKw())))
            .toList());
  }

  private Series offeredKw(Link.Inverter inverter) {
    return subject.sum(
        subject.scenario().devices(Generator.class).stream()
            .filter(member -> inverter.devices().contains(member.name()))
            .map(Generator::availableKw)
            .toList());
  }
}
