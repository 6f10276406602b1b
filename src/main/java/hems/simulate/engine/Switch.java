package hems.simulate.engine;

import hems.scenario.Switching;
import hems.scenario.time.TimeGrid;

/** A machine's on or off, which changes only as its switching rules allow. */
public final class Switch {
  private final Switching rules;
  private final long slotSeconds;
  private Switching.State state;
  private int starts;

  public Switch(Switching rules, TimeGrid time) {
    this.rules = rules;
    slotSeconds = time.slotSeconds();
    state = rules.initial();
  }

  public boolean isOn() {
    return state.on();
  }

  public boolean mayRun() {
    return rules.allows(state, true, slotSeconds) && (state.on() || starts < rules.maxStarts());
  }

  public boolean mustRun() {
    return !rules.allows(state, false, slotSeconds) && mayRun();
  }

  /** How many more slots the present run, or one that starts now, may last. */
  public long slotsLeft() {
    return (rules.maxOnSeconds() - (state.on() ? state.seconds() : 0)) / slotSeconds;
  }

  /** Ends the slot. */
  public void settle(boolean on) {
    starts += on && !state.on() ? 1 : 0;
    state = state.then(on, slotSeconds);
  }
}
