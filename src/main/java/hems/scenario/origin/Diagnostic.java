package hems.scenario.origin;

/** An error or a warning: what is wrong or doubtful, and where that stands. */
public record Diagnostic(Origin origin, String message) {
  private static final Origin NOWHERE = Origin.of("", 0);

  /** One that is about no place in a file. */
  public static Diagnostic of(String message) {
    return new Diagnostic(NOWHERE, message);
  }

  @Override
  public String toString() {
    String key = origin.key().isEmpty() ? "" : origin.key() + ": ";
    return origin.equals(NOWHERE) ? message : origin.place() + ": " + key + message;
  }
}
