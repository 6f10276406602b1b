package hems.audit;

import hems.plan.DeviceSchedule;
import hems.plan.Rule;
import hems.plan.Violation;
import hems.scenario.Controllable;
import hems.scenario.Run;
import hems.scenario.Series;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A controllable appliance: its columns must be its runs, one after the other, and no more. */
record RunsCheck(Subject subject, Controllable appliance) implements Check {
  @Override
  public List<Violation> violations() {
    DeviceSchedule schedule = subject.plan().of(appliance);
    Series kw = schedule.powerKw();
    List<Violation> violations = new ArrayList<>();
    double[] strayKw = new double[kw.size()];
    for (Account step : likeliest(schedule).steps()) {
      violations.addAll(step.violations());
      if (step.strayed()) {
        strayKw[step.reached() - 1] = Math.abs(kw.at(step.reached() - 1));
      }
    }
    Findings findings = subject.findings(appliance.name());
    findings.eachSlot(
        Rule.POWER_WITHOUT_RUN,
        Unit.KW,
        slot -> strayKw[slot],
        (amount, slot) -> "takes " + amount + " that belongs to none of its runs");
    violations.addAll(findings.list());
    return violations;
  }

  /** People move power without its mode cells, so those count only where they explain as much. */
  private Account likeliest(DeviceSchedule schedule) {
    List<Program> programs =
        appliance.runs().stream()
            .sorted(Comparator.comparingInt(Run::priority))
            .map(run -> new Program(run, subject.time()))
            .toList();
    RunRules rules = new RunRules(subject, appliance.name(), schedule.powerKw());
    List<Account> accounts = new ArrayList<>();
    for (Reading reading : Reading.of(schedule)) {
      Account account = new RunSearch(programs, reading, rules).best();
      if (account.doubt() == 0) {
        return account;
      }
      accounts.add(account);
    }
    return accounts.stream().min(Comparator.comparingDouble(Account::doubt)).orElseThrow();
  }
}
