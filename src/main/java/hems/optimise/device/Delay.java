package hems.optimise.device;

import hems.milp.Linear;
import hems.milp.LinearModel;
import hems.milp.Solution;
import hems.milp.Sum;
import hems.milp.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * By how many slots something starts after its earliest slot, as binaries "has begun by delay d".
 * Each row on them is a difference of two, which keeps the relaxation sparse and tight.
 */
final class Delay {
  private final List<Variable> begun = new ArrayList<>();
  private final Linear happens;

  /** It begins with a delay from 0 to {@code most} if {@code happens} is 1, and otherwise never. */
  Delay(LinearModel model, String name, int most, Linear happens) {
    this.happens = happens;
    for (int delay = 0; delay < most; delay++) {
      begun.add(model.binary(name));
    }
    for (int delay = 0; delay < most; delay++) {
      model.atMost(name, by(delay), by(delay + 1));
    }
  }

  Linear by(int delay) {
    if (delay < 0) {
      return Linear.ZERO;
    }
    return delay < begun.size() ? begun.get(delay) : happens;
  }

  Sum is(int delay) {
    return between(delay - 1, delay);
  }

  /** 1 if the delay is above {@code after} and at most {@code upTo}. */
  Sum between(int after, int upTo) {
    return Sum.of(by(upTo)).minus(by(after));
  }

  /** The number of slots by which the delay exceeds {@code allowed}. */
  Sum beyond(int allowed) {
    Sum slots = Sum.of(Math.max(0, -allowed), happens);
    for (int delay = Math.max(0, allowed); delay < begun.size(); delay++) {
      slots.plus(happens).minus(by(delay));
    }
    return slots;
  }

  /** The number of slots by which the delay falls short of {@code least}. */
  Sum shortOf(int least) {
    Sum slots = new Sum();
    IntStream.range(0, least).forEach(delay -> slots.plus(by(delay)));
    return slots;
  }

  List<Variable> binaries() {
    return begun;
  }

  int valueIn(Solution solution) {
    return (int) begun.stream().filter(binary -> !solution.isOn(binary)).count();
  }
}
