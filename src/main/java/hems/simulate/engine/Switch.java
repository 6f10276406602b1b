package hems.simulate.engine;

import hems.scenario.Switching;
import hems.scenario.time.TimeGrid;

/** A machine's on or off, which changes only as its switching rules allow. */
public final class Switch {
  private final Switching rules;
  private final TimeGrid time;
  private int slot;
  private Switching.State state;
  private int starts;

  public Switch(Switching rules, TimeGrid time) {
    this.rules = rules;
    this.time = time;
    state = rules.initial();
  }

  public boolean isOn() {
    return state.on();
  }

  public boolean mayRun() {
    return rules.allows(state, true, time.seconds(slot))
        && (state.on() || starts < rules.maxStarts());
  }

  public boolean mustRun() {
    return !rules.allows(state, false, time.seconds(slot)) && mayRun();
  }

  /** How many more slots the present run, or one that starts now, may last. */
  public long slotsLeft() {
    long leftSeconds = rules.maxOnSeconds() - (state.on() ? state.seconds() : 0);
    return (leftSeconds + time.slotSeconds() - time.seconds(slot)) / time.slotSeconds();
  }

  /** Ends the slot. */
  public void settle(boolean on) {
    starts += on && !state.on() ? 1 : 0;
    state = state.then(on, time.seconds(slot++));
  }
}
