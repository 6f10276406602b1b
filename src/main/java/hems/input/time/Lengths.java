package hems.input.time;

import hems.input.fault.BadText;
import hems.input.fault.ScenarioLimits;
import hems.text.Durations;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Lengths of time, such as {@code 80 min}, {@code 1.76 h} and {@code 1 h 30 min}. */
public final class Lengths {
  public static final long MINUTE = 60;
  public static final long HOUR = 3600;
  public static final long DAY = 86_400;

  private static final Pattern PART =
      Pattern.compile("\\G\\s*(\\d{1,9}(?:[.,]\\d{1,20})?|\\.\\d{1,9})\\s*([a-z]*)\\.?");
  private static final Pattern HOURS_AND_MINUTES =
      Pattern.compile("(\\d{1,4}):([0-5]\\d)\\s*h(?:ours?|rs?)?");
  private static final Pattern GROUPED = Pattern.compile("[1-9]\\d{0,2},\\d{3}");

  private Lengths() {}

  public static long seconds(String typed) {
    String text = typed.strip().toLowerCase(Locale.ROOT);
    Matcher clockLike = HOURS_AND_MINUTES.matcher(text);
    if (clockLike.matches()) {
      return Long.parseLong(clockLike.group(1)) * HOUR
          + Long.parseLong(clockLike.group(2)) * MINUTE;
    }
    Matcher part = PART.matcher(text);
    double seconds = 0;
    long previousUnit = Long.MAX_VALUE;
    while (part.find()) {
      boolean trailingMinutes = part.group(2).isEmpty() && previousUnit == HOUR;
      long unit = trailingMinutes ? MINUTE : unit(part.group(2));
      if (unit == 0 || unit >= previousUnit || GROUPED.matcher(part.group(1)).matches()) {
        break;
      }
      seconds += Double.parseDouble(part.group(1).replace(',', '.')) * unit;
      previousUnit = unit;
      if (part.end() == text.length() && seconds <= 10 * ScenarioLimits.DAYS * DAY) {
        return Math.round(seconds);
      }
    }
    if (text.equals("0")) {
      return 0;
    }
    throw BadText.expected(
        "a length of time with its unit, such as 80 min, 2 h or 1 h 30 min", typed);
  }

  /** Whether a length is given in days or weeks, which follow the clock when it changes. */
  public static boolean isInDays(String typed) {
    Matcher part = PART.matcher(typed.strip().toLowerCase(Locale.ROOT));
    return part.matches() && unit(part.group(2)) >= DAY;
  }

  private static long unit(String word) {
    return switch (word) {
      case "s", "sec", "secs", "second", "seconds" -> 1;
      case "m", "min", "mins", "minute", "minutes" -> MINUTE;
      case "h", "hr", "hrs", "hour", "hours" -> HOUR;
      case "d", "day", "days" -> DAY;
      case "week", "weeks" -> 7 * DAY;
      default -> 0;
    };
  }

  /** A length as it could be typed. */
  public static String describe(long seconds) {
    return Durations.exact(seconds);
  }
}
