package hems.simulate.device;

/** Chooses the power of one drive of a thermal device. */
interface Controller {
  /** The power to take in a slot that would end at {@code coastingC} without it. */
  double wantedKw(double[] coastingC, int slot, boolean isOn);
}
