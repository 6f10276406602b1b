package hems.optimise.elastic;

import hems.scenario.time.Span;
import hems.scenario.time.TimeGrid;
import hems.text.Lists;
import java.util.List;

/**
 * By how much a plan misses one request, and when.
 *
 * @param parts never empty
 */
public record Miss(Request request, List<Part> parts) {
  private static final int MOST_TIMES_NAMED = 3;

  /** An empty span stands for the moment at its start. */
  public record Part(Span when, double amount) {}

  public double most() {
    return parts.stream().mapToDouble(Part::amount).max().orElseThrow();
  }

  double at(int slot) {
    return parts.stream()
        .filter(part -> part.when().contains(slot))
        .mapToDouble(Part::amount)
        .max()
        .orElse(0);
  }

  /** The parts' spans in order, with those that touch joined. */
  private List<Span> times() {
    return Span.joined(parts.stream().map(Part::when), 0);
  }

  public Span extent() {
    List<Span> times = times();
    return new Span(times.get(0).from(), times.get(times.size() - 1).to());
  }

  public String describeWhen(TimeGrid time) {
    List<Span> times = times();
    if (times.size() > MOST_TIMES_NAMED) {
      return "at " + times.size() + " times in " + time.describe(extent());
    }
    return Lists.listed(
        times.stream()
            .map(
                span ->
                    span.isEmpty()
                        ? "by " + time.describe(span.from())
                        : "in " + time.describe(span))
            .toList());
  }
}
