package hems.optimise.explain;

import hems.optimise.elastic.Adjustment;
import hems.optimise.elastic.Elasticity;
import hems.optimise.elastic.Miss;
import hems.optimise.elastic.Request;
import hems.optimise.search.Planner;
import hems.plan.Conflict;
import hems.scenario.Controllable;
import hems.scenario.Scenario;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Says why no plan exists. The plan that misses least shows which requests fail. For each device
 * among them, it then asks which other request could give instead, and by how much.
 *
 * @param waived the requests that the case may miss anyway
 */
public record Explainer(Planner planner, Scenario scenario, Predicate<Request> waived) {

  /** Never empty. */
  public List<Conflict> conflicts() {
    Planner.Verdict verdict =
        planner.leastMiss(new Elasticity(Elasticity.MISSABLE.elastic(), false, List.of(), waived));
    if (!(verdict instanceof Planner.Found least) || least.misses().isEmpty()) {
      String why =
          verdict == Planner.NotFound.TIMED_OUT
              ? "the requests cannot all be met, and the time limit came before the reason was found"
              : "the devices' own ratings and states contradict each other, whatever is asked of them";
      return List.of(new Conflict(why, scenario.time().all(), 0, "", List.of(), List.of()));
    }
    Map<String, List<Miss>> bySubject = new LinkedHashMap<>();
    for (Miss miss : least.misses()) {
      bySubject.computeIfAbsent(miss.request().subject(), unused -> new ArrayList<>()).add(miss);
    }
    List<Collision> collisions =
        bySubject.values().stream()
            .map(own -> new Collision(own, alternatives(own, least)))
            .toList();
    ConflictWording wording = new ConflictWording(scenario, sharedRemedies(collisions));
    return collisions.stream().map(wording::conflict).toList();
  }

  /** A key that has a part in several conflicts gets one new value, which ends them all. */
  private Map<Request.Id, Miss> sharedRemedies(List<Collision> collisions) {
    Map<Request.Id, Miss> shared = new HashMap<>();
    Set<Request.Id> seen = new HashSet<>();
    for (Request request : collisions.stream().flatMap(Collision::requests).toList()) {
      if (!seen.add(request.id()) && !shared.containsKey(request.id())) {
        List<Miss> granted =
            collisions.stream()
                .filter(other -> other.requests().noneMatch(part -> part.id().equals(request.id())))
                .flatMap(other -> other.own().stream())
                .toList();
        alone(request, granted).forEach(miss -> shared.put(request.id(), miss));
      }
    }
    return shared;
  }

  /** The requests whose change alone would let {@code own} be met, with other misses granted. */
  private List<Miss> alternatives(List<Miss> own, Planner.Found least) {
    List<Miss> granted = least.misses().stream().filter(miss -> !own.contains(miss)).toList();
    List<Request.Id> failing = own.stream().map(miss -> miss.request().id()).toList();
    List<Request> candidates =
        least.house().site().slacks().requests().stream()
            .filter(request -> !waived.test(request) && !failing.contains(request.id()))
            .toList();
    List<Miss> alternatives = new ArrayList<>();
    candidates.stream()
        .filter(request -> !isWindow(request))
        .forEach(request -> alternatives.addAll(alone(request, granted)));
    // A wider window is costly to try, and helps only where doing without the run would.
    Set<String> inTheWay =
        Stream.concat(own.stream(), alternatives.stream())
            .map(miss -> miss.request().parentKey())
            .collect(Collectors.toSet());
    candidates.stream()
        .filter(Explainer::isWindow)
        .filter(window -> inTheWay.contains(window.parentKey()) && !repeats(window.parentKey()))
        .forEach(request -> alternatives.addAll(alone(request, granted)));
    return alternatives;
  }

  /** The least change of this one request that makes a plan possible, if there is any. */
  private List<Miss> alone(Request candidate, List<Miss> granted) {
    Elasticity elasticity =
        new Elasticity(request -> request.id().equals(candidate.id()), true, granted, waived);
    return planner.leastMiss(elasticity) instanceof Planner.Found found
        ? found.misses()
        : List.of();
  }

  private static boolean isWindow(Request request) {
    return request.adjustment() instanceof Adjustment.Widen;
  }

  /** A new window for such a run would have to name the days of the old one. */
  private boolean repeats(String runKey) {
    return scenario.devices(Controllable.class).stream()
            .flatMap(appliance -> appliance.runs().stream())
            .filter(run -> run.key().equals(runKey))
            .count()
        > 1;
  }
}
