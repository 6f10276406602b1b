package hems.input;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Damages a text in the ways that editing, pasting and cut downloads do. */
final class Mutator {
  private static final Pattern WORD = Pattern.compile("[\\w.%°/:-]*[\\w%°]");
  private static final Pattern AMOUNT = Pattern.compile("(?<![\\w:.-])\\d+(\\.\\d+)?(?![\\w:.-])");
  private static final List<Double> FACTORS = List.of(0.0, 0.0, -1.0, 0.001, 0.1, 10.0, 1000.0);
  private static final String MARKS = "{}[],:;-#&*!|>'\"%@` \t\n\r.0\\/=<~\u00a0\u2013\ufeff\0";
  private static final List<String> WORDS =
      List.of(
          ("null ~ [] {} '' 0 -1 1 0.0001 1e9 1e308 1e-320 NaN .inf none 99999999999999999999 true 0%"
                  + " 100% 24:00 00:00-00:00 23:59-00:01 now now-now daily 2025-03-30 0000-00-00"
                  + " 9999-12-31 *a &a << 1s 1min 7min 1h 999days 0kW 1MW -5kW 0kWh kWh else file . /")
              .split(" ", -1));

  private final Random random;

  Mutator(long seed) {
    random = new Random(seed);
  }

  <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  byte[] mutate(String text) {
    String changed = text;
    for (int changes = 1 + random.nextInt(2); changes > 0 && !changed.isBlank(); changes--) {
      changed = change(changed);
    }
    byte[] bytes = changed.getBytes(StandardCharsets.UTF_8);
    if (bytes.length > 0 && random.nextInt(20) == 0) {
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
    }
    return bytes;
  }

  /** Leaves the form alone, and makes one amount zero, negative, tiny or huge. */
  String withOddNumber(String text) {
    List<MatchResult> amounts = AMOUNT.matcher(text).results().toList();
    MatchResult amount = pick(amounts);
    BigDecimal odd = new BigDecimal(amount.group()).multiply(BigDecimal.valueOf(pick(FACTORS)));
    return text.substring(0, amount.start())
        + odd.stripTrailingZeros().toPlainString()
        + text.substring(amount.end());
  }

  private String change(String text) {
    int at = random.nextInt(text.length());
    return switch (random.nextInt(12)) {
      case 0 -> text.substring(0, at);
      case 1 -> text.substring(0, at) + text.substring(at + 1);
      case 2 ->
          text.substring(0, at) + MARKS.charAt(random.nextInt(MARKS.length())) + text.substring(at);
      case 3, 4, 5 -> changeLine(text);
      case 6, 7 ->
          text.substring(0, at) + text.substring(at).replaceFirst("\\d+", "" + random.nextInt(60));
      default -> changeWord(text);
    };
  }

  private String changeLine(String text) {
    List<String> lines = new ArrayList<>(text.lines().toList());
    int line = random.nextInt(lines.size());
    switch (random.nextInt(4)) {
      case 0 -> lines.add(line, lines.get(line));
      case 1 -> Collections.swap(lines, line, random.nextInt(lines.size()));
      case 2 -> lines.set(line, "  " + lines.get(line));
      default -> lines.remove(line);
    }
    return String.join("\n", lines);
  }

  private String changeWord(String text) {
    List<MatchResult> words = WORD.matcher(text).results().toList();
    if (words.isEmpty()) {
      return text;
    }
    MatchResult word = pick(words);
    String other = random.nextInt(4) == 0 ? pick(words).group() : pick(WORDS);
    return text.substring(0, word.start()) + other + text.substring(word.end());
  }
}
