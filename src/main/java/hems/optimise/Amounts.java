package hems.optimise;

import hems.scenario.Span;
import hems.scenario.TimeGrid;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;

/** Writes amounts as a user would type them. */
final class Amounts {
  /** Below this, a difference is a solver's rounding and not worth a further digit. */
  private static final double NOISE = 2e-8;

  /** More than any house takes; a list of values has no way to say "no limit". */
  private static final String UNLIMITED = "1000000";

  private Amounts() {}

  static String up(double amount) {
    return rounded(amount - NOISE, 2, RoundingMode.CEILING);
  }

  static String down(double amount) {
    return rounded(amount + NOISE, 2, RoundingMode.FLOOR);
  }

  static String about(double amount) {
    return rounded(amount, 2, RoundingMode.HALF_UP);
  }

  static String limit(double amount) {
    return Double.isFinite(amount) ? rounded(amount - NOISE, 4, RoundingMode.CEILING) : UNLIMITED;
  }

  static String range(Span span, TimeGrid time) {
    String end = time.at(span.to()).toLocalTime().toString();
    return time.at(span.from()).toLocalTime() + "-" + (end.equals("00:00") ? "24:00" : end);
  }

  /** "a", "a and b", "a, b and c". */
  static String listed(List<String> items) {
    int last = items.size() - 1;
    return last <= 0
        ? String.join("", items)
        : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
  }

  private static String rounded(double amount, int decimals, RoundingMode mode) {
    return BigDecimal.valueOf(amount).setScale(decimals, mode).stripTrailingZeros().toPlainString();
  }
}
