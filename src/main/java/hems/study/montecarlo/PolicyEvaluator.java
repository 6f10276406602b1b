package hems.study.montecarlo;

import hems.optimise.stochastic.TwoStage;
import hems.plan.Plan;
import hems.scenario.Appliance;
import hems.scenario.Device;
import hems.scenario.Link;
import hems.scenario.Load;
import hems.scenario.Scenario;
import hems.scenario.Storage;
import hems.scenario.random.Uncertainty;
import hems.scenario.tariff.Grid;
import hems.scenario.time.Series;
import hems.simulate.Policy;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Runs several policies through a day, without doing any work twice. Loads and uses are the same
 * under every policy, and controlled demands with nothing uncertain are the same on every day. Both
 * become one load, which leaves only generators and stores to be stepped, unless a rule of the
 * house tells its devices apart.
 */
final class PolicyEvaluator {
  private final Set<String> routine;
  private final List<Link> links;
  private final Map<Strategy, Contestant> contestants = new EnumMap<>(Strategy.class);

  /** A policy, with what its routine devices take, cost of themselves, and miss on every day. */
  private record Contestant(
      Policy policy, Series routineKw, double routineCost, Set<Lapse> lapses, DayAmounts amounts) {}

  /** A day's loads and uses, summed, and the devices that must still be stepped. */
  private record Parts(Scenario day, Series demandKw, List<Device> stepped) {}

  PolicyEvaluator(Uncertainty uncertainty, Map<Strategy, Policy> policies) {
    Scenario forecast = uncertainty.forecast();
    routine = routineDevices(uncertainty);
    links = routine.isEmpty() ? forecast.links() : List.copyOf(forecast.links(Link.Inverter.class));
    policies.forEach((strategy, policy) -> contestants.put(strategy, contestant(policy, forecast)));
  }

  /** They may be tied to each other, by heat or by order, so it is all of them or none. */
  private static Set<String> routineDevices(Uncertainty uncertainty) {
    List<Device> controlled =
        uncertainty.forecast().devices().stream()
            .filter(each -> !(each.has(Device.Trait.FOLLOWS_THE_DAY) || each instanceof Storage))
            .toList();
    boolean vary =
        uncertainty.forecast().hasHouseRules()
            || controlled.stream().anyMatch(Device::isResource)
            || uncertainty.series().stream()
                .anyMatch(each -> !TwoStage.plansFor(each, uncertainty.forecast()));
    return vary ? Set.of() : controlled.stream().map(Device::name).collect(Collectors.toSet());
  }

  private Contestant contestant(Policy policy, Scenario forecast) {
    Plan whole = policy.run(forecast);

    List<Device> devices =
        forecast.devices().stream().filter(each -> routine.contains(each.name())).toList();

    Series none = Series.constant(forecast.time().slots(), 0);
    // With no flow through the meter and no other charges, the bill is what the devices cost.
    Grid grid = forecast.grid();
    DayOutcome alone =
        DayOutcome.of(
            forecast
                .withDevices(devices)
                .withLinks(List.of())
                .withGrid(new Grid(none, none, grid.importLimit(), grid.exportLimit(), List.of())),
            new Plan(none, none, whole.devices(), whole.runs()));
    return new Contestant(
        policy,
        whole.powerOf(devices),
        alone.cost(),
        routine.isEmpty() ? Set.of() : alone.lapses(),
        alone.amounts());
  }

  Map<Strategy, DayOutcome> outcomes(Scenario day) {
    Parts parts = parts(day);
    Map<Strategy, DayOutcome> outcomes = new EnumMap<>(Strategy.class);
    contestants.forEach(
        (strategy, contestant) ->
            outcomes.put(
                strategy,
                day.hasHouseRules()
                    ? DayOutcome.of(day, contestant.policy().run(day))
                    : outcome(contestant, parts)));
    return outcomes;
  }

  private Parts parts(Scenario day) {
    double[] kw = new double[day.time().slots()];
    List<Device> stepped = new ArrayList<>();
    List<Series> loads = new ArrayList<>();
    for (Device device : day.devices()) {
      if (device instanceof Load load) {
        loads.add(load.powerKw());
      } else if (device instanceof Appliance appliance && appliance.saving().isEmpty()) {
        appliance.uses().forEach(use -> use.addPowerTo(kw, day.time()));
      } else if (!routine.contains(device.name())) {
        stepped.add(device);
      }
    }
    loads.add(Series.of(kw));
    return new Parts(day.withLinks(links), Series.sum(kw.length, loads), stepped);
  }

  private static DayOutcome outcome(Contestant contestant, Parts parts) {
    Series kw =
        Series.sum(parts.demandKw().size(), List.of(parts.demandKw(), contestant.routineKw()));
    List<Device> devices = new ArrayList<>(parts.stepped());
    devices.add(new Load("", kw)); // no device of a user's has an empty name
    Scenario day = parts.day().withDevices(devices);
    DayOutcome stepped = DayOutcome.of(day, contestant.policy().run(day));
    Set<Lapse> lapses = EnumSet.noneOf(Lapse.class);
    lapses.addAll(stepped.lapses());
    lapses.addAll(contestant.lapses());
    double more = contestant.routineCost();
    return new DayOutcome(
        stepped.cost() + more,
        stepped.adjustedCost() + more,
        lapses,
        stepped.amounts().plus(contestant.amounts()));
  }
}
