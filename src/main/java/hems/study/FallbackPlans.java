package hems.study;

import hems.audit.Audit;
import hems.numeric.Epsilon;
import hems.optimise.Optimiser;
import hems.optimise.adaptive.EndValues;
import hems.optimise.search.SolveOptions;
import hems.plan.Bill;
import hems.plan.Case;
import hems.plan.DeviceSchedule;
import hems.plan.Outcome;
import hems.plan.Plan;
import hems.plan.PlannedRun;
import hems.plan.SearchEnd;
import hems.plan.Status;
import hems.scenario.Appliance;
import hems.scenario.Device;
import hems.scenario.Lighting;
import hems.scenario.Link;
import hems.scenario.Load;
import hems.scenario.Scenario;
import hems.scenario.Storage;
import hems.scenario.time.Series;
import hems.scenario.time.Span;
import hems.scenario.time.TimeGrid;
import hems.simulate.Uncontrolled;
import hems.study.adaptive.RepeatingLevels;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The plans that need no search, for a search that was cut short: by rule, and with idle batteries.
 */
public record FallbackPlans(Scenario scenario, Case planCase, Plan uncontrolled) {
  /** The outcome, unless it was cut short and one of these plans is valid and better. */
  public Outcome orBetter(Outcome outcome, SolveOptions options) {

    boolean isCutShort =
        outcome instanceof Outcome.TimedOut
            || (outcome instanceof Outcome.Planned found && found.end().isCutShort());
    // The search weighed what is left in the stores, so the comparison must too.
    return isCutShort
        ? new FallbackPlans(EndValues.workedOut(scenario, uncontrolled), planCase, uncontrolled)
            .inPlaceOf(outcome, options)
        : outcome;
  }

  private Outcome inPlaceOf(Outcome outcome, SolveOptions options) {
    if (outcome instanceof Outcome.TimedOut) {
      SearchEnd.Reason reason =
          options.watcher().wantsToStop()
              ? SearchEnd.Reason.INTERRUPTED
              : SearchEnd.Reason.TIME_LIMIT;
      return best(plan -> true)
          .<Outcome>map(plan -> planned(plan, reason, Double.NEGATIVE_INFINITY))
          .orElse(outcome);
    }
    if (outcome instanceof Outcome.Planned found && found.status() == Status.FEASIBLE) {
      double value = objective(found.plan());
      double bound = value - found.end().above().orElse(Double.POSITIVE_INFINITY);
      // A plan below the bound has given up a goal that ranks before the cost.
      DoublePredicate better = other -> other >= bound && other < value - Epsilon.VISIBLE;
      return best(plan -> better.test(objective(plan)) && leftOut(plan) <= leftOut(found.plan()))
          .<Outcome>map(plan -> planned(plan, found.end().reason(), bound))
          .orElse(outcome);
    }
    return outcome;
  }

  private Outcome.Planned planned(Plan plan, SearchEnd.Reason reason, double bound) {
    double value = objective(plan);
    return new Outcome.Planned(
        Status.FEASIBLE, plan, Optimiser.gap(value, bound), SearchEnd.of(reason, value - bound));
  }

  private Optional<Plan> best(Predicate<Plan> wanted) {
    return Stream.of(byRule(false), byRule(true))
        .filter(wanted)
        .sorted(Comparator.comparingDouble(this::objective))
        .map(plan -> RepeatingLevels.addTo(scenario, plan))
        .filter(plan -> Audit.verdict(scenario, planCase, Status.FEASIBLE, plan).passed())
        .findFirst();
  }

  private Plan byRule(boolean idle) {
    List<Device> ruled = new ArrayList<>();
    Map<String, DeviceSchedule> given = new HashMap<>();
    for (Device device : scenario.devices()) {
      if (idle && device instanceof Storage store && !store.isVehicle()) {
        given.put(store.name(), resting(store));
      } else {
        ruled.add(planCase == Case.FULL_CONTROL ? saving(device) : device);
      }
    }
    Plan rest =
        ruled.equals(scenario.devices())
            ? uncontrolled
            : Uncontrolled.plan(
                scenario.withDevices(ruled).withLinks(linksWithout(given.keySet())));
    rest.devices().forEach(schedule -> given.put(schedule.device(), schedule));
    return Plan.balanced(
        scenario.time().slots(),
        scenario.devices().stream().map(Device::name).map(given::get).toList(),
        rest.runs());
  }

  private List<Link> linksWithout(Set<String> batteries) {
    return scenario.links().stream()
        .map(
            link ->
                link instanceof Link.Inverter inverter
                    ? new Link.Inverter(
                        inverter.name(),
                        inverter.limitKw(),
                        inverter.devices().stream()
                            .filter(name -> !batteries.contains(name))
                            .toList())
                    : link)
        .toList();
  }

  /** Full control always makes the savings that are on offer. */
  private static Device saving(Device device) {
    if (device instanceof Lighting lighting) {
      return new Load(lighting.name(), lighting.powerKw(true));
    }
    return device instanceof Appliance appliance && appliance.saving().isPresent()
        ? new Appliance(appliance.name(), appliance.usesWithSaving(), Optional.empty())
        : device;
  }

  private DeviceSchedule resting(Storage store) {
    TimeGrid time = scenario.time();
    Series kwh =
        Series.of(
            time.slots(),
            slot ->
                store
                    .physics(time.hours(new Span(0, slot + 1)))
                    .after(store.levels().initialKwh(), 0));
    return DeviceSchedule.ofStore(store.name(), Series.constant(time.slots(), 0), kwh);
  }

  private double objective(Plan plan) {
    return Bill.of(scenario, plan).objective();
  }

  private static long leftOut(Plan plan) {
    return plan.runs().stream().filter(PlannedRun::isLeftOut).count();
  }
}
