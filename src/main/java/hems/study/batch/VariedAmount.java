package hems.study.batch;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A varied value that is a number with a unit, such as {@code 2.5kWh}. The unit may be empty. */
public record VariedAmount(double number, String unit) {
  /** Has a group for the number, and one for the unit with any space before it. */
  static final String SYNTAX = "(-?\\d+(?:\\.\\d+)?)( *(?:[\\p{L}%°/]+[23²³]?)?)";

  private static final Pattern PATTERN = Pattern.compile(SYNTAX);

  public static Optional<VariedAmount> parse(String value) {
    return Optional.of(PATTERN.matcher(value))
        .filter(Matcher::matches)
        .map(parts -> new VariedAmount(Double.parseDouble(parts.group(1)), parts.group(2).strip()));
  }
}
