package hems.scenario.time;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The slots from {@code from} up to, but without, {@code to}. */
public record Span(int from, int to) {
  public int length() {
    return Math.max(0, to - from);
  }

  public boolean isEmpty() {
    return to <= from;
  }

  public boolean contains(int slot) {
    return from <= slot && slot < to;
  }

  public Span intersect(Span other) {
    return new Span(Math.max(from, other.from), Math.min(to, other.to));
  }

  /** The same slots, counted from {@code origin}. */
  public Span countedFrom(int origin) {
    return new Span(from - origin, to - origin);
  }

  public IntStream slots() {
    return IntStream.range(from, to);
  }

  /** The spans in order, with those joined that lie at most {@code longestBreak} slots apart. */
  public static List<Span> joined(Stream<Span> spans, long longestBreak) {
    List<Span> joined = new ArrayList<>();
    for (Span span : spans.sorted(Comparator.comparingInt(Span::from)).toList()) {
      int last = joined.size() - 1;
      if (last >= 0 && span.from - joined.get(last).to <= longestBreak) {
        joined.set(last, new Span(joined.get(last).from, Math.max(span.to, joined.get(last).to)));
      } else {
        joined.add(span);
      }
    }
    return joined;
  }

  /** The stretches of this span in whose slots something holds. */
  public List<Span> stretches(IntPredicate holds) {
    return joined(slots().filter(holds).mapToObj(slot -> new Span(slot, slot + 1)), 0);
  }
}
