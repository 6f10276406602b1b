package hems.milp.search;

import hems.milp.Backend;
import hems.milp.BoundChange;
import hems.milp.Deadline;
import hems.milp.Gap;
import hems.milp.LinearModel;
import hems.milp.Solution;
import hems.milp.Variable;
import hems.milp.ortools.BackendRun;
import hems.numeric.Epsilon;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.SplittableRandom;

/**
 * Large-neighbourhood search. It frees the binaries of two windows of time and one group without a
 * time, such as a run, keeps the others as in the incumbent, and has SCIP search what is left.
 */
final class NeighbourhoodSearch {
  private static final double WINDOW_HOURS = 3;
  private static final int ROUNDS_WITHOUT_GAIN = 8;

  /** Setting up a round takes about as long as this many simplex steps. */
  private static final int STEPS_PER_ROUND = 500;

  private static final long MOST_WORK = 36_000_000;

  /** A round that closes this share of the gap starts the count of work afresh. */
  private static final double LARGE_GAIN = 0.25;

  private final SearchState search;
  private final LinearModel model;
  private final SortedMap<Integer, Double> hours;
  private final List<LinearModel.Group> timeless;

  /** Seeded, so that results repeat. */
  private final SplittableRandom random = new SplittableRandom(1);

  NeighbourhoodSearch(SearchState search) {
    this.search = search;
    model = search.model();
    hours = model.timeline().hours();
    timeless =
        model.groups().stream()
            .filter(
                group ->
                    group.members().stream()
                        .map(Variable::index)
                        .noneMatch(
                            column ->
                                hours.containsKey(column) || model.timeline().isTally(column)))
            .toList();
  }

  void improve(double bound, Gap gap, Deadline deadline) {
    long work = 0;
    int withoutGain = 0;
    while (!hours.isEmpty()
        && search.incumbent().isPresent()
        && !search.isSettled(bound, gap)
        && withoutGain < ROUNDS_WITHOUT_GAIN
        && work < MOST_WORK
        && search.broken().isEmpty() // a finer model will take over
        && !deadline.hasPassed()) {
      Solution before = search.incumbent().get();
      BackendRun.Report report =
          new BackendRun(Backend.SCIP, model, deadline)
              .within(fixings(before))
              .asLongAs(lap -> false)
              .minimise(search.objective(), 0, Optional.of(before));
      double value = before.value(search.objective());
      report
          .solution()
          .filter(found -> found.value(search.objective()) < value - Epsilon.NEGLIGIBLE)
          .ifPresent(search::offerForeign);
      work += search.workOf(STEPS_PER_ROUND + report.steps());
      double now = search.incumbent().orElseThrow().value(search.objective());
      if (value - now > LARGE_GAIN * (value - bound)) {
        work = 0;
      }
      withoutGain = value - now > Epsilon.VISIBLE ? 0 : withoutGain + 1;
    }
  }

  private List<BoundChange> fixings(Solution incumbent) {
    List<Double> moments = List.copyOf(hours.values());
    double one = moments.get(random.nextInt(moments.size()));
    double other = moments.get(random.nextInt(moments.size()));
    List<Integer> kept = new ArrayList<>();
    hours.forEach(
        (column, hour) -> {
          if (Math.min(Math.abs(hour - one), Math.abs(hour - other)) > WINDOW_HOURS / 2) {
            kept.add(column);
          }
        });
    int free = random.nextInt(timeless.size() + 1);
    for (int group = 0; group < timeless.size(); group++) {
      if (group != free) {
        timeless.get(group).members().forEach(member -> kept.add(member.index()));
      }
    }
    return kept.stream()
        .map(column -> BoundChange.fix(column, Math.rint(incumbent.at(column))))
        .toList();
  }
}
