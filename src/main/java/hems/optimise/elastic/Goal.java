package hems.optimise.elastic;

/**
 * One of the things that a plan minimises. An earlier goal is never traded for a later one.
 *
 * @param priority within a rank, higher comes first
 */
public record Goal(Rank rank, int priority) implements Comparable<Goal> {
  public static final Goal COST = of(Rank.COST);

  /**
   * In order. Those before {@link #OPTIONAL_RUNS} count only where requests are allowed to give.
   */
  public enum Rank {
    BATTERY_BAND,
    LIMITS,
    TRIP_ENERGY,
    VEHICLE_BAND,
    UNMET,
    /** The one change whose size an explanation asks for. */
    REMEDY,
    OPTIONAL_RUNS,
    RECOVERY,
    COST,
    // The tie-breaks, whose order is the scenario's preference.
    PEAK,
    EXPORT_PEAK,
    PAUSES,
    FINISH,
    STARTS,
    /** Batteries take what is spare and cover what is short, and trade no more than pays. */
    SELF_USE,
    /** The least sum of rises in the power of loads that modulate. */
    STEADINESS,
    /** Batteries store and cover as early as they can. */
    PROMPTNESS,
    /** Least storage throughput, switching and curtailment. */
    SMOOTHING
  }

  public static Goal of(Rank rank) {
    return new Goal(rank, 0);
  }

  @Override
  public int compareTo(Goal other) {
    return rank != other.rank
        ? rank.compareTo(other.rank)
        : Integer.compare(other.priority, priority);
  }
}
