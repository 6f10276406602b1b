package hems.cli;

import hems.study.Setting;
import hems.study.batch.Axis;
import hems.study.batch.Shard;
import java.time.Duration;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine;
import picocli.CommandLine.TypeConversionException;

/** Reads the values of options. */
final class Converters {
  private static final String NUMBER = "(\\d*[.,]?\\d+(?:e-?\\d{1,2})?) ?";
  private static final Pattern SHARE = Pattern.compile(NUMBER + "(%?)");
  private static final Pattern DURATION = Pattern.compile(NUMBER + "(ms|s|sec|m|min|h|)");
  private static final Duration LONGEST = Duration.ofDays(365);

  private Converters() {}

  /** A share of a whole, from 0 to 1. */
  record Share(double value) {}

  static void register(CommandLine hems) {
    register(hems, Setting.class, Setting::parse);
    register(hems, Axis.class, Axis::parse);
    register(hems, Shard.class, Shard::parse);
    register(hems, Share.class, Converters::share);
    register(hems, Duration.class, Converters::duration);
  }

  private static <T> void register(CommandLine hems, Class<T> type, Function<String, T> parser) {
    hems.registerConverter(
        type,
        text -> {
          try {
            return parser.apply(text);
          } catch (IllegalArgumentException e) {
            throw new TypeConversionException(e.getMessage());
          }
        });
  }

  private static Share share(String text) {
    String expected = "a share below 100%, such as 0.1% or 0.001";
    Matcher parts = match(SHARE, text, expected);
    double share = number(parts) / (parts.group(2).isEmpty() ? 1 : 100);
    if (share >= 1) {
      throw unexpected(expected, text);
    }
    return new Share(share);
  }

  private static Duration duration(String text) {
    String expected = "a time above 0, such as 60s or 5min";
    Matcher parts = match(DURATION, text, expected);
    double millis =
        number(parts)
            * switch (parts.group(2)) {
              case "ms" -> 1;
              case "m", "min" -> 60_000;
              case "h" -> 3_600_000;
              default -> 1000;
            };
    if (millis <= 0) {
      throw unexpected(expected, text);
    }
    return Duration.ofMillis((long) Math.ceil(Math.min(millis, (double) LONGEST.toMillis())));
  }

  private static Matcher match(Pattern pattern, String text, String expected) {
    Matcher parts = pattern.matcher(text.strip().toLowerCase(Locale.ROOT));
    if (!parts.matches()) {
      throw unexpected(expected, text);
    }
    return parts;
  }

  private static double number(Matcher parts) {
    return Double.parseDouble(parts.group(1).replace(',', '.'));
  }

  private static IllegalArgumentException unexpected(String expected, String text) {
    return new IllegalArgumentException("expected " + expected + ", but found '" + text + "'");
  }
}
