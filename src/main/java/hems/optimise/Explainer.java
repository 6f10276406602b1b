package hems.optimise;

import hems.plan.Conflict;
import hems.scenario.Origin;
import hems.scenario.Scenario;
import hems.scenario.TimeGrid;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Says why no plan exists. The plan that misses least shows which requests fail. For each device
 * among them, it then asks which other request could give instead, and by how much.
 */
final class Explainer {
  private final Planner planner;
  private final Scenario scenario;
  private final Predicate<Request> notEnforced;

  /** {@code notEnforced} are requests that the case may miss anyway. */
  Explainer(Planner planner, Scenario scenario, Predicate<Request> notEnforced) {
    this.planner = planner;
    this.scenario = scenario;
    this.notEnforced = notEnforced;
  }

  List<Conflict> conflicts() {
    if (!(planner.leastMiss(
            new Leeway(request -> request.whenMissed().isPresent(), false, List.of(), notEnforced))
        instanceof Planner.Found least)) {
      return List.of(
          new Conflict(
              "the requests cannot all be met, and the time limit came before the reason was found",
              scenario.time().all(),
              0,
              "",
              List.of(),
              List.of()));
    }
    Map<String, List<Miss>> bySubject = new LinkedHashMap<>();
    least
        .misses()
        .forEach(
            miss ->
                bySubject
                    .computeIfAbsent(miss.request().subject(), unused -> new ArrayList<>())
                    .add(miss));
    List<Conflict> conflicts = new ArrayList<>();
    for (List<Miss> own : bySubject.values()) {
      List<Miss> others = least.misses().stream().filter(miss -> !own.contains(miss)).toList();
      List<Request> candidates =
          least.requests().stream()
              .filter(
                  request ->
                      !notEnforced.test(request)
                          && own.stream()
                              .noneMatch(miss -> miss.request().id().equals(request.id())))
              .toList();
      conflicts.add(conflict(own, alternatives(candidates, others)));
    }
    return conflicts;
  }

  private List<Miss> alternatives(List<Request> candidates, List<Miss> granted) {
    List<Miss> alternatives = new ArrayList<>();
    for (Request candidate : candidates) {
      Leeway alone =
          new Leeway(request -> request.id().equals(candidate.id()), true, granted, notEnforced);
      if (planner.leastMiss(alone) instanceof Planner.Found found) {
        alternatives.addAll(found.misses());
      }
    }
    return alternatives;
  }

  private Conflict conflict(List<Miss> own, List<Miss> alternatives) {
    List<Conflict.Remedy> remedies = new ArrayList<>();
    alternatives.forEach(miss -> remedies.add(remedy(List.of(miss))));
    remedies.add(remedy(own));
    List<String> causes =
        alternatives.stream().map(miss -> named(miss.request())).distinct().toList();
    String summary =
        own.stream().map(this::failure).collect(Collectors.joining("; "))
            + (causes.isEmpty() ? "" : ", given " + Amounts.listed(causes));
    Miss first = own.get(0);
    List<Origin> requests =
        Stream.concat(own.stream(), alternatives.stream())
            .map(miss -> origin(miss.request()))
            .distinct()
            .toList();
    return new Conflict(
        summary,
        first.extent(),
        first.most(),
        first.request().adjustment().unit(),
        requests,
        remedies);
  }

  private String failure(Miss miss) {
    Request request = miss.request();
    boolean isSwitch = request.adjustment() instanceof Adjustment.Switch;
    return request.need()
        + " "
        + miss.describeWhen(scenario.time())
        + (origin(request).byDefault() && !isSwitch
            ? " (the default of " + request.key() + ")"
            : "")
        + ", but "
        + request.adjustment().failure(miss);
  }

  private Conflict.Remedy remedy(List<Miss> misses) {
    TimeGrid time = scenario.time();
    return new Conflict.Remedy(
        Amounts.listed(
            misses.stream().map(miss -> miss.request().adjustment().advice(miss, time)).toList()),
        misses.stream()
            .map(
                miss ->
                    new Conflict.Change(
                        origin(miss.request()), miss.request().adjustment().value(miss, time)))
            .toList());
  }

  private String named(Request request) {
    return (origin(request).byDefault() ? "the default of " : "") + request.key();
  }

  private Origin origin(Request request) {
    return scenario.origins().of(request.key());
  }
}
