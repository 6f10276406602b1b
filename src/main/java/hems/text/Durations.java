package hems.text;

/** Lengths of time as text, in the form in which they can be typed. */
public final class Durations {
  private static final long MINUTE = 60;
  private static final long HOUR = 3600;

  /** Beyond this, the seconds of a measured time are of no interest. */
  private static final long LONGEST_WITH_SECONDS = 10 * MINUTE;

  private Durations() {}

  /** As in {@code 1 h 30 min} or {@code 45 s}, without the parts that are zero. */
  public static String exact(long seconds) {
    String text =
        (seconds >= HOUR ? seconds / HOUR + " h " : "")
            + (seconds % HOUR >= MINUTE || seconds == 0 ? seconds % HOUR / MINUTE + " min " : "")
            + (seconds % MINUTE > 0 ? seconds % MINUTE + " s" : "");
    return text.strip();
  }

  /** A measured or estimated time: to the second up to ten minutes, and then to the minute. */
  public static String rounded(long seconds) {
    return exact(
        seconds > LONGEST_WITH_SECONDS ? (seconds + MINUTE / 2) / MINUTE * MINUTE : seconds);
  }

  public static String rounded(double seconds) {
    return rounded(Math.round(seconds));
  }
}
