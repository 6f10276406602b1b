package hems.serve.store;

import hems.serve.work.Conclusion;
import hems.serve.work.WorkOrder;
import java.time.Instant;
import java.util.Locale;
import java.util.Optional;

/**
 * A plan of the service, without its files.
 *
 * @param turn its place in the order of arrival
 * @param name the scenario's
 * @param starts how often work on it has begun
 * @param until the end of its timetable, if it has one
 */
public record StoredPlan(
    long turn,
    String id,
    long owner,
    Optional<String> home,
    String name,
    State state,
    int starts,
    Instant accepted,
    Optional<Instant> ended,
    Optional<Instant> until,
    long input,
    Conclusion conclusion,
    WorkOrder order) {

  /** A plan has failed if {@code solve} would exit with a code other than 0. */
  public enum State {
    QUEUED,
    RUNNING,
    DONE,
    FAILED;

    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public boolean hasEnded() {
    return ended.isPresent();
  }
}
