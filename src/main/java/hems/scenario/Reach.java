package hems.scenario;

import hems.scenario.time.Span;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * A level or a temperature that is asked for at some slot edge of a range.
 *
 * @param key its dotted path in the file; the occurrences of a repeating one share it
 * @param firstEdge 0 is the plan's start
 * @param lastEdge it counts too, and is the same as the first for a moment
 */
public record Reach(String key, int firstEdge, int lastEdge, double least) {
  /** From the start of some slots on, if it ends in them and {@code wasReached} says no so far. */
  public Optional<Reach> ahead(Span slots, IntPredicate wasReached) {
    boolean isOpen =
        lastEdge > slots.from()
            && lastEdge <= slots.to()
            && IntStream.range(firstEdge, slots.from()).noneMatch(wasReached);
    return isOpen
        ? Optional.of(
            new Reach(key, Math.max(0, firstEdge - slots.from()), lastEdge - slots.from(), least))
        : Optional.empty();
  }

  public Span when() {
    return new Span(firstEdge, lastEdge);
  }
}
