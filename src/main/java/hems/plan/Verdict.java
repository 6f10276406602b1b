package hems.plan;

import java.util.List;

/**
 * What the audit makes of a plan. Both lists are in time order.
 *
 * @param faults what a plan of its case and status must not do
 * @param shortfalls the requests that it misses, and may miss
 */
public record Verdict(List<Violation> faults, List<Violation> shortfalls) {
  public Verdict {
    faults = List.copyOf(faults);
    shortfalls = List.copyOf(shortfalls);
  }

  public boolean passed() {
    return faults.isEmpty();
  }
}
