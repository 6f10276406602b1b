package hems.plan;

import hems.scenario.Run;
import hems.scenario.time.Span;
import hems.scenario.time.TimeGrid;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;

/**
 * When a run takes place.
 *
 * @param slots those in which it draws its profile, ascending; none if it is left out
 */
public record PlannedRun(String device, Run run, List<Integer> slots) {
  public PlannedRun {
    slots = List.copyOf(slots);
  }

  public boolean isLeftOut() {
    return slots.isEmpty();
  }

  public int startSlot() {
    return slots.get(0);
  }

  /** The slot after its last. */
  public int endSlot() {
    return slots.get(slots.size() - 1) + 1;
  }

  /** When the program ends, which may be inside its last slot. */
  public ZonedDateTime finish(TimeGrid time) {
    long unusedSeconds = Math.max(0, run.doneAfter(slots.size(), time) - run.mode().seconds());
    return time.at(endSlot()).minusSeconds(unusedSeconds);
  }

  /** The waits within the plan; a run that is under way also waits before its first slot. */
  public List<Span> pauses() {
    List<Span> pauses = new ArrayList<>();
    int expected = run.progress().isPresent() || isLeftOut() ? 0 : startSlot();
    for (int slot : slots) {
      if (slot > expected) {
        pauses.add(new Span(expected, slot));
      }
      expected = slot + 1;
    }
    return pauses;
  }
}
