package hems.input.data.cell;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;

/** Compares and shows the names in a file, whatever their case, spacing and accents. */
public final class Names {
  private static final int LONGEST_SHOWN = 60;
  private static final int MOST_LISTED = 20;

  private Names() {}

  /** Only the letters and digits, in lower case and without accents. */
  public static String key(String name) {
    return String.join("", words(name));
  }

  /** The words in lower case: {@code SpotPriceEUR} and {@code spot_price (EUR)} have the same. */
  public static List<String> words(String name) {
    List<String> words = new ArrayList<>();
    StringBuilder word = new StringBuilder();
    char previous = ' ';
    String text = decomposed(name) + " ";
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Character.getType(c) == Character.NON_SPACING_MARK) {
        continue;
      }
      boolean inWord = Character.isLetterOrDigit(c);
      boolean hump = Character.isUpperCase(c) && Character.isLowerCase(previous);
      if ((!inWord || hump) && word.length() > 0) {
        words.add(word.toString().toLowerCase(Locale.ROOT));
        word.setLength(0);
      }
      if (inWord) {
        word.append(c);
      }
      previous = c;
    }
    return words;
  }

  /** Whether the name has the words of the part, next to each other. */
  public static boolean contains(String name, String part) {
    List<String> wanted = words(part);
    return !wanted.isEmpty() && Collections.indexOfSubList(words(name), wanted) >= 0;
  }

  /** The candidates that pass the first of the tests that any of them passes. */
  public static <T> List<T> bestMatches(Collection<T> candidates, List<Predicate<T>> tests) {
    return tests.stream()
        .map(test -> candidates.stream().filter(test).toList())
        .filter(found -> !found.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  /** Text from a file, made short and harmless for a message. */
  public static String quoted(String text) {
    StringBuilder shown = new StringBuilder("'");
    for (int i = 0; i < Math.min(text.length(), LONGEST_SHOWN); i++) {
      char c = text.charAt(i);
      shown.append(Character.isISOControl(c) ? ' ' : c);
    }
    return shown.append(text.length() > LONGEST_SHOWN ? "...'" : "'").toString();
  }

  public static String listed(Collection<String> names) {
    return joined(names.stream().map(Names::quoted).toList());
  }

  /** The first of some names that are already fit for a message. */
  public static String joined(List<String> names) {
    List<String> shown = names.stream().limit(MOST_LISTED).toList();
    int rest = names.size() - shown.size();
    return String.join(", ", shown) + (rest > 0 ? " and " + rest + " more" : "");
  }

  private static String decomposed(String name) {
    for (int i = 0; i < name.length(); i++) {
      if (name.charAt(i) > 127) {
        return Normalizer.normalize(name, Normalizer.Form.NFKD);
      }
    }
    return name;
  }
}
