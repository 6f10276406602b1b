package hems.optimise.elastic;

import hems.scenario.time.Series;
import java.util.Optional;

/**
 * Something that the user asked for and could change: the label on a family of soft constraints. A
 * formulation that labels its rows gets explanations and best-effort plans without more code.
 *
 * @param key its dotted path in the scenario file
 * @param subject the device or connection; requests of one subject that fail make one conflict
 * @param need the start of a sentence, such as "car needs 16 kWh"
 * @param whenMissed the goal that counts it in a best-effort plan; empty for a property of the
 *     equipment, which no plan may break but an explanation may suggest changing
 */
public record Request(
    Kind kind,
    String key,
    String subject,
    String need,
    Adjustment adjustment,
    Optional<Goal> whenMissed) {
  /** The requests that a case or an explanation treats in a way of their own. */
  public enum Kind {
    GRID_LIMIT,
    RUN,
    WINDOW_START,
    WINDOW_END,
    OTHER
  }

  /** The same in every model of one scenario. The two ends of a window share their key. */
  public record Id(Kind kind, String key) {}

  public static Request missable(
      String key, String subject, String need, Adjustment adjustment, Goal goal) {
    return new Request(Kind.OTHER, key, subject, need, adjustment, Optional.of(goal));
  }

  public static Request property(String key, String subject, Adjustment adjustment) {
    return new Request(Kind.OTHER, key, subject, "", adjustment, Optional.empty());
  }

  /** A rating or size, which an explanation may suggest raising. */
  public static Request rating(String key, String subject, double most, String unit) {
    return property(key, subject, new Adjustment.Raise(Series.of(most), unit));
  }

  /** A rule that an explanation may suggest doing without. */
  public static Request removable(String key, String subject) {
    return property(key, subject, new Adjustment.Switch("null", ""));
  }

  public Request as(Kind special) {
    return new Request(special, key, subject, need, adjustment, whenMissed);
  }

  /** The mapping in which the key stands. */
  public String parentKey() {
    return key.substring(0, Math.max(0, key.lastIndexOf('.')));
  }

  public Id id() {
    return new Id(kind, key);
  }
}
