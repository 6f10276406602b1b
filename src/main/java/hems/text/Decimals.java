package hems.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers as text, the same in every locale, and never as -0 or with an exponent. */
public final class Decimals {
  /** Enough for a saved schedule to pass the audit, and for its bill to come out the same. */
  public static final int IN_FILES = 6;

  private static final double EXACT_LONG = 1e15;

  private Decimals() {}

  public static String fixed(double value, int decimals) {
    double scaled = value * Math.pow(10, decimals);
    BigDecimal rounded =
        Math.abs(scaled) < EXACT_LONG
            ? BigDecimal.valueOf(Math.round(scaled), decimals)
            : BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP);
    return rounded.toPlainString();
  }

  /** Without zeros at the end. */
  public static String atMost(double value, int decimals) {
    return new BigDecimal(fixed(value, decimals)).stripTrailingZeros().toPlainString();
  }

  /** Rounded to this many digits in all, without zeros at the end. */
  public static String significant(double value, int digits) {
    return new BigDecimal(value, new MathContext(digits)).stripTrailingZeros().toPlainString();
  }

  /** As a CSV file holds it. A number that is not finite does not apply, and is left empty. */
  public static String cell(double value) {
    return Double.isFinite(value) ? fixed(value, IN_FILES) : "";
  }

  /** As {@link #cell}, without zeros at the end. */
  public static String shortCell(double value) {
    return Double.isFinite(value) ? atMost(value, IN_FILES) : "";
  }

  /** The number that a file holds for this value. */
  public static double asWritten(double value) {
    return Double.parseDouble(fixed(value, IN_FILES));
  }
}
