package hems.scenario;

import java.util.List;
import java.util.OptionalDouble;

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

  /**
   * The least power from {@code wantedKw} up that some rising ranges have, or else their highest.
   */
  public static OptionalDouble nextUp(List<Rating> ranges, double wantedKw) {
    return ranges.stream()
        .mapToDouble(range -> Math.min(range.maxKw, Math.max(range.minKw, wantedKw)))
        .reduce((lower, higher) -> lower >= wantedKw ? lower : higher);
  }
}
