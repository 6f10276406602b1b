package hems.plan;

import hems.scenario.origin.Origin;
import hems.scenario.time.Span;
import java.util.List;

/**
 * Requests that cannot all be met.
 *
 * @param summary one sentence: what collides, when and by how much
 * @param shortBy by how much the first request is missed, in {@code unit}
 * @param requests the keys that collide
 * @param remedies each one alone ends this conflict
 */
public record Conflict(
    String summary,
    Span when,
    double shortBy,
    String unit,
    List<Origin> requests,
    List<Remedy> remedies) {
  public Conflict {
    requests = List.copyOf(requests);
    remedies = List.copyOf(remedies);
  }

  /**
   * The least change of a request that makes a plan possible.
   *
   * @param advice such as "raise grid.import_limit to 4.9 kW"
   * @param changes what to write; most remedies have one
   */
  public record Remedy(String advice, List<Change> changes) {
    public Remedy {
      changes = List.copyOf(changes);
    }
  }

  /** A key's new value, as {@code --set KEY=VALUE} takes it. */
  public record Change(Origin origin, String value) {}
}
