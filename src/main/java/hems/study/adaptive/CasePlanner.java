package hems.study.adaptive;

import hems.audit.Audit;
import hems.milp.Gap;
import hems.numeric.Epsilon;
import hems.optimise.Optimiser;
import hems.optimise.adaptive.EndValues;
import hems.optimise.adaptive.LevelProgram;
import hems.optimise.search.SolveOptions;
import hems.plan.Bill;
import hems.plan.Case;
import hems.plan.Outcome;
import hems.plan.Plan;
import hems.plan.Rule;
import hems.plan.SearchEnd;
import hems.plan.SlotTariff;
import hems.plan.Status;
import hems.plan.Thresholds;
import hems.plan.Violation;
import hems.scenario.Appliance;
import hems.scenario.Device;
import hems.scenario.Preference;
import hems.scenario.Scenario;
import hems.scenario.Storage;
import hems.simulate.Following;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;

/**
 * Plans an optimised case. The MILP plans every device for the day as it is written; adaptive
 * batteries then get their levels around what the other devices do.
 */
public record CasePlanner(
    Scenario scenario, Case planCase, Plan uncontrolled, SolveOptions options) {
  /** The plan as it turns out on the day as written. */
  public Outcome plan() {
    Scenario valued = EndValues.workedOut(scenario, uncontrolled);
    Outcome outcome = Optimiser.optimise(valued, planCase, uncontrolled, options);
    return outcome instanceof Outcome.Planned best && !scenario.adaptiveBatteries().isEmpty()
        ? adapted(valued, best)
        : outcome;
  }

  /** A plan that is only to be followed. It needs no MILP if levels are all that it decides. */
  public Outcome planToFollow() {
    if (!hedges(scenario)) {
      return plan();
    }
    boolean onlyLevels =
        scenario.devices().stream().allMatch(this::needsNoDecision)
            && new SlotTariff(scenario.grid()).billedTogether().isEmpty();
    Outcome others =
        onlyLevels
            ? new Outcome.Planned(Status.OPTIMAL, uncontrolled, OptionalDouble.empty())
            : Optimiser.optimise(
                EndValues.workedOut(scenario, uncontrolled), planCase, uncontrolled, options);
    return others instanceof Outcome.Planned best
        ? new Outcome.Planned(
            best.status(), withLevels(scenario, best.plan()), best.gap(), best.end())
        : others;
  }

  private boolean needsNoDecision(Device device) {
    return device instanceof Appliance appliance
        ? appliance.saving().isEmpty()
        : device.has(Device.Trait.FOLLOWS_THE_DAY)
            || (device instanceof Storage store
                && store.isAdaptive()
                && store.rules().reach().isEmpty());
  }

  /** Whether a plan of this scenario allows for other days than the one that is written. */
  public static boolean hedges(Scenario scenario) {
    return !scenario.adaptiveBatteries().isEmpty() && !scenario.outlook().deviations().isEmpty();
  }

  /**
   * The plan with the best thresholds for its adaptive batteries, which have yet to follow them.
   */
  public static Plan withLevels(Scenario scenario, Plan plan) {
    Map<String, List<Thresholds>> found = LevelProgram.thresholds(scenario, plan);
    return plan.withDevices(
        each ->
            found.containsKey(each.device())
                ? Thresholds.addTo(each, found.get(each.device()))
                : each);
  }

  /**
   * The program's levels stand, unless they miss a request that the MILP meets, or cost more on a
   * day that is certain. Then the levels are those that repeat the MILP's plan.
   */
  private Outcome adapted(Scenario valued, Outcome.Planned best) {
    Plan lived =
        new Following(
                scenario, planCase, withLevels(scenario, best.plan()), Following.Response.FIXED)
            .run(scenario);
    double least = Bill.of(valued, best.plan()).objective();
    double objective = Bill.of(valued, lived).objective();
    double bound = least - best.end().above().orElse(Double.NaN);
    boolean asGood =
        new Gap(options.relativeGap(), options.absoluteGap())
            .accepts(objective, best.status() == Status.OPTIMAL ? bound : least);
    boolean selfUseIsWanted =
        EnumSet.of(Preference.SIMPLE, Preference.SELF_USE)
            .contains(scenario.prefer().orElse(Preference.SIMPLE));
    if (!(hedges(scenario) || (asGood && selfUseIsWanted)) || missesMore(lived, best.plan())) {
      return new Outcome.Planned(
          best.status(), RepeatingLevels.addTo(scenario, best.plan()), best.gap(), best.end());
    }
    Status status = best.status() == Status.OPTIMAL && !asGood ? Status.FEASIBLE : best.status();
    return new Outcome.Planned(
        status,
        lived,
        Optimiser.gap(objective, bound),
        SearchEnd.of(best.end().reason(), objective - bound));
  }

  private boolean missesMore(Plan lived, Plan best) {
    Map<Rule, Double> missed = missed(lived);
    if (missed.isEmpty()) {
      return false;
    }
    Map<Rule, Double> allowed = missed(RepeatingLevels.addTo(scenario, best));
    return missed.entrySet().stream()
        .anyMatch(
            rule ->
                rule.getValue() > allowed.getOrDefault(rule.getKey(), 0.0) + Epsilon.NEGLIGIBLE);
  }

  private Map<Rule, Double> missed(Plan plan) {
    return Audit.violations(scenario, planCase, plan).stream()
        .filter(Violation::isRequest)
        .collect(Collectors.toMap(Violation::rule, Violation::amount, Double::sum));
  }
}
