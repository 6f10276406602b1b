package hems.optimise.model;

import hems.scenario.time.Series;
import hems.scenario.time.Span;
import hems.scenario.time.TimeGrid;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Collects the slot edges at which something changes, between which slots may be merged. */
public final class Edges {
  private final TimeGrid time;
  private final BitSet edges = new BitSet();

  public Edges(TimeGrid time) {
    this.time = time;
    edges.set(0);
    edges.set(time.slots());
    if (time.hasBegun()) {
      edges.set(1);
    }
  }

  public void atChangesOf(Series series) {
    for (int slot = 1; slot < time.slots(); slot++) {
      if (series.at(slot) != series.at(slot - 1)) {
        edges.set(slot);
      }
    }
  }

  public void atEndsOf(Span span) {
    edges.set(clamped(span.from()));
    edges.set(clamped(span.to()));
  }

  public void aroundEachSlotOf(Span span) {
    if (!span.isEmpty()) {
      edges.set(clamped(span.from()), clamped(span.to()) + 1);
    }
  }

  public void aroundSlot(int slot) {
    aroundEachSlotOf(new Span(slot, slot + 1));
  }

  public void aroundEverySlot() {
    aroundEachSlotOf(time.all());
  }

  public List<Period> periods() {
    int[] at = edges.stream().toArray();
    return IntStream.range(0, at.length - 1)
        .mapToObj(
            i -> new Period(i, new Span(at[i], at[i + 1]), time.hours(new Span(at[i], at[i + 1]))))
        .toList();
  }

  private int clamped(int slot) {
    return Math.max(0, Math.min(time.slots(), slot));
  }
}
