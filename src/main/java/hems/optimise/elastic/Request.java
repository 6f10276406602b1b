package hems.optimise.elastic;

import java.util.Optional;

/**
 * Something that the user asked for and could change: the label on a family of constraints. A
 * formulation that labels its rows gets explanations and best-effort plans without more code.
 *
 * @param key its dotted path in the scenario file
 * @param subject the device or connection; requests of one subject that fail make one conflict
 * @param need the start of a sentence, such as "car needs 16 kWh"
 * @param whenMissed the goal that counts it in a best-effort plan; empty for a property of the
 *     equipment, which no plan may break but an explanation may suggest changing
 */
public record Request(
    String key, String subject, String need, Adjustment adjustment, Optional<Goal> whenMissed) {
  public static Request missable(
      String key, String subject, String need, Adjustment adjustment, Goal goal) {
    return new Request(key, subject, need, adjustment, Optional.of(goal));
  }

  public static Request property(String key, String subject, Adjustment adjustment) {
    return new Request(key, subject, "", adjustment, Optional.empty());
  }

  /** A rule that an explanation may suggest doing without. */
  public static Request removable(String key, String subject) {
    return property(key, subject, new Adjustment.Switch("null", ""));
  }

  /** The mapping in which the key stands. */
  public String parentKey() {
    return key.substring(0, Math.max(0, key.lastIndexOf('.')));
  }

  /** The same in every model of one scenario. */
  public String id() {
    return key + " " + adjustment.getClass().getSimpleName();
  }
}
