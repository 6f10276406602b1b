package hems.serve.desk;

import hems.serve.store.StoredHome;
import hems.serve.store.StoredPlan;
import hems.serve.work.Conclusion;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/**
 * How a home stands at some time.
 *
 * @param plan the last that has a timetable
 * @param failure of the last attempt to plan again, if that failed
 * @param isPlanning a plan is queued or running
 */
public record HomeStatus(
    StoredHome home,
    Instant time,
    Optional<StoredPlan> plan,
    Optional<Conclusion> failure,
    boolean isPlanning) {
  public boolean hasRunOut() {
    return plan.flatMap(StoredPlan::until).filter(time::isBefore).isEmpty();
  }

  /** With a quarter of its time left, or less. */
  boolean isAboutToRunOut() {
    return plan.flatMap(
            last ->
                last.until()
                    .map(end -> end.minus(Duration.between(last.order().now(), end).dividedBy(4))))
        .filter(time::isBefore)
        .isEmpty();
  }
}
