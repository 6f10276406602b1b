package hems.simulate.rule;

import hems.plan.PlannedRun;
import hems.scenario.Controllable;
import hems.scenario.Link;
import hems.scenario.Run;
import hems.scenario.Scenario;
import hems.scenario.time.Span;
import hems.scenario.time.TimeGrid;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Starts an appliance's runs as early as they may, one at a time and without pauses. Where no order
 * fits them all, optional runs are left out first, and then those of the lowest priority.
 */
public final class EarliestRuns {
  private EarliestRuns() {}

  /** The runs in the order of the scenario. */
  public static List<PlannedRun> of(Controllable appliance, Scenario scenario) {
    TimeGrid time = scenario.time();
    Map<Integer, Integer> released = released(appliance, scenario);
    List<Run> runs = appliance.runs();
    Map<Integer, Span> placed = new HashMap<>();
    List<RunOrder.Job> waiting = new ArrayList<>();
    int freeFrom = 0;
    for (int index : byImportance(runs)) {
      Run run = runs.get(index);
      int length = run.profileKw(time).size();
      if (run.progress().isPresent()) {
        freeFrom = Math.max(freeFrom, run.firstPossibleSlot(time));
        placed.put(index, new Span(freeFrom, freeFrom + length).intersect(time.all()));
        freeFrom += length;
      } else {
        Span open = new Span(released.getOrDefault(index, 0), time.slots());
        waiting.add(new RunOrder.Job(index, run.window().intersect(open), length));
      }
    }
    placed.putAll(asManyAsFit(waiting, freeFrom));
    return IntStream.range(0, runs.size())
        .mapToObj(
            index -> {
              Span slots = placed.getOrDefault(index, new Span(0, 0));
              return new PlannedRun(
                  appliance.name(), runs.get(index), slots.slots().boxed().toList());
            })
        .toList();
  }

  /** For each run that follows another appliance's, the slot after that one's last. */
  private static Map<Integer, Integer> released(Controllable appliance, Scenario scenario) {
    Map<Integer, Integer> released = new HashMap<>();
    for (Controllable other : scenario.devices(Controllable.class)) {
      List<Link.Order> orders =
          scenario.links(Link.Order.class).stream()
              .filter(
                  order ->
                      order.then().equals(appliance.name()) && order.first().equals(other.name()))
              .toList();
      List<PlannedRun> firsts = orders.isEmpty() ? List.of() : of(other, scenario);
      for (Link.Order order : orders) {
        PlannedRun first = firsts.get(order.firstRun());
        released.put(
            order.thenRun(), first.isLeftOut() ? scenario.time().slots() : first.endSlot());
      }
    }
    return released;
  }

  private static List<Integer> byImportance(List<Run> runs) {
    Comparator<Run> importance =
        Comparator.comparing(Run::optional).thenComparing(Run::priority, Comparator.reverseOrder());
    return IntStream.range(0, runs.size())
        .boxed()
        .sorted(Comparator.comparing(runs::get, importance))
        .toList();
  }

  private static Map<Integer, Span> asManyAsFit(List<RunOrder.Job> jobs, int freeFrom) {
    Optional<Map<Integer, Span>> all = RunOrder.fit(jobs, freeFrom);
    if (all.isPresent()) {
      return all.get();
    }
    List<RunOrder.Job> kept = new ArrayList<>();
    Map<Integer, Span> placed = Map.of();
    for (RunOrder.Job job : jobs) {
      kept.add(job);
      Optional<Map<Integer, Span>> withJob = RunOrder.fit(kept, freeFrom);
      if (withJob.isPresent()) {
        placed = withJob.get();
      } else {
        kept.remove(job);
      }
    }
    return placed;
  }
}
