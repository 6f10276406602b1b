package hems.scenario;

import hems.scenario.time.Series;
import java.util.function.IntToLongFunction;

/**
 * The rules for turning a machine on and off. A run or a rest may be cut short by the plan's end.
 *
 * @param maxOnSeconds the longest run; {@link #LONG} for no limit
 * @param maxStarts in the whole plan; {@link Integer#MAX_VALUE} for no limit
 */
public record Switching(
    long minOnSeconds,
    long minOffSeconds,
    long maxOnSeconds,
    int maxStarts,
    double startCost,
    State initial) {
  /** Longer than any plan, and safe to add to. */
  public static final long LONG = 1_000_000_000L;

  public static final Switching FREE =
      new Switching(0, 0, LONG, Integer.MAX_VALUE, 0, State.AT_REST);

  /** A machine is on in a slot if its power is above this, which four decimals still show. */
  public static final double ON_ABOVE_KW = 1e-4;

  /** On or off, and for how long. */
  public record State(boolean on, long seconds) {
    public static final State AT_REST = new State(false, LONG);

    public State then(boolean isOn, long moreSeconds) {
      return new State(isOn, (isOn == on ? seconds : 0) + moreSeconds);
    }

    /** The state after a schedule's column, whichever its sign. */
    public State after(Series kw, IntToLongFunction seconds) {
      State state = this;
      for (int slot = 0; slot < kw.size(); slot++) {
        state = state.then(Math.abs(kw.at(slot)) > ON_ABOVE_KW, seconds.applyAsLong(slot));
      }
      return state;
    }
  }

  /** Whether any slot may be on or off, at no cost, whatever its neighbours are. */
  public boolean isFree() {
    return from(State.AT_REST).equals(FREE);
  }

  public Switching from(State state) {
    return new Switching(minOnSeconds, minOffSeconds, maxOnSeconds, maxStarts, startCost, state);
  }

  /** Whether the least and longest times let a slot be on, or off, after {@code state}. */
  public boolean allows(State state, boolean on, long slotSeconds) {
    boolean tooSoon = on != state.on() && state.seconds() < (on ? minOffSeconds : minOnSeconds);
    return !tooSoon && !(on && state.then(true, slotSeconds).seconds() > maxOnSeconds);
  }

  /** The number of starts in a schedule's column, whichever its sign. */
  public int startsIn(Series kw) {
    int starts = 0;
    boolean wasOn = initial.on();
    for (int slot = 0; slot < kw.size(); slot++) {
      boolean on = Math.abs(kw.at(slot)) > ON_ABOVE_KW;
      starts += on && !wasOn ? 1 : 0;
      wasOn = on;
    }
    return starts;
  }
}
