package hems.optimise.model;

import hems.scenario.time.Span;
import hems.scenario.time.TimeGrid;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * How much of the whole problem one model spells out.
 *
 * @param binaries for each either-or rule, the slots in which it has a binary
 * @param allPauses false limits long runs that may pause anywhere to pauses between their phases,
 *     which gives a good plan quickly but no bound
 */
public record Detail(Map<String, BitSet> binaries, boolean allPauses) {
  public static final Detail FIRST = new Detail(Map.of(), false);

  /** Where one either-or rule applies. */
  public record Place(String rule, Span span) {}

  boolean hasBinary(String rule, int slot) {
    BitSet slots = binaries.get(rule);
    return slots != null && slots.get(slot);
  }

  public Detail withAllPauses() {
    return new Detail(binaries, true);
  }

  /** A rule that is broken again gets binaries throughout, since the breach would only move on. */
  public Detail withBinaries(List<Place> broken, TimeGrid time) {
    Map<String, BitSet> more = new TreeMap<>();
    binaries.forEach((rule, slots) -> more.put(rule, (BitSet) slots.clone()));
    for (Place place : broken) {
      Span span = binaries.containsKey(place.rule()) ? time.all() : place.span();
      more.computeIfAbsent(place.rule(), unused -> new BitSet()).set(span.from(), span.to());
    }
    return new Detail(more, allPauses);
  }

  public void markEdges(Edges edges) {
    binaries.values().forEach(slots -> slots.stream().forEach(edges::aroundSlot));
  }
}
