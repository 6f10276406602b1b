package hems.milp.search;

import hems.milp.BoundChange;
import hems.milp.Gap;
import hems.milp.LinearModel;
import hems.milp.Solution;
import hems.milp.TimeStructure;
import hems.milp.ortools.LpRelaxation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A primal heuristic: rounds the LP solution one group at a time, and solves again after each. */
record Diving(SearchState search) {
  private static final double[] THRESHOLDS = {0.5, 0.999, 0.001, 0.75, 0.25};

  private static final long CAREFUL_STEPS = 12_000;

  private static final int FEW_GROUPS = 8;

  /** Rounds {@code start}, the optimum under {@code given}, until nothing is fractional. */
  void dive(LpRelaxation.Optimum start, List<BoundChange> given, long workLimit) {
    dive(start, given, 0, workLimit);
  }

  /**
   * Rounds the binaries outside any group one by one in order of time, and tries each both ways, so
   * that later slots make up for earlier ones. If that takes too long, it ends as a plain dive.
   */
  void diveWithCare(LpRelaxation.Optimum start, List<BoundChange> given) {
    long careUntil = search.work() + search.workOf(CAREFUL_STEPS);
    dive(start, given, careUntil, careUntil + search.workOf(CAREFUL_STEPS) / 2);
  }

  private void dive(
      LpRelaxation.Optimum start, List<BoundChange> given, long careUntil, long workLimit) {
    List<BoundChange> kept = new ArrayList<>(given);
    Optional<LpRelaxation.Optimum> reached = Optional.of(start);
    while (reached.isPresent() && !search.isSettled(reached.get().value(), Gap.NONE)) {
      Solution solution = reached.get().solution();
      int[] fractional = search.fractional(solution);
      if (fractional.length == 0) {
        search.offer(reached.get());
        return;
      }
      if (search.work() > workLimit) {
        return;
      }
      reached = round(reached.get(), fractional, search.work() < careUntil, kept);
    }
  }

  /** Frees each group in turn, with the others as in the incumbent, and rounds it afresh. */
  void improve(double bound, Gap gap, long workLimit) {
    List<LinearModel.Group> groups = search.model().groups();
    int withoutGain = 0;
    for (int turn = 0; groups.size() > 1 && withoutGain < groups.size(); turn++) {
      if (search.incumbent().isEmpty()
          || !search.isWorthSearching(bound, gap)
          || search.work() > workLimit) {
        return;
      }
      List<BoundChange> others = new ArrayList<>();
      for (int group = 0; group < groups.size(); group++) {
        if (group != turn % groups.size()) {
          others.addAll(fixed(groups.get(group), search.incumbent().get(), Math::rint));
        }
      }
      double before = search.cutoff();
      if (search.solve(others) instanceof LpRelaxation.Optimum optimum) {
        dive(optimum, others, workLimit);
      }
      withoutGain = search.cutoff() < before ? 1 : withoutGain + 1;
    }
  }

  /** One step of a dive: adds a rounding to {@code kept}, and returns the optimum under it. */
  private Optional<LpRelaxation.Optimum> round(
      LpRelaxation.Optimum from, int[] fractional, boolean withCare, List<BoundChange> kept) {
    Solution solution = from.solution();
    TimeStructure timeline = search.model().timeline();
    List<LinearModel.Group> open =
        search.model().groups().stream()
            .filter(group -> !(withCare && timeline.isTally(group.members().get(0).index())))
            .filter(
                group ->
                    group.members().stream()
                        .anyMatch(member -> !Solution.isWhole(solution.value(member))))
            .toList();
    return roundMany(open, from, kept)
        .or(
            () ->
                open.stream()
                    .findFirst()
                    .flatMap(
                        group ->
                            search.keepBest(groupRoundings(group, solution), from.value(), kept)))
        .or(
            () ->
                withCare
                    ? search.keepBest(bothWaysOfEarliest(solution, fractional), from.value(), kept)
                    : Optional.empty())
        .or(
            () ->
                search.keepBest(
                    looseRoundings(solution, decisions(fractional)),
                    Double.POSITIVE_INFINITY,
                    kept));
  }

  /**
   * One solve for each run of a long plan would take time as the square of its days. So its groups
   * are rounded together, and only if they collide, half of them.
   */
  private Optional<LpRelaxation.Optimum> roundMany(
      List<LinearModel.Group> groups, LpRelaxation.Optimum from, List<BoundChange> kept) {
    if (groups.size() <= FEW_GROUPS || !search.isLarge()) {
      return Optional.empty();
    }
    List<BoundChange> together =
        groups.stream()
            .flatMap(
                group -> groupRoundings(group, from.solution()).findFirst().orElseThrow().stream())
            .toList();
    return search
        .keepBest(Stream.of(together), from.value(), kept)
        .or(() -> roundMany(groups.subList(0, groups.size() / 2), from, kept));
  }

  private Stream<List<BoundChange>> bothWaysOfEarliest(Solution solution, int[] fractional) {
    TimeStructure timeline = search.model().timeline();
    Map<Integer, Double> hours = timeline.hours();
    return Arrays.stream(fractional)
        .filter(column -> !timeline.isTally(column))
        .boxed()
        .min(Comparator.comparingDouble(column -> hours.getOrDefault(column, -1.0)))
        .stream()
        .flatMap(
            column -> {
              double nearer = Math.rint(solution.at(column));
              return Stream.of(nearer, nearer + Math.signum(solution.at(column) - nearer))
                  .map(value -> List.of(BoundChange.fix(column, value)));
            });
  }

  /** Milestones follow from the binaries, unless these are all within rounding of whole. */
  private int[] decisions(int[] fractional) {
    int[] others =
        Arrays.stream(fractional)
            .filter(column -> !search.model().timeline().isMilestone(column))
            .toArray();
    return others.length > 0 ? others : fractional;
  }

  private static Stream<List<BoundChange>> groupRoundings(
      LinearModel.Group group, Solution solution) {
    return Stream.concat(
        group.heuristic().from(solution).stream()
            .map(
                values ->
                    IntStream.range(0, values.length)
                        .mapToObj(i -> BoundChange.fix(group.members().get(i).index(), values[i]))
                        .toList()),
        Arrays.stream(THRESHOLDS)
            .mapToObj(
                threshold -> fixed(group, solution, value -> Math.floor(value + 1 - threshold))));
  }

  /** Rounds the quarter of the fractions that are most nearly whole, or one of them either way. */
  private static Stream<List<BoundChange>> looseRoundings(Solution solution, int[] fractional) {
    List<BoundChange> nearest =
        Arrays.stream(fractional)
            .boxed()
            .sorted(
                Comparator.comparingDouble(
                    column -> Math.abs(solution.at(column) - Math.rint(solution.at(column)))))
            .limit(1 + fractional.length / 4)
            .map(column -> BoundChange.fix(column, Math.rint(solution.at(column))))
            .toList();
    BoundChange first = nearest.get(0);
    double otherWay = first.lower() + Math.signum(solution.at(first.column()) - first.lower());
    return Stream.of(nearest, List.of(first), List.of(BoundChange.fix(first.column(), otherWay)));
  }

  private static List<BoundChange> fixed(
      LinearModel.Group group, Solution solution, DoubleUnaryOperator rounding) {
    return group.members().stream()
        .map(
            member ->
                BoundChange.fix(member.index(), rounding.applyAsDouble(solution.value(member))))
        .toList();
  }
}
