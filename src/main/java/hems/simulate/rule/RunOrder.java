package hems.simulate.rule;

import hems.scenario.time.Span;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Searches for an order in which runs fit their windows. It prefers the run whose window opens
 * first, and then the one that the scenario names first.
 */
final class RunOrder {
  /** A run that needs {@code length} slots in a row; {@code index} is its place in the scenario. */
  record Job(int index, Span window, int length) {
    Span earliest(int freeFrom) {
      int start = Math.max(freeFrom, window.from());
      return new Span(start, start + length);
    }
  }

  /** A job, by its position in the sorted list, and its place. */
  private record Choice(int job, Span slots) {}

  private final List<Job> jobs;
  private final int[] byDeadline;
  private final BitSet done = new BitSet();

  /** For a set of finished jobs, the earliest slot from which the others are known not to fit. */
  private final Map<BitSet, Integer> deadEnds = new HashMap<>();

  private RunOrder(List<Job> unsorted) {
    jobs =
        unsorted.stream()
            .sorted(
                Comparator.comparingInt((Job job) -> job.window().from())
                    .thenComparingInt(Job::index))
            .toList();
    byDeadline =
        IntStream.range(0, jobs.size())
            .boxed()
            .sorted(Comparator.comparingInt(job -> jobs.get(job).window().to()))
            .mapToInt(Integer::intValue)
            .toArray();
  }

  /** The slots of each job by its index, or empty if no order fits them all. */
  static Optional<Map<Integer, Span>> fit(List<Job> jobs, int freeFrom) {
    return new RunOrder(jobs).search(freeFrom);
  }

  private Optional<Map<Integer, Span>> search(int firstFree) {
    Deque<Choice> path = new ArrayDeque<>();
    int next = 0;
    while (path.size() < jobs.size()) {
      int freeFrom = path.isEmpty() ? firstFree : path.getLast().slots().to();
      int job = done.nextClearBit(next);
      if (job < jobs.size() && isPromising(freeFrom)) {
        path.addLast(new Choice(job, jobs.get(job).earliest(freeFrom)));
        done.set(job);
        next = 0;
      } else if (path.isEmpty()) {
        return Optional.empty();
      } else {
        deadEnds.merge((BitSet) done.clone(), freeFrom, Math::min);
        int undone = path.removeLast().job();
        done.clear(undone);
        next = undone + 1;
      }
    }
    Map<Integer, Span> placed = new HashMap<>();
    path.forEach(choice -> placed.put(jobs.get(choice.job()).index(), choice.slots()));
    return Optional.of(placed);
  }

  /** Each open job must fit alone, and so must the work that is due by each deadline. */
  private boolean isPromising(int freeFrom) {
    int firstOpen = done.nextClearBit(0);
    int busyUntil = jobs.get(firstOpen).earliest(freeFrom).from();
    for (int index : byDeadline) {
      Job job = jobs.get(index);
      if (!done.get(index)) {
        busyUntil += job.length();
        if (Math.max(busyUntil, job.earliest(freeFrom).to()) > job.window().to()) {
          return false;
        }
      }
    }
    return freeFrom < deadEnds.getOrDefault(done, Integer.MAX_VALUE);
  }
}
