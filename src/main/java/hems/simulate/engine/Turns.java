package hems.simulate.engine;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** Which of the thermal devices that take turns may have the present slot. */
public final class Turns {
  /** Why a device wants the slot; the first is served first. */
  public enum Urgency {
    /** It has not yet run for its least time. */
    BOUND,
    HOT_WATER_RUNS_LOW,
    /** A room or a fridge would leave its band. */
    BAND_AT_STAKE,
    HOT_WATER_CALLS,
    CALLS,
    /** A tank is within its dead band. */
    TOPS_UP
  }

  private final Map<String, Urgency> claims = new LinkedHashMap<>();

  void clear() {
    claims.clear();
  }

  public void claim(String device, Urgency urgency) {
    claims.put(device, urgency);
  }

  /** Of equally urgent claims, the earlier one wins. */
  public boolean goesTo(String device, Set<String> rivals) {
    return claims.entrySet().stream()
        .filter(claim -> claim.getKey().equals(device) || rivals.contains(claim.getKey()))
        .min(Map.Entry.comparingByValue())
        .filter(first -> first.getKey().equals(device))
        .isPresent();
  }
}
