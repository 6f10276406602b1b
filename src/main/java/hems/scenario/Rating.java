package hems.scenario;

/** In each slot the power is 0, or from {@code minKw} to {@code maxKw}. */
public record Rating(double minKw, double maxKw) {
  public static Rating onOff(double kw) {
    return new Rating(kw, kw);
  }

  public boolean isOnOff() {
    return minKw == maxKw;
  }

  /** Whether running differs from standing still by a step, so that a slot is on or off. */
  public boolean isSwitched() {
    return minKw > 0;
  }

  /** With another most power. An on-off machine runs at that; below a least power it is locked. */
  public Rating upTo(double kw) {
    if (isOnOff()) {
      return onOff(kw);
    }
    return kw < minKw ? onOff(0) : new Rating(minKw, kw);
  }
}
