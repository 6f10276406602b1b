package hems.simulate.engine;

import hems.numeric.Epsilon;

/** The heat that is asked for in the present slot, and how much of it is still open. */
public final class HeatCircuit {
  private double askedKw;
  private double openKw;
  private double storableKw;
  private double boilableKw;

  /** Begins a slot. */
  void clear() {
    askedKw = 0;
    openKw = 0;
    storableKw = 0;
    boilableKw = 0;
  }

  public void ask(double kw) {
    askedKw += kw;
    openKw += kw;
  }

  /** Negative takes a surplus away. */
  public void supply(double kw) {
    openKw -= kw;
  }

  public void offerToStore(double kw) {
    storableKw += kw;
  }

  public void offerToBoil(double kw) {
    boilableKw += kw;
  }

  /** What the boilers and heat pumps could give beyond what is open. */
  public double spareKw() {
    return Math.max(0, boilableKw - Math.max(0, openKw)) + Math.max(0, -openKw);
  }

  /** Negative for a surplus, which the stores must take. */
  public double openKw() {
    return openKw;
  }

  /** The most that may still be supplied. */
  public double roomKw() {
    return openKw + storableKw;
  }

  /** Where the plant falls short, all who asked get the same share. */
  public double servedShare() {
    return openKw > Epsilon.ROUNDING ? Math.max(0, 1 - openKw / askedKw) : 1;
  }
}
