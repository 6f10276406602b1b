package hems.audit.run;

import hems.audit.finding.Check;
import hems.audit.finding.Findings;
import hems.audit.finding.Quantity;
import hems.audit.finding.Subject;
import hems.audit.finding.Tolerance;
import hems.plan.Column;
import hems.plan.DeviceSchedule;
import hems.plan.Rule;
import hems.scenario.Controllable;
import hems.scenario.Fill;
import hems.scenario.Run;
import hems.scenario.time.Series;
import hems.scenario.time.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A controllable appliance: its columns must be its runs, one after the other, and no more. */
public record RunsCheck(Subject subject, Controllable appliance) implements Check {
  @Override
  public void run() {
    DeviceSchedule schedule = subject.plan().of(appliance);
    Series kw = schedule.powerKw();

    double[] strayKw = new double[kw.size()];
    for (Account step : likeliest(schedule).steps()) {
      subject.found().addAll(step.violations());
      if (step.strayed()) {
        strayKw[step.reached() - 1] = Math.abs(kw.at(step.reached() - 1));
      }
    }
    Findings findings = subject.findings(appliance.name());
    findings.eachSlot(
        Rule.POWER_WITHOUT_RUN,
        Quantity.KW,
        slot -> strayKw[slot],
        (amount, slot) -> "takes " + amount + " that belongs to none of its runs");
    appliance.fill().ifPresent(fill -> checkFill(findings, fill));
  }

  /** Where each run lies that is not left out, by its index in the appliance's list. */
  public Map<Integer, Span> places() {
    Map<Integer, Span> places = new HashMap<>();
    for (Account step : likeliest(subject.plan().of(appliance)).steps()) {
      step.place()
          .ifPresent(place -> places.put(appliance.runs().indexOf(place.run()), place.slots()));
    }
    return places;
  }

  /** The fill rises with what is put in, and falls by a load where a run starts. */
  private void checkFill(Findings findings, Fill fill) {
    double[] changes =
        Series.of(
                fill.perHour().size(),
                slot -> 100 * fill.perHour().at(slot) * subject.time().hours(slot))
            .toArray();
    places()
        .forEach(
            (index, slots) ->
                changes[slots.from()] -=
                    appliance.runs().get(index).progress().isEmpty() ? 100 : 0);
    Series percent = subject.column(appliance, Column.FILL_PCT);
    findings.eachSlot(
        Rule.FILL_CHANGE,
        Quantity.PERCENT,
        Tolerance.ofCells(2),
        slot ->
            Math.abs(
                percent.at(slot)
                    - changes[slot]
                    - (slot == 0 ? 100 * fill.initial() : percent.at(slot - 1))),
        (amount, slot) -> "its fill is " + amount + " off what its use and its runs lead to");
  }

  /** People move power without its mode cells, so those count only where they explain as much. */
  private Account likeliest(DeviceSchedule schedule) {
    List<RunSteps> programs =
        appliance.runs().stream()
            .sorted(Comparator.comparingInt(Run::priority))
            .map(run -> new RunSteps(run, subject.time()))
            .toList();
    RunRules rules = new RunRules(subject, appliance.name(), schedule.powerKw());
    List<Account> accounts = new ArrayList<>();
    for (ActivitySignal reading : ActivitySignal.of(schedule)) {
      Account account = new RunSearch(programs, reading, rules).best();
      if (account.doubt() == 0) {
        return account;
      }
      accounts.add(account);
    }
    return accounts.stream().min(Comparator.comparingDouble(Account::doubt)).orElseThrow();
  }
}
