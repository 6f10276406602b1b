package hems.simulate.device;

import hems.simulate.engine.Turns;

/** Chooses the power of one drive of a thermal device. */
interface Controller {
  /** The power to take in a slot that would end at {@code coastingC} without it. */
  double wantedKw(double[] coastingC, int slot, boolean isOn);

  /** How much the slot matters, where it takes turns with other devices. */
  Turns.Urgency urgency(double[] coastingC, int slot);
}
