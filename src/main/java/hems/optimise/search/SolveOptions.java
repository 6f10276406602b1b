package hems.optimise.search;

import hems.milp.Backend;
import hems.milp.SearchStrategy;
import java.time.Duration;
import java.util.Optional;

/**
 * How hard to search. A plan is optimal within the looser of the two gaps.
 *
 * @param timeLimit for one case
 * @param backend empty leaves the choice to the optimiser
 * @param bestEffort where no plan meets the scenario, make the one that misses it least
 * @param patient whether to search on to the time limit when neither plan nor bound is gaining
 */
public record SolveOptions(
    double relativeGap,
    double absoluteGap,
    Duration timeLimit,
    Optional<Backend> backend,
    boolean bestEffort,
    boolean patient,
    Search search,
    Watcher watcher) {
  public static final SolveOptions DEFAULT =
      new SolveOptions(
          0.001,
          0.0005,
          Duration.ofSeconds(60),
          Optional.empty(),
          false,
          false,
          Search.BUILT_IN,
          Watcher.NONE);

  /** Who searches. */
  public enum Search {
    /** The built-in search, which hands over to the back end if it must. */
    BUILT_IN,
    /** The back end alone, on the whole model without cuts. */
    BACKEND
  }

  /** A search that goes on until it reaches the gap or the limit. */
  public SolveOptions(
      double relativeGap,
      double absoluteGap,
      Duration timeLimit,
      Optional<Backend> backend,
      boolean bestEffort) {
    this(
        relativeGap,
        absoluteGap,
        timeLimit,
        backend,
        bestEffort,
        true,
        Search.BUILT_IN,
        Watcher.NONE);
  }

  /** For a part of the work, which gets a share of the gap and the time that is left. */
  public SolveOptions with(double gapShare, Duration timeLeft) {
    return new SolveOptions(
        gapShare * relativeGap,
        gapShare * absoluteGap,
        timeLeft,
        backend,
        bestEffort,
        patient,
        search,
        watcher);
  }

  public SolveOptions withBestEffort() {
    return new SolveOptions(
        relativeGap, absoluteGap, timeLimit, backend, true, patient, search, watcher);
  }

  public SolveOptions by(Search other) {
    return new SolveOptions(
        relativeGap, absoluteGap, timeLimit, backend, bestEffort, patient, other, watcher);
  }

  public SolveOptions watchedBy(Watcher other) {
    return new SolveOptions(
        relativeGap, absoluteGap, timeLimit, backend, bestEffort, patient, search, other);
  }

  SearchStrategy strategy() {
    return new SearchStrategy(backend.orElse(Backend.SCIP), search == Search.BUILT_IN, patient);
  }
}
