package hems.plan;

import hems.scenario.Generator;
import hems.scenario.Scenario;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Energy by source and use, in kWh on the house side.
 *
 * @param curtailedKwh what generators offered but did not supply
 */
public record EnergyFlows(Map<Route, Double> kwh, double curtailedKwh) {
  public EnergyFlows {
    kwh = Map.copyOf(kwh);
  }

  /** In the order in which they are drawn on. */
  public enum From {
    GENERATION,
    BATTERY,
    VEHICLE,
    GRID
  }

  /** In the order in which they are served. */
  public enum To {
    HOME,
    VEHICLE,
    BATTERY,
    GRID
  }

  /** A way that energy can take. */
  public record Route(From from, To to) {
    public static final List<Route> ALL =
        Stream.of(From.values())
            .flatMap(from -> Stream.of(To.values()).map(to -> new Route(from, to)))
            .filter(route -> route.from != From.GRID || route.to != To.GRID)
            .toList();

    public String words() {
      return (from + " to " + to).toLowerCase(Locale.ROOT);
    }
  }

  public static EnergyFlows of(Scenario scenario, Plan plan) {
    Meter meter = new Meter(scenario.time());
    FlowAllocation allocation = new FlowAllocation(scenario, plan);
    scenario.time().all().slots().forEach(allocation::add);
    Map<Route, Double> kwh = new HashMap<>();
    Route.ALL.forEach(
        route -> kwh.put(route, allocation.summedKw(route) * scenario.time().slotHours()));
    return new EnergyFlows(
        kwh,
        scenario.devices(Generator.class).stream()
            .mapToDouble(
                each -> meter.kwhAbove(each.availableKw(), plan.of(each).powerKw().map(kw -> -kw)))
            .sum());
  }

  public double along(Route route) {
    return kwh.getOrDefault(route, 0.0);
  }

  static EnergyFlows meanOf(List<EnergyFlows> days) {
    Map<Route, Double> kwh = new HashMap<>();
    Route.ALL.forEach(
        route ->
            kwh.put(
                route, days.stream().mapToDouble(day -> day.along(route)).average().orElseThrow()));
    return new EnergyFlows(
        kwh, days.stream().mapToDouble(EnergyFlows::curtailedKwh).average().orElseThrow());
  }
}
