package hems.scenario.origin;

/** Finds where each key of a scenario was written, so that messages can point at it. */
@FunctionalInterface
public interface Origins {
  /** For a scenario that came from no file. */
  Origins NONE = key -> new Origin("", 0, key, false);

  Origin of(String key);
}
