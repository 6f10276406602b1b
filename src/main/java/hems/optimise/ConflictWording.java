package hems.optimise;

import hems.plan.Conflict;
import hems.scenario.Origin;
import hems.scenario.Scenario;
import hems.scenario.TimeGrid;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Puts misses into sentences that use the scenario file's own keys. */
record ConflictWording(Scenario scenario) {
  /**
   * One device's conflict.
   *
   * @param own its requests that fail
   * @param alternatives other requests, each of which could give instead
   */
  Conflict conflict(List<Miss> own, List<Miss> alternatives) {
    List<Conflict.Remedy> remedies =
        Stream.concat(alternatives.stream().map(List::of), Stream.of(own))
            .map(this::remedy)
            .toList();
    List<String> causes =
        alternatives.stream().map(miss -> named(miss.request())).distinct().toList();
    String summary =
        own.stream().map(this::failure).collect(Collectors.joining("; "))
            + (causes.isEmpty() ? "" : ", given " + Amounts.listed(causes));
    List<Origin> requests =
        Stream.concat(own.stream(), alternatives.stream())
            .map(miss -> asked(miss.request()))
            .distinct()
            .toList();
    Miss first = own.get(0);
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
    return request.need()
        + " "
        + miss.describeWhen(scenario.time())
        + (asked(request).byDefault() ? " (" + named(request) + ")" : "")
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
    return scenario.origins().of(request.key().replaceFirst("\\.optional$", ""));
  }
}
