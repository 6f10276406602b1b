package hems.audit.finding;

import hems.plan.Case;
import hems.plan.Column;
import hems.plan.Plan;
import hems.plan.Violation;
import hems.scenario.Device;
import hems.scenario.Scenario;
import hems.scenario.time.Series;
import hems.scenario.time.TimeGrid;
import java.util.List;

/** What is being audited, and the violations found so far. */
public record Subject(Scenario scenario, Case planCase, Plan plan, List<Violation> found) {
  public Subject {
    planCase = planCase.rules();
  }

  public TimeGrid time() {
    return scenario.time();
  }

  public Findings findings(String device) {
    return new Findings(time(), device, found);
  }

  /** A device's column, or zeros if it has none such. */
  public Series column(Device device, Column column) {
    return plan.of(device).columns().getOrDefault(column, Series.constant(time().slots(), 0));
  }

  /** The sum of some series, slot by slot. */
  public Series sum(List<Series> terms) {
    return Series.sum(time().slots(), terms);
  }
}
