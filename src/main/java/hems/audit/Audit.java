package hems.audit;

import hems.audit.finding.Subject;
import hems.plan.Bill;
import hems.plan.Case;
import hems.plan.Plan;
import hems.plan.Rule;
import hems.plan.Status;
import hems.plan.Verdict;
import hems.plan.Violation;
import hems.scenario.Link;
import hems.scenario.Scenario;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;

/** The second opinion on a plan, be it fresh or read from a file with four or more decimals. */
public final class Audit {
  /** What thermostats and timers may miss, and the resource-only case keeps them. */
  private static final Set<Rule> LEFT_TO_THERMOSTATS_AND_TIMERS =
      Set.of(
          Rule.MIN_TEMPERATURE,
          Rule.MAX_TEMPERATURE,
          Rule.REACH_TEMPERATURE,
          Rule.HEAT_DEMAND,
          Rule.ENERGY_NEED,
          Rule.MIN_ON_TIME,
          Rule.RUN_ORDER,
          Rule.MAX_GAP,
          Rule.ONE_AT_A_TIME);

  /** What any plan may miss, since it is asked for only where it can be had. */
  private static final Set<Rule> ONLY_AS_FAR_AS_POSSIBLE =
      Set.of(
          Rule.OPTIONAL_RUN_LEFT_OUT,
          Rule.DEFAULT_FINAL_LEVEL,
          Rule.DEFAULT_FINAL_TEMPERATURE,
          Rule.UNSERVED_LOAD);

  private Audit() {}

  /** Everything that the plan breaks or misses, in time order. */
  public static List<Violation> violations(Scenario scenario, Case planCase, Plan plan) {
    Subject subject = new Subject(scenario, planCase, plan, new ArrayList<>());
    new GridCheck(subject).run();
    new BillCheck(subject, Bill.of(scenario, plan)).run();
    new SourceCheck(subject).run();
    new TimerCheck(subject).run();
    new InverterCheck(subject).run();
    new LinkCheck(subject).run();
    scenario.links(Link.Circuit.class).forEach(new WiringChecks(subject)::circuit);
    new PlantChecks(subject).balance();
    scenario.devices().forEach(device -> device.accept(new DeviceChecks(subject)).run());
    return subject.found().stream()
        .sorted(Comparator.comparingInt(violation -> violation.when().from()))
        .toList();
  }

  /** Sorts the violations into those that a plan of this case and status may have, and faults. */
  public static Verdict verdict(Scenario scenario, Case planCase, Status status, Plan plan) {
    List<Violation> all = violations(scenario, planCase, plan);
    return new Verdict(
        all.stream().filter(found -> !tolerates(planCase, status, found.rule())).toList(),
        all.stream().filter(found -> tolerates(planCase, status, found.rule())).toList());
  }

  private static boolean tolerates(Case planCase, Status status, Rule rule) {
    boolean simulated = planCase == Case.UNCONTROLLED || status == Status.SIMULATED;
    if (simulated || status == Status.BEST_EFFORT) {
      return rule.kind() == Rule.Kind.REQUEST;
    }
    boolean gridLimit =
        rule == Rule.IMPORT_LIMIT || rule == Rule.EXPORT_LIMIT || rule == Rule.CIRCUIT_LIMIT;
    return ONLY_AS_FAR_AS_POSSIBLE.contains(rule)
        || (planCase == Case.RESOURCE_ONLY && LEFT_TO_THERMOSTATS_AND_TIMERS.contains(rule))
        || (gridLimit && planCase == Case.RESOURCE_ONLY && status == Status.OVER_LIMIT);
  }
}
