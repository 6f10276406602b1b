package hems.audit;

import static hems.audit.finding.Quantity.KW;

import hems.audit.finding.Check;
import hems.audit.finding.Findings;
import hems.audit.finding.Subject;
import hems.audit.finding.Tolerance;
import hems.plan.DeviceSchedule;
import hems.plan.Plan;
import hems.plan.Rule;
import hems.scenario.tariff.Grid;
import hems.scenario.time.Series;
import java.util.List;

/** The house's balance, and the rules of its connection. */
record GridCheck(Subject subject) implements Check {
  @Override
  public void run() {
    Plan plan = subject.plan();
    Grid grid = subject.scenario().grid();
    Findings findings = subject.findings("grid");
    balance(findings, plan);
    direction(findings, plan.importKw(), plan.exportKw());
    limit(findings, Rule.IMPORT_LIMIT, "imports", plan.importKw(), grid.importLimit());
    limit(findings, Rule.EXPORT_LIMIT, "exports", plan.exportKw(), grid.exportLimit());
  }

  private void balance(Findings findings, Plan plan) {
    Series devicesKw = subject.sum(plan.devices().stream().map(DeviceSchedule::powerKw).toList());
    Series gridKw = subject.sum(List.of(plan.importKw(), plan.exportKw().map(kw -> -kw)));
    findings.eachSlot(
        Rule.BALANCE,
        KW,
        Tolerance.ofCells(plan.devices().size() + 1),
        slot -> Math.abs(gridKw.at(slot) - devicesKw.at(slot)),
        (amount, slot) ->
            "import less export is " + amount + " off the sum of the devices' powers");
  }

  /** The smaller of import and export must be 0: neither both at once, nor a negative one. */
  private static void direction(Findings findings, Series importKw, Series exportKw) {
    findings.eachSlot(
        Rule.GRID_DIRECTION,
        KW,
        slot -> Math.abs(Math.min(importKw.at(slot), exportKw.at(slot))),
        (amount, slot) ->
            importKw.at(slot) < 0 || exportKw.at(slot) < 0
                ? "import or export is " + amount + " below 0"
                : "imports and exports " + amount + " at once");
  }

  /** Going above a soft limit is billed, and breaks no rule. */
  private static void limit(
      Findings findings, Rule rule, String verb, Series kw, Grid.Limit limit) {
    if (!limit.isSoft()) {
      findings.eachSlot(
          rule,
          KW,
          slot -> kw.at(slot) - limit.kw().at(slot),
          (amount, slot) ->
              verb + " " + amount + " above the limit of " + KW.of(limit.kw().at(slot)));
    }
  }
}
