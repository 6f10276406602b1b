package hems.optimise.switching;

import hems.milp.chain.CostCurve;
import hems.scenario.Switching;
import hems.scenario.time.TimeGrid;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * The cheapest way to switch on/off machines that move one quantity x, such as a temperature, given
 * a cost for each in each slot. It is a dynamic program: going backwards, the least cost of the
 * rest is a {@link CostCurve} over x. That is exact unless a curve outgrows its share of memory,
 * and a lower bound always.
 */
public final class SwitchingProgram {
  private static final int PIECES_IN_ALL = 600_000;
  private static final int FEWEST_PIECES = 16;

  /** Keeps an x that lands exactly on a bound from being lost to rounding. */
  private static final double MARGIN = 1e-8;

  /** Of equally cheap moves, the plan takes the one that switches nothing. */
  private static final double SWITCH_TIE_BREAK = 1e-10;

  /** Each unit of {@code side × (x − bound)} above 0 costs {@code price}, which may be infinite. */
  record Penalty(int side, double bound, double price) {}

  /**
   * What the program found.
   *
   * @param bound no plan costs less
   * @param drives the one that runs in each slot, or {@link SwitchStates#OFF}; empty without a plan
   */
  record Result(double bound, List<Integer> drives) {}

  /** Over a slot, x becomes keep × x + shift. */
  public record Motion(double initial, IntToDoubleFunction keep, Shift shift) {
    public Motion(double initial, double keep, Shift shift) {
      this(initial, slot -> keep, shift);
    }

    double keepIn(int slot) {
      return keep.applyAsDouble(slot);
    }
  }

  /** What a slot adds to x while one machine runs, or {@link SwitchStates#OFF}. */
  @FunctionalInterface
  public interface Shift {
    double of(int drive, int slot);
  }

  private final Motion motion;
  private final int machines;
  private final SwitchStates states;
  private final int slots;
  private final int mostPieces;

  /** The range that x can have at each slot edge. */
  private final double[] lowest;

  private final double[] highest;

  SwitchingProgram(Motion motion, List<Switching> rules, TimeGrid time) {
    this.motion = motion;
    machines = rules.size();
    slots = time.slots();
    boolean fits =
        SwitchStates.estimate(rules, time.slotSeconds()) * slots * FEWEST_PIECES < PIECES_IN_ALL;
    states =
        new SwitchStates(fits ? rules : Collections.nCopies(rules.size(), Switching.FREE), time);
    mostPieces = Math.max(FEWEST_PIECES, PIECES_IN_ALL / slots / states.size());
    lowest = new double[slots + 1];
    highest = new double[slots + 1];
    lowest[0] = motion.initial() - MARGIN;
    highest[0] = motion.initial() + MARGIN;
  }

  /** {@code costs} holds those of each drive by slot; penalties apply at the slots' ends. */
  Result solve(double[][] costs, List<List<Penalty>> penalties) {
    findRanges(penalties);
    CostCurve[][] after = new CostCurve[slots][states.size()];
    CostCurve[] rest = new CostCurve[states.size()];
    Arrays.fill(rest, CostCurve.zero(lowest[slots], highest[slots]));
    for (int slot = slots - 1; slot >= 0; slot--) {
      for (int state = 0; state < rest.length; state++) {
        after[slot][state] = penalised(rest[state], penalties.get(slot));
      }
      for (int state = 0; state < rest.length; state++) {
        rest[state] = bestMove(slot, state, costs, after[slot]);
      }
    }
    return new Result(rest[0].at(motion.initial()), follow(costs, after));
  }

  private void findRanges(List<List<Penalty>> penalties) {
    for (int slot = 0; slot < slots; slot++) {
      double low = Double.POSITIVE_INFINITY;
      double high = Double.NEGATIVE_INFINITY;
      for (int drive = SwitchStates.OFF; drive < machines; drive++) {
        low = Math.min(low, motion.keepIn(slot) * lowest[slot] + motion.shift().of(drive, slot));
        high = Math.max(high, motion.keepIn(slot) * highest[slot] + motion.shift().of(drive, slot));
      }
      for (Penalty penalty : penalties.get(slot)) {
        if (Double.isInfinite(penalty.price())) {
          low = penalty.side() < 0 ? Math.max(low, penalty.bound()) : low;
          high = penalty.side() > 0 ? Math.min(high, penalty.bound()) : high;
        }
      }
      lowest[slot + 1] = low - MARGIN;
      highest[slot + 1] = high + MARGIN;
    }
  }

  /** The ranges already keep the hard limits. */
  private static CostCurve penalised(CostCurve curve, List<Penalty> penalties) {
    CostCurve result = curve;
    for (Penalty penalty : penalties) {
      if (Double.isFinite(penalty.price())) {
        result = result.plusBeyond(penalty.side(), penalty.bound(), penalty.price());
      }
    }
    return result;
  }

  private CostCurve bestMove(int slot, int state, double[][] costs, CostCurve[] after) {
    CostCurve best = CostCurve.NOWHERE;
    for (SwitchStates.Move move : states.from(state)) {
      double shift = motion.shift().of(move.drive(), slot);
      double cost = cost(move, slot, costs);
      best =
          best.min(
              after[move.next()].before(
                  motion.keepIn(slot), shift, cost, lowest[slot], highest[slot]));
    }
    return best.simplified(mostPieces);
  }

  private List<Integer> follow(double[][] costs, CostCurve[][] after) {
    List<Integer> drives = new ArrayList<>();
    SwitchStates.Move last = new SwitchStates.Move(SwitchStates.OFF, 0, 0);
    double value = motion.initial();
    for (int slot = 0; slot < slots; slot++) {
      double kept = motion.keepIn(slot) * value;
      double least = Double.POSITIVE_INFINITY;
      SwitchStates.Move best = last;
      for (SwitchStates.Move move : states.from(last.next())) {
        double total =
            cost(move, slot, costs)
                + after[slot][move.next()].at(kept + motion.shift().of(move.drive(), slot))
                + (move.drive() == last.drive() ? 0 : SWITCH_TIE_BREAK);
        if (total < least) {
          least = total;
          best = move;
        }
      }
      if (Double.isInfinite(least)) {
        return List.of();
      }
      last = best;
      value = kept + motion.shift().of(best.drive(), slot);
      drives.add(best.drive());
    }
    return drives;
  }

  private static double cost(SwitchStates.Move move, int slot, double[][] costs) {
    return move.drive() == SwitchStates.OFF ? 0 : costs[move.drive()][slot] + move.startCost();
  }
}
