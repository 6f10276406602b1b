package hems.optimise;

import hems.scenario.Drive;
import hems.scenario.Switching;
import hems.scenario.Thermal;
import hems.scenario.ThermalStep;
import hems.scenario.TimeGrid;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * The cheapest way to switch a single mass's on/off drives, given a cost for each in each slot. It
 * is a dynamic program: going backwards, the least cost of the rest is a {@link CostCurve} over the
 * temperature. That is exact unless a curve outgrows its share of memory, and a lower bound always.
 */
final class CheapestSwitching {
  private static final int PIECES_IN_ALL = 600_000;
  private static final int FEWEST_PIECES = 16;

  /** Keeps a temperature that lands exactly on a bound from being lost to rounding. */
  private static final double MARGIN_K = 1e-8;

  /**
   * Each degree of {@code side × (T − boundC)} above 0 costs {@code price}, which may be infinite.
   */
  record Penalty(int side, double boundC, double price) {}

  /**
   * What the program found.
   *
   * @param bound no plan costs less
   * @param drives the one that runs in each slot, or {@link SwitchStates#OFF}; empty without a plan
   */
  record Result(double bound, List<Integer> drives) {}

  private final Thermal device;
  private final ThermalStep step;
  private final SwitchStates states;
  private final int slots;
  private final int mostPieces;

  /** The range that the temperature can have at each slot edge. */
  private final double[] lowestC;

  private final double[] highestC;

  CheapestSwitching(Thermal device, ThermalStep step, List<Switching> rules, TimeGrid time) {
    this.device = device;
    this.step = step;
    slots = time.slots();
    boolean fits =
        SwitchStates.estimate(rules, time.slotSeconds()) * slots * FEWEST_PIECES < PIECES_IN_ALL;
    states =
        new SwitchStates(
            fits ? rules : Collections.nCopies(rules.size(), Switching.FREE), time.slotSeconds());
    mostPieces = Math.max(FEWEST_PIECES, PIECES_IN_ALL / slots / states.size());
    lowestC = new double[slots + 1];
    highestC = new double[slots + 1];
    lowestC[0] = device.initialC()[0] - MARGIN_K;
    highestC[0] = device.initialC()[0] + MARGIN_K;
  }

  /** {@code costs} holds those of each drive by slot; penalties apply at the slots' ends. */
  Result solve(double[][] costs, List<List<Penalty>> penalties) {
    findRanges(penalties);
    CostCurve[][] after = new CostCurve[slots][states.size()];
    CostCurve[] rest = new CostCurve[states.size()];
    Arrays.fill(rest, CostCurve.zero(lowestC[slots], highestC[slots]));
    for (int slot = slots - 1; slot >= 0; slot--) {
      for (int state = 0; state < rest.length; state++) {
        after[slot][state] = penalised(rest[state], penalties.get(slot));
      }
      for (int state = 0; state < rest.length; state++) {
        rest[state] = bestMove(slot, state, costs, after[slot]);
      }
    }
    return new Result(rest[0].at(device.initialC()[0]), follow(costs, after));
  }

  private void findRanges(List<List<Penalty>> penalties) {
    for (int slot = 0; slot < slots; slot++) {
      double low = Double.POSITIVE_INFINITY;
      double high = Double.NEGATIVE_INFINITY;
      for (int drive = SwitchStates.OFF; drive < device.drives().size(); drive++) {
        low = Math.min(low, step.keep(0, 0) * lowestC[slot] + shift(drive, slot));
        high = Math.max(high, step.keep(0, 0) * highestC[slot] + shift(drive, slot));
      }
      for (Penalty penalty : penalties.get(slot)) {
        if (Double.isInfinite(penalty.price())) {
          low = penalty.side() < 0 ? Math.max(low, penalty.boundC()) : low;
          high = penalty.side() > 0 ? Math.min(high, penalty.boundC()) : high;
        }
      }
      lowestC[slot + 1] = low - MARGIN_K;
      highestC[slot + 1] = high + MARGIN_K;
    }
  }

  /** The ranges already keep the hard limits. */
  private static CostCurve penalised(CostCurve curve, List<Penalty> penalties) {
    CostCurve result = curve;
    for (Penalty penalty : penalties) {
      if (Double.isFinite(penalty.price())) {
        result = result.plusBeyond(penalty.side(), penalty.boundC(), penalty.price());
      }
    }
    return result;
  }

  private CostCurve bestMove(int slot, int state, double[][] costs, CostCurve[] after) {
    CostCurve best = CostCurve.NOWHERE;
    for (SwitchStates.Move move : states.from(state)) {
      double shift = shift(move.drive(), slot);
      double cost = cost(move, slot, costs);
      best =
          best.min(
              after[move.next()].before(
                  step.keep(0, 0), shift, cost, lowestC[slot], highestC[slot]));
    }
    return best.simplified(mostPieces);
  }

  /** Of equally cheap moves it takes the one that switches nothing. */
  private List<Integer> follow(double[][] costs, CostCurve[][] after) {
    List<Integer> drives = new ArrayList<>();
    SwitchStates.Move last = new SwitchStates.Move(SwitchStates.OFF, 0, 0);
    double degrees = device.initialC()[0];
    for (int slot = 0; slot < slots; slot++) {
      double kept = step.keep(0, 0) * degrees;
      double least = Double.POSITIVE_INFINITY;
      SwitchStates.Move best = last;
      for (SwitchStates.Move move : states.from(last.next())) {
        double total =
            cost(move, slot, costs)
                + after[slot][move.next()].at(kept + shift(move.drive(), slot))
                + (move.drive() == last.drive() ? 0 : 1e-10);
        if (total < least) {
          least = total;
          best = move;
        }
      }
      if (Double.isInfinite(least)) {
        return List.of();
      }
      last = best;
      degrees = kept + shift(best.drive(), slot);
      drives.add(best.drive());
    }
    return drives;
  }

  private static double cost(SwitchStates.Move move, int slot, double[][] costs) {
    return move.drive() == SwitchStates.OFF ? 0 : costs[move.drive()][slot] + move.startCost();
  }

  private double shift(int index, int slot) {
    if (index == SwitchStates.OFF) {
      return step.drift(0, slot);
    }
    Drive drive = device.drives().get(index);
    return step.drift(0, slot) + step.rise(0, drive, slot) * drive.rating().maxKw();
  }
}
