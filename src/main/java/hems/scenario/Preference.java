package hems.scenario;

/** Which plan is chosen among those of equal cost. */
public enum Preference {
  /** The lowest import peak, then the fewest pauses, the earliest finish and the fewest starts. */
  LOW_PEAK,
  /** As near to self-use as can be, then the fewest starts and changes, then the lowest peak. */
  SIMPLE,
  /** The lowest export peak, then as {@link #SIMPLE}. */
  FLAT_EXPORT,
  /**
   * A replay's default: as {@link #SIMPLE}, but nobody enters its plans, so changes cost nothing.
   */
  SELF_USE
}
