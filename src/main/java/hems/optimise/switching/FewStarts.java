package hems.optimise.switching;

import hems.milp.RoundingHeuristic;
import hems.milp.Solution;
import hems.milp.Variable;
import hems.numeric.Epsilon;
import hems.optimise.elastic.Goal;
import hems.optimise.model.Site;
import hems.scenario.Switching;
import java.util.List;
import java.util.stream.Stream;

/**
 * Proposes schedules with few starts for the tie-break. The LP alone sees starts poorly: a third of
 * a machine that runs all day is a third of a start.
 */
public final class FewStarts {
  /** A start, against 1 for the dearest slot: small enough never to be traded for cost. */
  private static final double START_AMONG_EQUALS = 1e-6;

  /** Against 1 for a start, a slot that the LP leaves off. */
  private static final double UNUSED_SLOT = 10;

  /** Against 1 for a start, what prefers the slots that the LP uses most, and then early ones. */
  private static final double SHARE_WEIGHT = 1e-2;

  private static final double LATENESS_WEIGHT = 1e-4;

  private final Site site;
  private final List<OnOff> switches;
  private final SwitchingProgram.Motion motion;

  FewStarts(Site site, List<OnOff> switches, SwitchingProgram.Motion motion) {
    this.site = site;
    this.switches = switches;
    this.motion = motion;
  }

  /** For a machine without Lagrangian cuts, whose limits are all hard. */
  public static void propose(
      Site site, OnOff machine, SwitchingProgram.Motion motion, List<List<StateLimit>> limits) {
    List<Integer> slots =
        site.time()
            .all()
            .slots()
            .filter(slot -> machine.on(slot) instanceof Variable)
            .boxed()
            .toList();
    List<List<SwitchingProgram.Penalty>> penalties =
        limits.stream()
            .map(
                inSlot ->
                    inSlot.stream()
                        .map(
                            limit ->
                                new SwitchingProgram.Penalty(
                                    limit.side(), limit.bound(), Double.POSITIVE_INFINITY))
                        .toList())
            .toList();
    FewStarts few = new FewStarts(site, List.of(machine), motion);
    RoundingHeuristic heuristic =
        relaxed ->
            Stream.of(few.guidedBy(relaxed, penalties))
                .filter(drives -> !drives.isEmpty())
                .map(
                    drives ->
                        slots.stream()
                            .mapToDouble(slot -> drives.get(slot) == SwitchStates.OFF ? 0 : 1)
                            .toArray())
                .toList();
    site.goals()
        .whenBegun(
            Goal.Rank.STARTS,
            () ->
                site.model()
                    .roundTogether(
                        slots.stream().map(slot -> (Variable) machine.on(slot)).toList(),
                        heuristic));
  }

  /** The fewest starts within the slots that the LP uses, which knows what the house allows. */
  List<Integer> guidedBy(Solution relaxed, List<List<SwitchingProgram.Penalty>> penalties) {
    double[][] costs = new double[switches.size()][penalties.size()];
    for (int i = 0; i < costs.length; i++) {
      for (int slot = 0; slot < penalties.size(); slot++) {
        double share = relaxed.value(switches.get(i).on(slot));
        costs[i][slot] =
            share < Epsilon.NEGLIGIBLE
                ? UNUSED_SLOT
                : SHARE_WEIGHT * (1 - share) + LATENESS_WEIGHT * slot / penalties.size();
      }
    }
    return solve(costs, penalties, 1);
  }

  /**
   * The fewest starts among the cheapest schedules at given costs, the dearest being {@code scale}.
   */
  List<Integer> cheapestAt(
      double[][] costs, double scale, List<List<SwitchingProgram.Penalty>> penalties) {
    return solve(costs, penalties, START_AMONG_EQUALS * scale);
  }

  private List<Integer> solve(
      double[][] costs, List<List<SwitchingProgram.Penalty>> penalties, double perStart) {
    List<Switching> rules =
        switches.stream()
            .map(OnOff::rules)
            .map(
                each ->
                    new Switching(
                        each.minOnSeconds(),
                        each.minOffSeconds(),
                        each.maxOnSeconds(),
                        each.maxStarts(),
                        each.startCost() + perStart,
                        each.initial()))
            .toList();
    return new SwitchingProgram(motion, rules, site.time()).solve(costs, penalties).drives();
  }
}
