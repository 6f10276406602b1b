package hems.optimise.elastic;

import hems.scenario.Span;
import hems.scenario.TimeGrid;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.util.List;

/** Writes amounts as a user would type them. */
public final class Amounts {
  /** Below this, a difference is a solver's rounding and not worth a further digit. */
  private static final double NOISE = 2e-8;

  /** More than any house takes; a list of values has no way to say "no limit". */
  private static final String UNLIMITED = "1000000";

  private Amounts() {}

  static String up(double amount) {
    return rounded(amount - NOISE, decimals(amount), RoundingMode.CEILING);
  }

  static String down(double amount) {
    return rounded(amount + NOISE, decimals(amount), RoundingMode.FLOOR);
  }

  public static String about(double amount) {
    return rounded(amount, decimals(amount), RoundingMode.HALF_UP);
  }

  static String limit(double amount) {
    return Double.isFinite(amount) ? rounded(amount - NOISE, 4, RoundingMode.CEILING) : UNLIMITED;
  }

  /** In a plan of several days, each end names its day. */
  static String range(Span span, TimeGrid time) {
    return moment(time.at(span.from()), time, false) + "-" + moment(time.at(span.to()), time, true);
  }

  private static String moment(ZonedDateTime moment, TimeGrid time, boolean isEnd) {
    boolean closesDay = isEnd && moment.toLocalTime().equals(LocalTime.MIDNIGHT);
    long day =
        moment.toLocalDate().toEpochDay()
            - time.start().toLocalDate().toEpochDay()
            + (closesDay ? 0 : 1);
    return (time.hours() > 25 ? "day " + day + " " : "")
        + (closesDay ? "24:00" : moment.toLocalTime());
  }

  /** "a", "a and b", "a, b and c". */
  public static String listed(List<String> items) {
    int last = items.size() - 1;
    return last <= 0
        ? String.join("", items)
        : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
  }

  private static int decimals(double amount) {
    return Math.abs(amount) < 0.1 ? 4 : 2;
  }

  private static String rounded(double amount, int decimals, RoundingMode mode) {
    return BigDecimal.valueOf(amount).setScale(decimals, mode).stripTrailingZeros().toPlainString();
  }
}
