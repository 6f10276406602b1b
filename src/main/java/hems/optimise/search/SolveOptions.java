package hems.optimise.search;

import hems.milp.Backend;
import java.time.Duration;
import java.util.Optional;

/**
 * How hard to search. A plan is optimal within the looser of the two gaps.
 *
 * @param timeLimit for one case
 * @param backend empty leaves the choice to the optimiser
 * @param bestEffort where no plan meets the scenario, make the one that misses it least
 */
public record SolveOptions(
    double relativeGap,
    double absoluteGap,
    Duration timeLimit,
    Optional<Backend> backend,
    boolean bestEffort) {
  public static final SolveOptions DEFAULT =
      new SolveOptions(0.001, 0.0005, Duration.ofSeconds(60), Optional.empty(), false);

  /** For a part of the work, which gets a share of the gap and the time that is left. */
  public SolveOptions with(double gapShare, Duration timeLeft) {
    return new SolveOptions(
        gapShare * relativeGap, gapShare * absoluteGap, timeLeft, backend, bestEffort);
  }

  public SolveOptions withBestEffort() {
    return new SolveOptions(relativeGap, absoluteGap, timeLimit, backend, true);
  }
}
