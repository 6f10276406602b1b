package hems.study.replay;

import hems.plan.PlannedRun;
import hems.scenario.Controllable;
import hems.scenario.Link;
import hems.scenario.Scenario;
import hems.scenario.time.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The rules that one run follows another, as they stand at some point of a replay. */
record OrdersAhead(Scenario whole) {
  /**
   * A run waits while the one before it is neither finished nor among the requests. After a
   * finished one, its window ends with the largest gap, if it can still keep that.
   */
  List<PendingRun> released(List<PendingRun> requests, List<PlannedRun> past) {
    Map<Integer, PendingRun> byIndex = new TreeMap<>();
    requests.forEach(request -> byIndex.put(request.index(), request));
    for (Link.Order order : whole.links(Link.Order.class)) {
      int first = index(order.first(), order.firstRun());
      PendingRun then = byIndex.get(index(order.then(), order.thenRun()));
      if (then == null || then.run().progress().isPresent() || byIndex.containsKey(first)) {
        continue;
      }
      if (past.get(first).isLeftOut()) {
        byIndex.remove(then.index());
      } else {
        int lastStart =
            past.get(first).endSlot() + (int) (order.maxGapSeconds() / whole.time().slotSeconds());
        Span window = then.run().window();
        Span soon =
            window.intersect(new Span(0, Math.max(lastStart, window.from()) + then.length()));
        byIndex.put(
            then.index(),
            new PendingRun(then.index(), then.device(), then.run().within(soon), then.length()));
      }
    }
    return List.copyOf(byIndex.values());
  }

  /** The links of a scenario whose runs are these requests. */
  List<Link> links(List<PendingRun> requests) {
    List<Link> links = new ArrayList<>();
    for (Link link : whole.links()) {
      if (!(link instanceof Link.Order order)) {
        links.add(link);
        continue;
      }
      int first = position(requests, order.first(), order.firstRun());
      int then = position(requests, order.then(), order.thenRun());
      if (first >= 0 && then >= 0) {
        links.add(new Link.Order(order.first(), first, order.then(), then, order.maxGapSeconds()));
      }
    }
    return links;
  }

  /** A run's place among its appliance's requests, or −1. */
  private int position(List<PendingRun> requests, String device, int run) {
    return requests.stream()
        .filter(request -> request.device().equals(device))
        .map(PendingRun::index)
        .toList()
        .indexOf(index(device, run));
  }

  /** A run's place among all runs of the replay. */
  private int index(String device, int run) {
    return run
        + whole.devices(Controllable.class).stream()
            .takeWhile(appliance -> !appliance.name().equals(device))
            .mapToInt(appliance -> appliance.runs().size())
            .sum();
  }
}
