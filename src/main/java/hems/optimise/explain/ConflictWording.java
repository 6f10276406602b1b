package hems.optimise.explain;

import hems.optimise.elastic.Miss;
import hems.optimise.elastic.Request;
import hems.plan.Conflict;
import hems.scenario.Scenario;
import hems.scenario.origin.Origin;
import hems.scenario.time.TimeGrid;
import hems.text.Lists;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Puts collisions into sentences that use the scenario file's own keys.
 *
 * @param shared by request id, the changes that must be larger than one conflict alone would ask
 */
record ConflictWording(Scenario scenario, Map<Request.Id, Miss> shared) {
  Conflict conflict(Collision collision) {
    List<Miss> own = collision.own();
    List<Conflict.Remedy> remedies =
        Stream.concat(collision.alternatives().stream().map(List::of), Stream.of(own))
            .sorted(Comparator.comparing(misses -> isRun(misses.get(0).request())))
            .map(this::remedy)
            .toList();
    String summary =
        own.stream().map(this::failure).collect(Collectors.joining("; ")) + causes(collision);
    Miss first = own.get(0);
    return new Conflict(
        summary,
        first.extent(),
        first.most(),
        first.request().adjustment().unit(),
        collision.requests().map(this::asked).distinct().toList(),
        remedies);
  }

  private String causes(Collision collision) {
    Request failing = collision.own().get(0).request();
    List<String> causes =
        collision.alternatives().stream()
            .map(Miss::request)
            .map(
                request ->
                    isRun(request) && request.subject().equals(failing.subject()) && isRun(failing)
                        ? named(request) + " (one run at a time)"
                        : named(request))
            .distinct()
            .toList();
    return causes.isEmpty()
        ? ""
        : (collision.own().size() > 1 ? "; all given " : ", given ") + Lists.listed(causes);
  }

  private String failure(Miss miss) {
    Request request = miss.request();
    return request.need()
        + " "
        + miss.describeWhen(scenario.time())
        + (asked(request).byDefault() ? " (" + named(request) + ")" : "")
        + ", but "
        + request.adjustment().failure(miss);
  }

  private Conflict.Remedy remedy(List<Miss> alone) {
    List<Miss> misses =
        alone.stream().map(miss -> shared.getOrDefault(miss.request().id(), miss)).toList();
    TimeGrid time = scenario.time();
    return new Conflict.Remedy(
        Lists.listed(
            misses.stream().map(miss -> miss.request().adjustment().advice(miss, time)).toList()),
        misses.stream()
            .map(
                miss ->
                    new Conflict.Change(
                        scenario.origins().of(miss.request().key()),
                        miss.request().adjustment().value(miss, time)))
            .toList());
  }

  private String named(Request request) {
    Origin origin = asked(request);
    return (origin.byDefault() ? "the default of " : "") + origin.key();
  }

  /** What asks for a run is the run itself, not the key that would make it optional. */
  private Origin asked(Request request) {
    return scenario.origins().of(isRun(request) ? request.parentKey() : request.key());
  }

  private static boolean isRun(Request request) {
    return request.kind() == Request.Kind.RUN;
  }
}
