package hems.plan;

import java.util.List;
import java.util.OptionalDouble;

/** What came of planning one case. */
public sealed interface Outcome {
  Status status();

  /**
   * A plan was made.
   *
   * @param gap how far the objective may lie above the best possible, as a share of its size; empty
   *     for a plan by rule, or if no bound was reached in time
   */
  record Planned(Status status, Plan plan, OptionalDouble gap, SearchEnd end) implements Outcome {
    public Planned(Status status, Plan plan, OptionalDouble gap) {
      this(status, plan, gap, SearchEnd.NONE);
    }
  }

  /** No plan can meet the scenario, for these independent reasons. */
  record Impossible(List<Conflict> conflicts) implements Outcome {
    public Impossible {
      conflicts = List.copyOf(conflicts);
    }

    @Override
    public Status status() {
      return Status.INFEASIBLE;
    }
  }

  /** The time limit came before any plan. */
  record TimedOut() implements Outcome {
    @Override
    public Status status() {
      return Status.TIMEOUT;
    }
  }
}
