package hems.input.time;

import hems.input.fault.BadText;
import hems.input.fault.Limit;
import java.time.Duration;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Lengths of time, such as {@code 80 min}, {@code 1.76 h} and {@code 1 h 30 min}. */
public final class Lengths {
  public static final long MINUTE = 60;
  public static final long HOUR = 3600;
  public static final long DAY = 86_400;
  private static final long MILLIS = 1000;

  private static final Pattern PART =
      Pattern.compile("\\G\\s*((?:\\d+(?:[.,]\\d+)?|\\.\\d+)(?:e-?\\d{1,2})?)\\s*([a-z]*)\\.?");
  private static final Pattern HOURS_AND_MINUTES =
      Pattern.compile("^(\\d{1,4}):([0-5]\\d)\\s*h(?:ours?|rs?)?$");
  private static final Pattern GROUPED = Pattern.compile("[1-9]\\d{0,2},\\d{3}");

  private Lengths() {}

  /** A length in a plan, to the second. Only 0 may stand without a unit. */
  public static long seconds(String typed) {
    double seconds = typed.strip().equals("0") ? 0 : millis(typed, false) / MILLIS;
    if (Double.isNaN(seconds) || seconds > (double) (10 * DAY * Limit.DAYS.most())) {
      throw BadText.expected(
          "a length of time with its unit, such as 80 min, 2 h or 1 h 30 min", typed);
    }
    return Math.round(seconds);
  }

  /** A time for the program to work, of at most a year. A bare number is in seconds. */
  public static Duration timeLimit(String typed) {
    double millis = millis(typed.replace(',', '.'), true);
    if (Double.isNaN(millis) || millis == 0) {
      throw BadText.expected("a time above 0, such as 60s or 5min", typed);
    }
    return Duration.ofMillis(Math.min((long) Math.ceil(millis), 365 * DAY * MILLIS));
  }

  /** NaN if the text is no length. In a plan, {@code ms} or no unit would be a slip. */
  private static double millis(String typed, boolean isTimeLimit) {
    String text = typed.strip().toLowerCase(Locale.ROOT);
    Matcher part = PART.matcher(HOURS_AND_MINUTES.matcher(text).replaceFirst("$1 h $2"));
    double millis = 0;
    long previousUnit = Long.MAX_VALUE;
    while (part.find()) {
      long unit = unitMillis(part.group(2));
      if (part.group(2).isEmpty() && previousUnit == HOUR * MILLIS) {
        unit = MINUTE * MILLIS;
      } else if (part.group(2).isEmpty() && isTimeLimit && part.start() == 0) {
        unit = MILLIS;
      }
      if (unit < (isTimeLimit ? 1 : MILLIS)
          || unit >= previousUnit
          || GROUPED.matcher(part.group(1)).matches()) {
        break;
      }
      millis += Double.parseDouble(part.group(1).replace(',', '.')) * unit;
      previousUnit = unit;
      if (part.end() == part.regionEnd()) {
        return millis;
      }
    }
    return Double.NaN;
  }

  /** Whether a length is given in days or weeks, which follow the clock when it changes. */
  public static boolean isInDays(String typed) {
    Matcher part = PART.matcher(typed.strip().toLowerCase(Locale.ROOT));
    return part.matches() && unitMillis(part.group(2)) >= DAY * MILLIS;
  }

  private static long unitMillis(String word) {
    return switch (word) {
      case "ms" -> 1;
      case "s", "sec", "secs", "second", "seconds" -> MILLIS;
      case "m", "min", "mins", "minute", "minutes" -> MINUTE * MILLIS;
      case "h", "hr", "hrs", "hour", "hours" -> HOUR * MILLIS;
      case "d", "day", "days" -> DAY * MILLIS;
      case "week", "weeks" -> 7 * DAY * MILLIS;
      default -> 0;
    };
  }
}
