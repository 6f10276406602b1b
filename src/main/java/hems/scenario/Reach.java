package hems.scenario;

import hems.scenario.time.Span;
import java.util.List;

/**
 * A level or a temperature that is asked for at some slot edge of a range.
 *
 * @param key its dotted path in the file; the occurrences of a repeating one share it
 * @param openingEdge 0 is the plan's start, and an earlier edge is negative
 * @param lastEdge it counts too, and is the same as the first for a moment
 */
public record Reach(String key, int openingEdge, int lastEdge, double least) {
  /** The first edge that lies in the plan. */
  public int firstEdge() {
    return Math.max(0, openingEdge);
  }

  /** Those that end in some slots, counted from the first of them. */
  public static List<Reach> endingIn(Span slots, List<Reach> all) {
    return all.stream()
        .filter(each -> slots.contains(each.lastEdge - 1))
        .map(
            each ->
                new Reach(
                    each.key,
                    each.openingEdge - slots.from(),
                    each.lastEdge - slots.from(),
                    each.least))
        .toList();
  }

  public Span when() {
    return new Span(firstEdge(), lastEdge);
  }
}
