package hems.scenario;

import java.util.stream.IntStream;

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
}
