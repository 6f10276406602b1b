package hems.study.batch;

import hems.study.Setting;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A key of a sweep, and the values that it takes. */
public record Axis(String path, List<String> values) {
  private static final String DAY = "(\\d{4}-\\d\\d-\\d\\d)";

  private static final Pattern DAYS = Pattern.compile(DAY + "\\.\\." + DAY);
  private static final Pattern STEPS =
      Pattern.compile(
          VariedAmount.SYNTAX
              + "\\.\\."
              + VariedAmount.SYNTAX
              + "(?::"
              + VariedAmount.SYNTAX
              + ")?");

  public Axis {
    values = List.copyOf(values);
  }

  /** Reads {@code PATH=A,B,C}, where a value may be a range: {@code 5kWh..15kWh:2.5kWh}. */
  public static Axis parse(String text) {
    Setting whole = Setting.parse(text);
    List<String> values = new ArrayList<>();
    for (String item : split(whole.value())) {
      if (item.isEmpty()) {
        throw new IllegalArgumentException("'" + text + "' has an empty value");
      }
      values.addAll(expand(item));
      Sweep.requireWithinLimit(values.size());
    }
    Set<String> seen = new HashSet<>();
    for (String value : values) {
      if (!seen.add(value)) {
        throw new IllegalArgumentException(whole.path() + " takes the value " + value + " twice");
      }
    }
    return new Axis(whole.path(), values);
  }

  /** Splits at the commas that stand outside brackets and quotes. */
  private static List<String> split(String text) {
    List<String> items = new ArrayList<>();
    int depth = 0;
    boolean quoted = false;
    int start = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '"') {
        quoted = !quoted;
      } else if (!quoted && (c == '[' || c == '{')) {
        depth++;
      } else if (!quoted && (c == ']' || c == '}')) {
        depth--;
      } else if (!quoted && depth == 0 && c == ',') {
        items.add(text.substring(start, i).strip());
        start = i + 1;
      }
    }
    items.add(text.substring(start).strip());
    return items;
  }

  private static List<String> expand(String item) {
    Matcher days = DAYS.matcher(item);
    if (days.matches()) {
      return days(days);
    }
    Matcher steps = STEPS.matcher(item);
    return steps.matches() ? steps(steps) : List.of(item);
  }

  private static List<String> days(Matcher range) {
    try {
      LocalDate first = LocalDate.parse(range.group(1));
      double count = ChronoUnit.DAYS.between(first, LocalDate.parse(range.group(2))) + 1.0;
      return indices(range, count).mapToObj(day -> first.plusDays(day).toString()).toList();
    } catch (DateTimeException e) {
      throw new IllegalArgumentException(range.group() + " names a day that does not exist", e);
    }
  }

  private static List<String> steps(Matcher range) {
    String unit = range.group(4);
    if (range.group(5) == null
        || new BigDecimal(range.group(5)).signum() <= 0
        || !range.group(2).strip().equals(unit.strip())
        || !range.group(6).strip().equals(unit.strip())) {
      throw new IllegalArgumentException(
          range.group() + " needs one unit and a step above 0, as in 5kWh..15kWh:2.5kWh");
    }
    BigDecimal first = new BigDecimal(range.group(1));
    BigDecimal step = new BigDecimal(range.group(5));
    BigDecimal span = new BigDecimal(range.group(3)).subtract(first);
    return indices(range, span.divide(step, 0, RoundingMode.FLOOR).doubleValue() + 1)
        .mapToObj(i -> first.add(step.multiply(BigDecimal.valueOf(i))))
        .map(value -> value.stripTrailingZeros().toPlainString() + unit)
        .toList();
  }

  private static IntStream indices(Matcher range, double count) {
    if (count < 1) {
      throw new IllegalArgumentException(range.group() + " ends before it starts");
    }
    Sweep.requireWithinLimit(count);
    return IntStream.range(0, (int) count);
  }
}
