package hems.serve.desk;

import hems.serve.store.PlanStore;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Decides whose plan is made next. Each user has one lane for plans and one for homes. The lane
 * with the fewest plans running goes first, and of those the one that was served longest ago. A
 * lane with nothing running may take one place beyond the jobs, so it need not wait for another's
 * long search.
 */
final class FairQueueing {
  private record Lane(long owner, boolean ofHomes) {
    static Lane of(PlanStore.Waiting plan) {
      return new Lane(plan.owner(), plan.home().isPresent());
    }
  }

  private final int jobs;
  private final List<PlanStore.Waiting> running = new ArrayList<>();
  private final Map<Lane, Long> lastServed = new HashMap<>();
  private long served;

  FairQueueing(int jobs) {
    this.jobs = jobs;
  }

  int places() {
    return jobs + 1;
  }

  int running() {
    return running.size();
  }

  Optional<PlanStore.Waiting> next(List<PlanStore.Waiting> waiting) {
    return waiting.stream()
        .filter(plan -> running.size() < (runningIn(Lane.of(plan)) == 0 ? places() : jobs))
        .filter(plan -> !homeIsBusy(plan))
        .min(
            Comparator.comparingLong((PlanStore.Waiting plan) -> runningIn(Lane.of(plan)))
                .thenComparingLong(plan -> lastServed.getOrDefault(Lane.of(plan), 0L))
                .thenComparingLong(PlanStore.Waiting::turn));
  }

  void start(PlanStore.Waiting plan) {
    running.add(plan);
    lastServed.put(Lane.of(plan), ++served);
  }

  void end(long turn) {
    running.removeIf(plan -> plan.turn() == turn);
  }

  private long runningIn(Lane lane) {
    return running.stream().map(Lane::of).filter(lane::equals).count();
  }

  /** Each of a home's plans goes on from the one before. */
  private boolean homeIsBusy(PlanStore.Waiting plan) {
    return plan.home().isPresent()
        && running.stream()
            .anyMatch(other -> other.owner() == plan.owner() && other.home().equals(plan.home()));
  }
}
