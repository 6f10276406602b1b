package hems.optimise.switching;

import hems.scenario.Switching;
import hems.scenario.time.TimeGrid;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The states in which a device's on/off drives can be, and the moves between them that their least
 * and longest times allow. State 0 is the one before the plan.
 */
public final class SwitchStates {
  /** Stands for a drive's index in a slot in which none runs. */
  public static final int OFF = -1;

  /** One slot in which {@code drive} runs. */
  record Move(int drive, int next, double startCost) {}

  private final List<Switching> rules;

  private final List<List<Switching.State>> states = new ArrayList<>();
  private final Map<List<Switching.State>, Integer> indices = new HashMap<>();
  private final List<List<Move>> moves = new ArrayList<>();

  SwitchStates(List<Switching> rules, TimeGrid time) {
    this.rules = rules;
    indexOf(rules.stream().map(each -> remembered(each, each.initial())).toList());
    if (time.hasBegun()) {
      indices.clear(); // its moves are shorter, so no later state is the same
    }
    while (moves.size() < states.size()) {
      moves.add(movesFrom(states.get(moves.size()), time.seconds(moves.size())));
    }
  }

  /** An upper bound on the number of states, known before they are listed. */
  static double estimate(List<Switching> rules, long slotSeconds) {
    double count = 1;
    for (Switching each : rules) {
      count *= 2 + (double) (memory(each, true) + memory(each, false)) / slotSeconds;
    }
    return count;
  }

  int size() {
    return states.size();
  }

  List<Move> from(int state) {
    return moves.get(state);
  }

  private List<Move> movesFrom(List<Switching.State> state, long slotSeconds) {
    List<Move> found = new ArrayList<>();
    for (int drive = OFF; drive < rules.size(); drive++) {
      List<Switching.State> next = new ArrayList<>();
      for (int i = 0; i < rules.size(); i++) {
        if (rules.get(i).allows(state.get(i), i == drive, slotSeconds)) {
          next.add(remembered(rules.get(i), state.get(i).then(i == drive, slotSeconds)));
        }
      }
      if (next.size() == rules.size()) {
        boolean starts = drive != OFF && !state.get(drive).on();
        found.add(new Move(drive, indexOf(next), starts ? rules.get(drive).startCost() : 0));
      }
    }
    return found;
  }

  private int indexOf(List<Switching.State> state) {
    return indices.computeIfAbsent(
        state,
        unused -> {
          states.add(state);
          return states.size() - 1;
        });
  }

  /** Forgets what no rule asks about, so that states which behave alike are one. */
  private static Switching.State remembered(Switching rules, Switching.State state) {
    return rules.isFree()
        ? Switching.State.AT_REST
        : new Switching.State(state.on(), Math.min(state.seconds(), memory(rules, state.on())));
  }

  private static long memory(Switching rules, boolean on) {
    if (!on) {
      return rules.minOffSeconds();
    }
    return rules.maxOnSeconds() < Switching.LONG ? rules.maxOnSeconds() : rules.minOnSeconds();
  }
}
