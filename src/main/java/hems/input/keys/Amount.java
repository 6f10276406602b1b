package hems.input.keys;

import hems.input.fault.BadText;
import hems.input.unit.Money;
import hems.text.Decimals;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A number and whatever was typed around it: {@code 2,5 kW}, {@code 1 900 W}, {@code £0.25/kWh}.
 *
 * @param unit the text after the number, with a leading currency put before it; may be empty
 */
public record Amount(double number, String digits, String unit) {
  private static final double LARGEST = 1e9;
  private static final int LONGEST = 80;
  private static final Pattern TYPED =
      Pattern.compile(
          "([-+\u2212\u2013]?) ?([\\p{Sc}A-Z]{0,3}) ?([-\u2212]?)"
              + "(\\d{1,3}(?:[ '\u2019_]\\d{3})+(?:[.,]\\d+)?|[\\d.,]*\\d\\.?)([eE][-+]?\\d{1,3})?"
              + " *((?:[^\\d.,].*)?)");
  private static final Pattern PLAIN = Pattern.compile("\\d*[.,]?\\d*");
  private static final Pattern AMBIGUOUS = Pattern.compile("[1-9]\\d{0,2},\\d{3}");
  private static final Pattern COMMA_GROUPS = Pattern.compile("\\d{1,3}(,\\d{3})+(\\.\\d+)?");
  private static final Pattern POINT_GROUPS = Pattern.compile("\\d{1,3}(\\.\\d{3})+(,\\d+)?");

  /** Reads an amount, or says that {@code expected} was. */
  public static Amount parse(String text, String expected) {
    Matcher typed = TYPED.matcher(text);
    if (text.length() > LONGEST
        || !typed.matches()
        || (!typed.group(2).isEmpty() && Money.parse(typed.group(2)).isEmpty())) {
      throw BadText.expected(expected, text);
    }
    String digits = typed.group(4);
    String exponent = Objects.requireNonNullElse(typed.group(5), "");
    String decimal = decimal(digits).orElseThrow(() -> BadText.expected(expected, text));
    double size = Double.parseDouble(decimal + exponent);
    if (size > LARGEST) {
      throw BadText.expected("a number up to a thousand million", text);
    }
    String sign = typed.group(1) + typed.group(3);
    boolean negative = !sign.isEmpty() && !sign.equals("+") && size > 0;
    return new Amount(negative ? -size : size, digits, typed.group(2) + typed.group(6));
  }

  private static Optional<String> decimal(String typed) {
    if (AMBIGUOUS.matcher(typed).matches()) {
      throw BadText.ambiguous(typed, typed.replace(",", ""), typed.replace(',', '.'));
    }
    String digits = typed.replace(" ", "").replace("'", "").replace("\u2019", "").replace("_", "");
    if (PLAIN.matcher(digits).matches()) {
      return Optional.of(digits.replace(',', '.'));
    }
    if (COMMA_GROUPS.matcher(digits).matches()) {
      return Optional.of(digits.replace(",", ""));
    }
    return POINT_GROUPS.matcher(digits).matches()
        ? Optional.of(digits.replace(".", "").replace(',', '.'))
        : Optional.empty();
  }

  /** Whether the point in it may have been meant to mark thousands, as in {@code 1.900 W}. */
  boolean mayBeGrouped() {
    return AMBIGUOUS.matcher(digits.replace('.', ',')).matches();
  }

  /** A number as a message shows it. */
  public static String show(double number) {
    return Double.isFinite(number) ? Decimals.significant(number, 6) : Double.toString(number);
  }
}
