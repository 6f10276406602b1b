package hems.input.time;

import hems.input.fault.BadText;
import java.time.LocalTime;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Times of day, such as {@code 18:00}, {@code 6:00 pm}, {@code 18.00} and {@code noon}. */
public final class ClockTimes {
  static final int MINUTES_A_DAY = 1440;

  /** Matches in lower-case text. A bare number is no clock time. */
  public static final Pattern CLOCK =
      Pattern.compile(
          "(?<![\\d.:])(\\d{1,2})(?=[:.h]\\d|\\s?[ap]\\.?m|h)(?:[:.h](\\d\\d)(?::00)?)?(?![\\d:])"
              + "(?:\\s?([ap])\\.?m\\.?|\\s?h\\b)?|\\b(noon|midnight|now)\\b");

  private ClockTimes() {}

  public static LocalTime parse(String typed) {
    Matcher clock = CLOCK.matcher(typed.strip().toLowerCase(Locale.ROOT));
    if (!clock.matches() || isNow(clock) || minute(clock) == MINUTES_A_DAY) {
      throw BadText.expected("a clock time from 00:00 to 23:59", typed);
    }
    return LocalTime.MIDNIGHT.plusMinutes(minute(clock));
  }

  static boolean isNow(MatchResult clock) {
    return "now".equals(clock.group(4));
  }

  /** Whether the first of a range's two times could be am or pm, as in {@code 6:00-10:00 pm}. */
  static boolean lacksHalfOfDay(MatchResult from, MatchResult to) {
    return from.group(1) != null
        && from.group(3) == null
        && "p".equals(to.group(3))
        && !from.group(1).startsWith("0")
        && Integer.parseInt(from.group(1)) < 12;
  }

  /** Minutes since midnight, up to 1440. */
  static int minute(MatchResult clock) {
    if (clock.group(4) != null) {
      return clock.group(4).equals("noon") ? MINUTES_A_DAY / 2 : 0;
    }
    int hour = Integer.parseInt(clock.group(1));
    int minute = clock.group(2) == null ? 0 : Integer.parseInt(clock.group(2));
    String half = clock.group(3);
    if (minute > 59 || hour * 60 + minute > MINUTES_A_DAY || (half != null && hour > 12)) {
      throw new BadText("there is no clock time " + BadText.quote(clock.group()));
    }
    if (half != null) {
      hour = hour % 12 + (half.equals("p") ? 12 : 0);
    }
    return hour * 60 + minute;
  }
}
