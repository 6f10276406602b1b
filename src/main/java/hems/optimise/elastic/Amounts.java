package hems.optimise.elastic;

import hems.scenario.time.Span;
import hems.scenario.time.TimeGrid;
import hems.text.Decimals;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.util.function.DoubleUnaryOperator;

/** Writes amounts as a user would type them. */
public final class Amounts {
  /** Below this, a difference is a solver's rounding and not worth a further digit. */
  private static final double NOISE = 2e-8;

  /** More than any house takes; a list of values has no way to say "no limit". */
  private static final String UNLIMITED = "1000000";

  private Amounts() {}

  static String up(double amount) {
    return rounded(amount - NOISE, decimals(amount), Math::ceil);
  }

  static String down(double amount) {
    return rounded(amount + NOISE, decimals(amount), Math::floor);
  }

  public static String about(double amount) {
    return rounded(amount + Math.copySign(NOISE, amount), decimals(amount), Math::rint);
  }

  static String limit(double amount) {
    return Double.isFinite(amount) ? rounded(amount - NOISE, 4, Math::ceil) : UNLIMITED;
  }

  /** In a plan of several days, each end names its day. */
  static String range(Span span, TimeGrid time) {
    return moment(time.moment(span.from()), time, false)
        + "-"
        + moment(time.moment(span.to()), time, true);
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

  private static int decimals(double amount) {
    return Math.abs(amount) < 0.1 ? 4 : 2;
  }

  private static String rounded(double amount, int decimals, DoubleUnaryOperator toWhole) {
    double scale = Math.pow(10, decimals);
    return Decimals.atMost(toWhole.applyAsDouble(amount * scale) / scale, decimals);
  }
}
