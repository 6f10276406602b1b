package hems.audit;

import static org.assertj.core.api.Assertions.assertThat;

import hems.plan.Case;
import hems.plan.DeviceSchedule;
import hems.plan.Plan;
import hems.plan.Rule;
import hems.plan.Violation;
import hems.scenario.Scenario;
import hems.scenario.time.Series;
import hems.simulate.Uncontrolled;
import hems.testing.HouseBuilder;
import hems.testing.Plans;
import java.util.List;
import java.util.Map;

/** A plan that has passed the audit, with the changes that a test then makes to it. */
record Edit(Scenario scenario, Case planCase, Plan plan) {
  static Edit of(HouseBuilder house) {
    return of(house, Case.FULL_CONTROL);
  }

  static Edit of(HouseBuilder house, Case planCase) {
    Scenario scenario = house.build();
    Edit good = new Edit(scenario, planCase, Uncontrolled.plan(scenario));
    good.passes();
    return good;
  }

  /** Changes a device's power, and leaves its other columns as they are. */
  Edit power(String device, double... kw) {
    DeviceSchedule old = plan.of(device);
    return with(new DeviceSchedule(device, Series.of(kw), old.columns(), old.modes()));
  }

  Edit levels(String device, double... kwh) {
    return with(DeviceSchedule.ofStore(device, plan.of(device).powerKw(), Series.of(kwh)));
  }

  Edit modes(String device, String... modes) {
    return with(new DeviceSchedule(device, plan.of(device).powerKw(), Map.of(), List.of(modes)));
  }

  Edit grid(Series importKw, Series exportKw) {
    return new Edit(scenario, planCase, new Plan(importKw, exportKw, plan.devices(), List.of()));
  }

  Edit as(Case other) {
    return new Edit(scenario, other, plan);
  }

  private Edit with(DeviceSchedule changed) {
    return new Edit(scenario, planCase, Plans.with(plan, changed));
  }

  List<Violation> violations() {
    return Audit.violations(scenario, planCase, plan);
  }

  void passes() {
    assertThat(violations()).isEmpty();
  }

  void breaksOnly(Rule rule, String message) {
    assertThat(violations()).extracting(Violation::message).containsExactly(message);
    assertThat(violations()).extracting(Violation::rule).containsExactly(rule);
  }
}
