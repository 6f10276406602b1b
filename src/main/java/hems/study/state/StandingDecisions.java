package hems.study.state;

import hems.milp.Gap;
import hems.numeric.Epsilon;
import hems.optimise.Optimiser;
import hems.optimise.grid.GridFormulation;
import hems.optimise.search.Problem;
import hems.optimise.search.SolveOptions;
import hems.plan.Bill;
import hems.plan.Case;
import hems.plan.Column;
import hems.plan.DeviceSchedule;
import hems.plan.Outcome;
import hems.plan.Plan;
import hems.plan.Rule;
import hems.plan.Status;
import hems.plan.Thresholds;
import hems.plan.Violation;
import hems.scenario.Chp;
import hems.scenario.Controllable;
import hems.scenario.Device;
import hems.scenario.Flexible;
import hems.scenario.Lighting;
import hems.scenario.Scenario;
import hems.scenario.Storage;
import hems.scenario.Thermal;
import hems.scenario.time.Series;
import hems.scenario.time.Span;
import hems.simulate.Following;
import hems.study.CaseResult;
import hems.study.CaseStudy;
import hems.study.adaptive.CasePlanner;
import hems.study.saved.ScheduleColumns;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Looks for the plan that keeps most of an earlier one, and is worse than a free plan by less than
 * a least gain. Both are plans of the same scenario, and are weighed by the same objective.
 */
final class StandingDecisions {
  /** Each keeps fewer devices than the one before: all, those that people notice, and the runs. */
  private static final List<Predicate<Device>> KEPT =
      List.of(
          device -> !(device instanceof Storage store && store.isAdaptive()),
          StandingDecisions::isNoticed,
          device -> device instanceof Controllable || device instanceof Flexible);

  private final Scenario scenario;
  private final Scenario valued;
  private final CaseStudy study;
  private final Plan uncontrolled;
  private final Course earlier;
  private final SolveOptions options;

  /** {@code valued} is the case's scenario with the worth of what its stores end with. */
  StandingDecisions(CaseStudy study, Scenario valued, Plan uncontrolled, Course earlier) {
    this.study = study;
    this.uncontrolled = uncontrolled;
    this.earlier = earlier;
    scenario = study.scenario();
    options = study.options();
    this.valued = valued;
  }

  private static boolean isNoticed(Device device) {
    return device instanceof Controllable
        || device instanceof Flexible
        || device instanceof Chp
        || (device instanceof Storage store && store.isVehicle())
        || (device instanceof Thermal thermal
            && thermal.drives().stream().anyMatch(drive -> drive.rating().isSwitched()));
  }

  /** The plan that stands, which is the free one if that gains enough over every other. */
  CaseResult.Audited against(CaseResult.Audited free, double minGain) {
    Set<Set<String>> tried = new HashSet<>();
    for (Predicate<Device> kept : KEPT) {
      Map<String, Series> earlierKw = earlierKw(kept, free.planCase());
      if (!tried.add(earlierKw.keySet())) {
        continue;
      }
      boolean isSame =
          earlierKw.entrySet().stream()
              .allMatch(each -> isLike(free.plan().of(each.getKey()).powerKw(), each.getValue()));
      Optional<Plan> plan =
          isSame ? Optional.of(free.plan()) : changingLeast(earlierKw, free.planCase());
      Optional<CaseResult.Audited> found =
          plan.stream()
              .flatMap(each -> withLevels(each, free.planCase(), isSame))
              .filter(
                  each ->
                      expected(each) - expected(free.plan()) < Math.max(minGain, Epsilon.VISIBLE))
              .flatMap(each -> audited(each, free).stream())
              .findFirst();
      if (found.isPresent() || isSame) {
        return found.orElse(free);
      }
    }
    return free;
  }

  /** Devices that this case decides on, for the slots that both plans cover. */
  private Map<String, Series> earlierKw(Predicate<Device> kept, Case planCase) {
    Map<String, Series> earlierKw = new LinkedHashMap<>();
    for (Device device : scenario.devices()) {
      Series kw = earlier.series(ScheduleColumns.power(device.name()), shared());
      boolean isDecided =
          (planCase == Case.FULL_CONTROL || device.isResource())
              && !device.has(Device.Trait.FOLLOWS_THE_DAY)
              && !(device instanceof Lighting);
      if (isDecided && kept.test(device) && kw.size() > 0 && !Double.isNaN(kw.sum())) {
        earlierKw.put(device.name(), kw);
      }
    }
    return earlierKw;
  }

  private Span shared() {
    return new Span(0, Math.min(earlier.to(), scenario.time().slots()));
  }

  private static boolean isLike(Series kw, Series earlierKw) {
    return IntStream.range(0, earlierKw.size())
        .allMatch(slot -> Math.abs(kw.at(slot) - earlierKw.at(slot)) < Epsilon.VISIBLE);
  }

  private Optional<Plan> changingLeast(Map<String, Series> earlierKw, Case planCase) {
    Problem problem =
        new Problem(
            valued,
            planCase,
            uncontrolled,
            () -> new LeastChange(new GridFormulation(valued), earlierKw));
    return Optimiser.answer(problem, options.withBestEffort()).outcome()
            instanceof Outcome.Planned planned
        ? Optional.of(planned.plan())
        : Optional.empty();
  }

  /**
   * What adaptive batteries decide is their levels: first the earlier ones are tried, then new
   * ones.
   */
  private Stream<Plan> withLevels(Plan plan, Case planCase, boolean hasLevels) {
    if (scenario.adaptiveBatteries().isEmpty()) {
      return Stream.of(plan);
    }
    Plan fresh = hasLevels ? plan : CasePlanner.withLevels(scenario, plan);
    return Stream.of(fresh.withDevices(this::withEarlierLevels), fresh)
        .map(
            each ->
                new Following(scenario, planCase, each, Following.Response.FIXED).run(scenario));
  }

  private DeviceSchedule withEarlierLevels(DeviceSchedule schedule) {
    Map<Column, Series> columns = new TreeMap<>(schedule.columns());
    if (Thresholds.areIn(schedule)) {
      columns.replaceAll(
          (column, fresh) ->
              Series.of(
                  fresh.size(),
                  slot -> {
                    double kwh =
                        earlier.number(ScheduleColumns.of(schedule.device(), column), slot);
                    return Double.isNaN(kwh) ? fresh.at(slot) : kwh;
                  }));
    }
    return new DeviceSchedule(schedule.device(), schedule.powerKw(), columns, schedule.modes());
  }

  /** Levels that allow for other days are weighed on those days, as they were chosen. */
  private double expected(Plan plan) {
    if (!CasePlanner.hedges(scenario)) {
      return objective(plan);
    }
    Map<String, List<Series>> deviations = scenario.outlook().deviations();
    Following policy = new Following(scenario, study.planCase(), plan, Following.Response.FIXED);
    return IntStream.range(0, deviations.values().stream().mapToInt(List::size).max().orElse(0))
        .mapToObj(
            day ->
                valued.map(
                    (path, nature, kw) ->
                        deviated(kw, deviations.getOrDefault(path, List.of()), day)))
        .mapToDouble(day -> Bill.of(day, policy.run(day)).objective())
        .average()
        .orElseGet(() -> objective(plan));
  }

  private static Series deviated(Series kw, List<Series> deviations, int day) {
    return deviations.isEmpty()
        ? kw
        : Series.of(
            kw.size(), slot -> kw.at(slot) + deviations.get(day % deviations.size()).at(slot));
  }

  private double objective(Plan plan) {
    return Bill.of(valued, plan).objective();
  }

  /**
   * Empty if the plan breaks a rule, or misses more than the free one. Its gap is from that one's
   * bound.
   */
  private Optional<CaseResult.Audited> audited(Plan plan, CaseResult.Audited free) {
    double least = objective(free.plan());
    double bound = least - free.gap().orElse(Double.NaN) * Math.abs(least);
    boolean isAsGood =
        objective(plan) - least < Epsilon.VISIBLE
            || new Gap(options.relativeGap(), options.absoluteGap())
                .accepts(objective(plan), bound);
    Status status = free.status() == Status.OPTIMAL && !isAsGood ? Status.FEASIBLE : free.status();
    Map<Rule, Double> allowed = missed(free);
    return study
        .audited(new Outcome.Planned(status, plan, Optimiser.gap(objective(plan), bound)))
        .filter(
            kept ->
                missed(kept).entrySet().stream()
                    .allMatch(
                        rule ->
                            rule.getValue()
                                <= allowed.getOrDefault(rule.getKey(), 0.0) + Epsilon.MATERIAL));
  }

  private static Map<Rule, Double> missed(CaseResult.Audited result) {
    return result.shortfalls().stream()
        .collect(Collectors.toMap(Violation::rule, Violation::amount, Double::sum));
  }
}
